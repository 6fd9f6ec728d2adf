namespace LimbSim.Formats;

/// <summary>Reads the analog channels and events of a C3D file, and passes over its points.</summary>
internal static class C3dReader
{
    private const int BlockBytes = C3dHeader.BlockBytes,
        ReadBytes = 1 << 18;

    /// <summary>The first byte is the parameters' block. Text may have the key, a P, in second place too, but has no zeros.</summary>
    public static bool Recognises(byte[] head) => head is [>= 2, C3dHeader.Key, ..] && head.Contains((byte)0);

    public static FileContents Read(string path, ReadOptions _)
    {
        using FileStream stream = InputFile.Open(path);
        List<string> warnings = [];
        (C3dHeader header, C3dParameters parameters) = ReadFront(stream, path, warnings);
        var layout = C3dLayout.Of(header, parameters, stream.Length, path, warnings);
        Clock clock = C3dTiming.ClockOf(header, parameters, layout, path, warnings);
        RecordingEvent[] events = C3dTiming.EventsOf(header, parameters, path, warnings);
        double[][] rows = ReadSamples(
            stream,
            layout,
            header.Processor,
            C3dCalibration.Of(parameters, layout.Channels, path, warnings)
        );
        string[] labels = parameters.Texts("ANALOG:LABELS"),
            units = parameters.Texts("ANALOG:UNITS"),
            descriptions = parameters.Texts("ANALOG:DESCRIPTIONS");
        Signal[] signals =
        [
            .. rows.Select(
                (row, i) =>
                    new Signal(labels.ElementAtOrDefault(i) ?? "", units.ElementAtOrDefault(i), clock, row)
                    {
                        Kind = descriptions.ElementAtOrDefault(i) ?? "",
                    }
            ),
        ];
        return new("c3d", signals) { Events = events, Warnings = warnings };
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
                    $"it ends at byte {stream.Length:N0}, before its samples begin. It was cut short or damaged, so copy or export it again."
                );
            }

            var bytes = new byte[count];
            stream.Position = at;
            stream.ReadExactly(bytes);
            return bytes;
        }

        byte[] first = Bytes(0, BlockBytes);
        int parameterBlock = first[0],
            parametersAt = (parameterBlock - 1) * BlockBytes;
        byte[] preface = Bytes(parametersAt, 4);
        var processor = (C3dProcessor)preface[3];
        if (!Enum.IsDefined(processor))
        {
            throw InputException.At(
                path,
                $"its processor type is {preface[3]}, not 84 (Intel), 85 (DEC) or 86 (MIPS). It is damaged, so export it again."
            );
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
        (int frameBytes, int valueBytes, int pointBytes) = (layout.FrameBytes, layout.ValueBytes, layout.PointBytes);
        int framesPerRead = Math.Clamp(ReadBytes / frameBytes, 1, layout.Frames);
        var buffer = new byte[framesPerRead * frameBytes];
        stream.Position = layout.DataAt;
        for (int done = 0, frames; done < layout.Frames; done += frames)
        {
            frames = Math.Min(framesPerRead, layout.Frames - done);
            stream.ReadExactly(buffer, 0, frames * frameBytes);
            foreach ((int channel, double[] row) in rows.Index())
            {
                (double offset, double gain) = (calibration.Offsets[channel], calibration.Gains[channel]);
                for (int frame = 0, sample = done * layout.SamplesPerFrame; frame < frames; frame++)
                {
                    for (
                        int at = (frame * frameBytes) + pointBytes + (channel * valueBytes);
                        at < (frame + 1) * frameBytes;
                        at += rows.Length * valueBytes
                    )
                    {
                        ReadOnlySpan<byte> bytes = buffer.AsSpan(at, valueBytes);
                        double stored =
                            layout.IsReal ? processor.Real(bytes)
                            : calibration.IsUnsigned ? processor.Word(bytes)
                            : (double)(short)processor.Word(bytes);
                        row[sample++] = (stored - offset) * gain;
                    }
                }
            }
        }

        return rows;
    }
}
