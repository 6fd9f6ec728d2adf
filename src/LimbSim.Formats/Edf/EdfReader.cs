using System.Buffers.Binary;

namespace LimbSim.Formats;

/// <summary>
/// Reads EDF, EDF+, BDF and BDF+. Times count from the whole second that the header names, as annotations do.
/// </summary>
internal static class EdfReader
{
    private const int ReadBytes = 1 << 18;

    public static bool Recognises(byte[] head)
    {
        if (head is [EdfHeader.BdfMark, ..])
        {
            return head.AsSpan(1).StartsWith("BIOSEMI"u8);
        }

        // A table of numbers may open with a 0 and spaces too, so the header's first part must also be one line.
        ReadOnlySpan<byte> front = head.AsSpan(0, Math.Min(head.Length, EdfHeader.PartBytes));
        if (!front.StartsWith("0       "u8) || front.ContainsAny((byte)'\n', (byte)'\r'))
        {
            return false;
        }

        return front.Length < EdfHeader.PartBytes || head[EdfHeader.HeaderSizeField].All(IsDigitOrPadding);
    }

    public static FileContents Read(string path, ReadOptions _)
    {
        using FileStream stream = InputFile.Open(path);
        List<string> warnings = [];
        var header = EdfHeader.Read(stream, path, warnings);
        var timeline = new EdfTimeline(header, path);
        List<RecordingEvent> annotations = [];
        (EdfChannel Channel, double[] Samples)[] recorded = ReadRecords(stream, header, timeline, annotations, path);
        if (recorded.Length == 0)
        {
            throw InputException.At(
                path,
                $"none of its signals has a linear scale from a digital range to a physical one. Export it again."
            );
        }

        WarnOfUnscaled(header, path, warnings);
        timeline.Check([.. recorded.Select(signal => signal.Channel)], warnings);
        List<Signal> signals = [];
        Signal? status = null;
        foreach ((EdfChannel channel, double[] samples) in recorded)
        {
            Signal signal = timeline.Place(channel, samples);
            if (IsStatus(header, channel))
            {
                status ??= signal;
            }
            else
            {
                signals.Add(signal);
            }
        }

        List<RecordingEvent> triggers = status is null ? [] : Triggers(status, path, warnings);
        return new("edf", signals)
        {
            Events = [.. OnExactClock(annotations, header.Exact), .. triggers],
            Warnings = warnings,
        };
    }

    private static bool IsDigitOrPadding(byte letter) => letter is 0 or (byte)' ' || char.IsAsciiDigit((char)letter);

    private static void WarnOfUnscaled(EdfHeader header, string path, List<string> warnings)
    {
        EdfChannel[] unscaled =
        [
            .. header.Channels.Where(channel => !channel.IsAnnotations && !IsKept(header, channel)),
        ];
        if (unscaled.Length > 0)
        {
            string names = Wording.List(unscaled.Select(channel => channel.Names.Name));
            warnings.Add($"{path}: left out for want of samples or of a linear scale: {names}.");
        }
    }

    private static IEnumerable<RecordingEvent> OnExactClock(List<RecordingEvent> annotations, EdfExactClock? exact) =>
        exact is null
            ? annotations
            : annotations
                .Where(mark => !exact.IsPadding(mark))
                .Select(mark => mark with { TimeS = mark.TimeS + exact.StartS });

    /// <summary>BioSemi's channel of trigger lines and flags, whose scale means nothing.</summary>
    private static bool IsStatus(EdfHeader header, EdfChannel channel) => header.IsBdf && channel.Label == "Status";

    private static bool IsKept(EdfHeader header, EdfChannel channel) =>
        !channel.IsAnnotations && channel.SamplesPerRecord > 0 && (channel.HasLinearScale || IsStatus(header, channel));

    private static (EdfChannel Channel, double[] Samples)[] ReadRecords(
        FileStream stream,
        EdfHeader header,
        EdfTimeline timeline,
        List<RecordingEvent> annotations,
        string path
    )
    {
        int SampleCount(EdfChannel channel) => header.Exact?.Samples ?? header.Records * channel.SamplesPerRecord;

        double[][] rows =
        [
            .. header.Channels.Select(channel => IsKept(header, channel) ? new double[SampleCount(channel)] : []),
        ];
        int recordBytes = header.RecordBytes;
        int recordsPerRead = Math.Clamp(ReadBytes / recordBytes, 1, header.Records);

        // Only the first channel of annotations says when each record starts.
        int timeKeeper = Array.FindIndex(header.Channels, channel => channel.IsAnnotations);
        var buffer = new byte[recordsPerRead * recordBytes];
        for (int record = 0; record < header.Records; record++)
        {
            int at = record % recordsPerRead * recordBytes;
            if (at == 0)
            {
                stream.ReadExactly(buffer, 0, Math.Min(recordsPerRead, header.Records - record) * recordBytes);
            }

            double? stampS = null;
            for (int index = 0; index < rows.Length; index++)
            {
                EdfChannel channel = header.Channels[index];
                ReadOnlySpan<byte> bytes = buffer.AsSpan(at, channel.SamplesPerRecord * header.SampleBytes);
                at += bytes.Length;
                if (rows[index].Length > 0)
                {
                    Decode(bytes, header, channel, rows[index].AsSpan(record * channel.SamplesPerRecord));
                }
                else if (channel.IsAnnotations)
                {
                    double? startS = EdfAnnotations.Read(bytes, record, annotations, path);
                    stampS = index == timeKeeper ? startS : stampS;
                }
            }

            timeline.Add(record, stampS);
        }

        return [.. header.Channels.Zip(rows).Where(signal => signal.Second.Length > 0)];
    }

    /// <summary>
    /// One channel's part of one record. Filler beyond the end of <paramref name="samples"/> is dropped.
    /// </summary>
    private static void Decode(ReadOnlySpan<byte> bytes, EdfHeader header, EdfChannel channel, Span<double> samples)
    {
        (double gain, double offset) = IsStatus(header, channel) ? (1, 0) : (channel.Gain, channel.Offset);
        int count = Math.Min(samples.Length, channel.SamplesPerRecord);
        Decode(bytes, header.SampleBytes, gain, offset, samples[..count]);
    }

    private static void Decode(
        ReadOnlySpan<byte> bytes,
        int sampleBytes,
        double gain,
        double offset,
        Span<double> samples
    )
    {
        for (int i = 0; i < samples.Length; i++)
        {
            ReadOnlySpan<byte> sample = bytes.Slice(i * sampleBytes, sampleBytes);
            int stored =
                sampleBytes == 2
                    ? BinaryPrimitives.ReadInt16LittleEndian(sample)
                    : BinaryPrimitives.ReadUInt16LittleEndian(sample) | ((sbyte)sample[2] << 16);
            samples[i] = (stored * gain) + offset;
        }
    }

    /// <summary>An event wherever one of the 16 trigger lines rises, named for the code that they then show.</summary>
    private static List<RecordingEvent> Triggers(Signal status, string path, List<string> warnings)
    {
        List<RecordingEvent> triggers = [];
        int previous = ushort.MaxValue;
        for (int i = 0; i < status.Samples.Length; i++)
        {
            int code = double.IsNaN(status.Samples[i]) ? previous : (int)status.Samples[i] & ushort.MaxValue;
            if ((code & ~previous) != 0)
            {
                if (triggers.Count == Limits.MostEvents)
                {
                    warnings.Add(
                        Invariant(
                            $"{path}: its Status channel has over {Limits.MostEvents:N0} triggers, so none was read."
                        )
                    );
                    return [];
                }

                triggers.Add(new(status.Clock[i], Invariant($"Trigger {code}")));
            }

            previous = code;
        }

        return triggers;
    }
}
