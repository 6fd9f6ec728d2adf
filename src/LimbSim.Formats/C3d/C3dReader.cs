namespace LimbSim.Formats;

/// <summary>Reads the analog channels and events of a C3D file, and passes over its points.</summary>
internal static class C3dReader
{
    private const int BlockBytes = C3dHeader.BlockBytes;
    private const int ReadBytes = 1 << 18;

    /// <summary>
    /// The first byte is the parameters' block. Text may have the key, a P, in second place too, but has no zeros.
    /// </summary>
    public static bool Recognises(byte[] head) => head is [>= 2, C3dHeader.Key, ..] && head.Contains((byte)0);

    public static FileContents Read(string path, ReadOptions _)
    {
        using FileStream stream = InputFile.Open(path);
        List<string> warnings = [];
        (C3dHeader header, C3dParameters parameters) = ReadFront(stream, path, warnings);
        var layout = C3dLayout.Of(header, parameters, stream.Length, path, warnings);
        Clock clock = C3dTiming.ClockOf(header, parameters, layout, path, warnings);
        RecordingEvent[] events = C3dTiming.EventsOf(header, parameters, path, warnings);
        var calibration = C3dCalibration.Of(parameters, layout.Channels, path, warnings);
        double[][] rows = ReadSamples(stream, layout, header.Processor, calibration);
        return new("c3d", SignalsOf(rows, clock, parameters)) { Events = events, Warnings = warnings };
    }

    private static List<Signal> SignalsOf(double[][] rows, Clock clock, C3dParameters parameters)
    {
        string[] labels = parameters.Texts("ANALOG:LABELS");
        string[] units = parameters.Texts("ANALOG:UNITS");
        string[] descriptions = parameters.Texts("ANALOG:DESCRIPTIONS");
        var signals = new List<Signal>();
        foreach ((int channel, double[] row) in rows.Index())
        {
            string name = labels.ElementAtOrDefault(channel) ?? "";
            string kind = descriptions.ElementAtOrDefault(channel) ?? "";
            signals.Add(new(name, units.ElementAtOrDefault(channel), clock, row) { Kind = kind });
        }

        return signals;
    }

    private static (C3dHeader Header, C3dParameters Parameters) ReadFront(
        FileStream stream,
        string path,
        List<string> warnings
    )
    {
        byte[] Bytes(long at, int count)
        {
            if (at < 0 || at + count > stream.Length)
            {
                throw InputException.At(
                    path,
                    $"it ends at byte {stream.Length:N0}, before its samples begin. "
                        + $"It was cut short or damaged, so copy or export it again."
                );
            }

            var bytes = new byte[count];
            stream.Position = at;
            stream.ReadExactly(bytes);
            return bytes;
        }

        byte[] first = Bytes(0, BlockBytes);
        int parameterBlock = first[0];
        int parametersAt = (parameterBlock - 1) * BlockBytes;
        byte[] preface = Bytes(parametersAt, C3dParameters.PrefaceBytes);
        var processor = (C3dProcessor)preface[3];
        if (!Enum.IsDefined(processor))
        {
            throw BadFile.Damaged(path, $"its processor type is {preface[3]}, not 84 (Intel), 85 (DEC) or 86 (MIPS)");
        }

        // Real files miscount their parameter blocks, so the start of the samples is the better bound.
        var header = new C3dHeader(first, processor);
        int blocks = header.DataBlock > parameterBlock ? header.DataBlock - parameterBlock : preface[2];
        return (header, new(Bytes(parametersAt, blocks * BlockBytes), processor, path, warnings));
    }

    private static double[][] ReadSamples(
        FileStream stream,
        C3dLayout layout,
        C3dProcessor processor,
        C3dCalibration calibration
    )
    {
        double[][] rows =
        [
            .. Enumerable.Range(0, layout.Channels).Select(_ => new double[layout.Frames * layout.SamplesPerFrame]),
        ];
        int frameBytes = layout.FrameBytes;
        int framesPerRead = Math.Clamp(ReadBytes / frameBytes, 1, layout.Frames);
        var buffer = new byte[framesPerRead * frameBytes];
        stream.Position = layout.DataAt;
        int done = 0;
        while (done < layout.Frames)
        {
            int frames = Math.Min(framesPerRead, layout.Frames - done);
            Span<byte> read = buffer.AsSpan(0, frames * frameBytes);
            stream.ReadExactly(read);
            foreach ((int channel, double[] row) in rows.Index())
            {
                Decode(read, channel, layout, processor, calibration, row.AsSpan(done * layout.SamplesPerFrame));
            }

            done += frames;
        }

        return rows;
    }

    /// <summary>Takes one channel's samples out of some whole frames.</summary>
    private static void Decode(
        ReadOnlySpan<byte> frames,
        int channel,
        C3dLayout layout,
        C3dProcessor processor,
        C3dCalibration calibration,
        Span<double> samples
    )
    {
        double offset = calibration.Offsets[channel];
        double gain = calibration.Gains[channel];
        int frameBytes = layout.FrameBytes;
        int valueBytes = layout.ValueBytes;
        int firstValueAt = layout.PointBytes + (channel * valueBytes);
        int strideBytes = layout.Channels * valueBytes;
        int sample = 0;
        for (int frameAt = 0; frameAt < frames.Length; frameAt += frameBytes)
        {
            for (int at = firstValueAt; at < frameBytes; at += strideBytes)
            {
                ReadOnlySpan<byte> bytes = frames.Slice(frameAt + at, valueBytes);
                double stored = layout.IsReal
                    ? processor.Real(bytes)
                    : processor.Integer(bytes, calibration.IsUnsigned);
                samples[sample++] = (stored - offset) * gain;
            }
        }
    }
}
