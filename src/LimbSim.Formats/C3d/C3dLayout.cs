namespace LimbSim.Formats;

/// <summary>Where a C3D file's analog samples lie. A frame holds four numbers for each point, and then some samples of every channel in turn.</summary>
internal sealed record C3dLayout(long DataAt, bool IsReal, int Points, int Channels, int SamplesPerFrame)
{
    public long FirstFrame { get; private init; }

    public int Frames { get; private init; }

    public int ValueBytes => IsReal ? 4 : 2;

    public int PointBytes => 4 * Points * ValueBytes;

    public int FrameBytes => PointBytes + (Channels * SamplesPerFrame * ValueBytes);

    /// <summary>The header and the parameters both give the sizes. Where they differ, the file's length must settle it.</summary>
    public static C3dLayout Of(
        C3dHeader header,
        C3dParameters parameters,
        long fileBytes,
        string path,
        List<string> warnings
    )
    {
        (int channels, int samplesPerFrame) = AnalogShape(header, parameters, path);
        if (parameters.Number("POINT:SCALE") is { } scale && scale * header.PointScale < 0)
        {
            throw InputException.At(
                path,
                $"its header and POINT:SCALE disagree on whether the samples are integers. It is damaged, so export it again."
            );
        }

        double statedBlock = parameters.Number("POINT:DATA_START") ?? 0,
            dataBlock = header.DataBlock > 0 ? header.DataBlock : statedBlock;
        if (dataBlock is not (>= 3 and <= ushort.MaxValue))
        {
            throw InputException.At(
                path,
                $"its header puts the samples at block {dataBlock}, where they cannot be. It is damaged, so export it again."
            );
        }

        bool isReal = header.PointScale < 0 || parameters.Number("POINT:SCALE") < 0;
        C3dLayout shape = new(
            ((long)dataBlock - 1) * C3dHeader.BlockBytes,
            isReal,
            header.Points,
            channels,
            samplesPerFrame
        );
        C3dLayout layout = shape.WithFrames(header, parameters, fileBytes, path, warnings);
        bool isDisputed =
            (statedBlock > 0 && statedBlock != dataBlock)
            || (parameters.Number("POINT:USED") ?? header.Points) != header.Points;
        return isDisputed && !layout.Fills(layout.Frames, fileBytes)
            ? throw InputException.At(
                path,
                $"its header disagrees with POINT:USED or POINT:DATA_START, so the samples cannot be found. It is damaged, so export it again."
            )
            : layout;
    }

    private static (int Channels, int SamplesPerFrame) AnalogShape(
        C3dHeader header,
        C3dParameters parameters,
        string path
    )
    {
        int values = header.AnalogValuesPerFrame;
        double used = parameters.Number("ANALOG:USED") ?? (values / Math.Max(1, header.SamplesPerFrame));
        if (!(used >= 1) || (values == 0 && header.SamplesPerFrame == 0))
        {
            throw InputException.At(path, $"there is no analog channel in it. Export it with the EMG included.");
        }

        Limits.Check(path, used, 1);
        int channels = (int)used;
        if (header.SamplesPerFrame > 0 && (ushort)(channels * header.SamplesPerFrame) == values)
        {
            return (channels, header.SamplesPerFrame);
        }

        // Some writers leave the header's samples per frame blank or wrong, and the two rates give it too.
        double byRates = Math.Round((parameters.Number("ANALOG:RATE") ?? 0) / header.FrameRateHz);
        return byRates >= 1 && byRates * channels == values
            ? (channels, (int)byRates)
            : throw InputException.At(
                path,
                $"its header gives {values:N0} analog values a frame, which is not {channels:N0} channels of {header.SamplesPerFrame:N0} samples. It is damaged, so export it again."
            );
    }

    /// <summary>The frames that the file claims to have, most trusted first.</summary>
    private static List<(double First, double Count)> Claims(C3dHeader header, C3dParameters parameters)
    {
        (double First, double Count) byHeader = (header.FirstFrame, header.LastFrame - header.FirstFrame + 1);
        double start = LongNumber(parameters, "TRIAL:ACTUAL_START_FIELD") ?? header.FirstFrame,
            frames = parameters.Number("POINT:FRAMES") ?? 0;
        (double First, double Count)[] wide =
        [
            (start, (LongNumber(parameters, "TRIAL:ACTUAL_END_FIELD") ?? -1) - start + 1),
            (header.FirstFrame, parameters.Number("POINT:LONG_FRAMES") ?? 0),
            (header.FirstFrame, parameters.IsReal("POINT:FRAMES") || frames < ushort.MaxValue ? frames : 0),
        ];
        List<(double First, double Count)> beyondHeader =
        [
            .. wide.Where(claim => claim.Count >= 1 && claim.First + claim.Count - 1 > ushort.MaxValue),
        ];

        // A header that has not overflowed stays in the running, because cropping may leave the other counts stale.
        bool hasOverflowed = beyondHeader.Any(claim =>
            header.LastFrame == ushort.MaxValue
            || header.LastFrame == (claim.First + claim.Count - 1) % (ushort.MaxValue + 1)
        );
        return hasOverflowed
            ? beyondHeader
            : [.. beyondHeader.Append(byHeader).Concat(wide).Where(claim => claim.Count >= 1)];
    }

    /// <summary>Two words, the low one first.</summary>
    private static double? LongNumber(C3dParameters parameters, string key) =>
        parameters.Numbers(key, areUnsigned: true) switch
        {
            [var low, var high, ..] when double.IsFinite(low + high) => low + (high * (ushort.MaxValue + 1)),
            [var whole] when double.IsFinite(whole) => whole,
            _ => null,
        };

    private C3dLayout WithFrames(
        C3dHeader header,
        C3dParameters parameters,
        long fileBytes,
        string path,
        List<string> warnings
    )
    {
        List<(double First, double Count)> claims = Claims(header, parameters);
        if (claims.Count == 0)
        {
            throw InputException.At(path, $"it declares no frames. Export it again.");
        }

        (double first, double count) = claims.FirstOrDefault(claim => Fills(claim.Count, fileBytes), claims[0]);
        long held = Math.Max(0, fileBytes - DataAt) / FrameBytes;
        Limits.Check(path, Channels, count * SamplesPerFrame);
        if (count > held)
        {
            throw InputException.At(
                path,
                $"it declares {count:N0} frames, and ends after {held:N0}. It was cut short, so copy or export it again."
            );
        }

        if (count < held && !Fills(count, fileBytes))
        {
            bool isCapped = header.LastFrame == ushort.MaxValue && first + count - 1 == ushort.MaxValue;
            warnings.Add(
                Invariant(
                    $"{path}: it declares {count:N0} frames and has room for {held:N0}. {(isCapped ? "Its count can go no higher, so all were read, and the last few may be padding." : "The rest was not read.")}"
                )
            );
            count = isCapped ? held : count;
            Limits.Check(path, Channels, count * SamplesPerFrame);
        }
        else if (
            first + count <= ushort.MaxValue
            && (
                count != header.LastFrame - header.FirstFrame + 1
                || (parameters.Number("POINT:FRAMES") is > 0 and var stated && stated != count)
            )
        )
        {
            warnings.Add(
                Invariant(
                    $"{path}: its header and parameters disagree on the number of frames, and the {count:N0} frames that fit its length were read."
                )
            );
        }

        return this with
        {
            FirstFrame = (long)first,
            Frames = (int)count,
        };
    }

    /// <summary>Whether so many frames leave no more than the padding of the last block.</summary>
    private bool Fills(double frames, long fileBytes) =>
        fileBytes - DataAt - (frames * FrameBytes) is >= 0 and <= C3dHeader.BlockBytes;
}
