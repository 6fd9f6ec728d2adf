namespace LimbSim.Formats;

/// <summary>
/// Where a C3D file's analog samples lie. A frame holds four numbers for each point, and then some samples of every
/// channel in turn.
/// </summary>
internal sealed record C3dLayout(long DataAt, bool IsReal, int Points, int Channels, int SamplesPerFrame)
{
    /// <summary>The header and the parameters take at least a block each.</summary>
    private const int LeastDataBlock = 3;

    public long FirstFrame { get; private init; }

    public int Frames { get; private init; }

    public int ValueBytes => IsReal ? 4 : 2;

    public int PointBytes => 4 * Points * ValueBytes;

    public int FrameBytes => PointBytes + (Channels * SamplesPerFrame * ValueBytes);

    /// <summary>
    /// The header and the parameters both give the sizes. Where they differ, the file's length must settle it.
    /// </summary>
    public static C3dLayout Of(
        C3dHeader header,
        C3dParameters parameters,
        long fileBytes,
        string path,
        List<string> warnings
    )
    {
        (int channels, int samplesPerFrame) = AnalogShape(header, parameters, path);
        double? statedScale = parameters.Number("POINT:SCALE");
        if (statedScale * header.PointScale < 0)
        {
            throw BadFile.Damaged(path, $"its header and POINT:SCALE disagree on whether the samples are integers");
        }

        double statedBlock = parameters.Number("POINT:DATA_START") ?? 0;
        double dataBlock = header.DataBlock > 0 ? header.DataBlock : statedBlock;
        if (dataBlock is not (>= LeastDataBlock and <= ushort.MaxValue))
        {
            throw BadFile.Damaged(path, $"its header puts the samples at block {dataBlock}, where they cannot be");
        }

        long dataAt = ((long)dataBlock - 1) * C3dHeader.BlockBytes;
        bool isReal = header.PointScale < 0 || statedScale < 0;
        var oneFrame = new C3dLayout(dataAt, isReal, header.Points, channels, samplesPerFrame);
        C3dFrames frames = oneFrame.FramesHeld(header, parameters, fileBytes, path, warnings);
        C3dLayout layout = oneFrame with { FirstFrame = (long)frames.First, Frames = (int)frames.Count };

        bool isBlockDisputed = statedBlock > 0 && statedBlock != dataBlock;
        bool arePointsDisputed = parameters.Number("POINT:USED") is { } statedPoints && statedPoints != header.Points;
        if ((isBlockDisputed || arePointsDisputed) && !layout.Fills(layout.Frames, fileBytes))
        {
            throw BadFile.Damaged(
                path,
                $"its header disagrees with POINT:USED or POINT:DATA_START, so the samples cannot be found"
            );
        }

        return layout;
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
            throw BadFile.NoChannels(path);
        }

        Limits.Check(path, used, 1);
        int channels = (int)used;
        if (header.SamplesPerFrame > 0 && (ushort)(channels * header.SamplesPerFrame) == values)
        {
            return (channels, header.SamplesPerFrame);
        }

        // Some writers leave the header's samples per frame blank or wrong, and the two rates give it too.
        double byRates = Math.Round((parameters.Number("ANALOG:RATE") ?? 0) / header.FrameRateHz);
        if (byRates >= 1 && byRates * channels == values)
        {
            return (channels, (int)byRates);
        }

        throw BadFile.Damaged(
            path,
            $"its header gives {values:N0} analog values a frame, "
                + $"which is not {channels:N0} channels of {header.SamplesPerFrame:N0} samples"
        );
    }

    private static bool IsDisputed(C3dFrames frames, C3dHeader header, C3dParameters parameters)
    {
        bool headerCanCountThem = frames.First + frames.Count <= ushort.MaxValue;
        bool parameterDiffers = parameters.Number("POINT:FRAMES") is > 0 and var stated && stated != frames.Count;
        return headerCanCountThem && (frames.Count != header.FrameCount || parameterDiffers);
    }

    /// <summary>The claim that fits the file's length, or else the most trusted.</summary>
    private C3dFrames FramesHeld(
        C3dHeader header,
        C3dParameters parameters,
        long fileBytes,
        string path,
        List<string> warnings
    )
    {
        C3dFrames[] claims = C3dFrames.Claims(header, parameters);
        if (claims.Length == 0)
        {
            throw InputException.At(path, $"it declares no frames. Export it again.");
        }

        C3dFrames frames = claims.FirstOrDefault(claim => Fills(claim.Count, fileBytes), claims[0]);
        long held = Math.Max(0, fileBytes - DataAt) / FrameBytes;
        Limits.Check(path, Channels, frames.Count * SamplesPerFrame);
        if (frames.Count > held)
        {
            throw BadFile.CutShort(path, $"it declares {frames.Count:N0} frames, and ends after {held:N0}");
        }

        if (frames.Count < held && !Fills(frames.Count, fileBytes))
        {
            string finding = Invariant($"{path}: it declares {frames.Count:N0} frames and has room for {held:N0}.");
            bool isCapped = header.LastFrame == ushort.MaxValue && frames.Last == ushort.MaxValue;
            if (!isCapped)
            {
                warnings.Add($"{finding} The rest was not read.");
                return frames;
            }

            warnings.Add($"{finding} Its count can go no higher, so all were read, and the last few may be padding.");
            Limits.Check(path, Channels, (double)held * SamplesPerFrame);
            return frames with { Count = held };
        }

        if (IsDisputed(frames, header, parameters))
        {
            warnings.Add(
                Invariant(
                    $"{path}: its header and parameters disagree on the number of frames, "
                        + $"and the {frames.Count:N0} frames that fit its length were read."
                )
            );
        }

        return frames;
    }

    /// <summary>Whether so many frames leave no more than the padding of the last block.</summary>
    private bool Fills(double frames, long fileBytes) =>
        fileBytes - DataAt - (frames * FrameBytes) is >= 0 and <= C3dHeader.BlockBytes;
}
