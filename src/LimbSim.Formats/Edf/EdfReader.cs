using System.Buffers.Binary;

namespace LimbSim.Formats;

/// <summary>Reads EDF, EDF+, BDF and BDF+. Times count from the whole second that the header names, as annotations do.</summary>
internal static class EdfReader
{
    private const int ReadBytes = 1 << 18;

    /// <summary>A table of numbers may open with a 0 and spaces too, so the header's first lines must also be unbroken.</summary>
    public static bool Recognises(byte[] head) =>
        head is [0xFF, ..]
            ? head.AsSpan(1).StartsWith("BIOSEMI"u8)
            : head.AsSpan().StartsWith("0       "u8)
                && !head.Take(EdfHeader.PartBytes).Any(letter => letter is (byte)'\n' or (byte)'\r')
                && (
                    head.Length < EdfHeader.PartBytes
                    || head[184..192].All(letter => letter is 0 or (byte)' ' || char.IsAsciiDigit((char)letter))
                );

    public static FileContents Read(string path, ReadOptions _)
    {
        using FileStream stream = InputFile.Open(path);
        List<string> warnings = [];
        var header = EdfHeader.Read(stream, path, warnings);
        var timeline = new EdfTimeline(header, path);
        List<RecordingEvent> annotations = [];
        (EdfChannel Channel, double[] Samples)[] recorded = ReadRecords(stream, header, timeline, annotations, path);
        EdfChannel[] unscaled =
        [
            .. header.Channels.Where(channel => !channel.IsAnnotations && !IsKept(header, channel)),
        ];
        if (recorded.Length == 0)
        {
            throw InputException.At(
                path,
                $"none of its signals has a linear scale from a digital range to a physical one. Export it again."
            );
        }

        if (unscaled.Length > 0)
        {
            warnings.Add(
                $"{path}: left out for want of samples or of a linear scale: {Wording.List(unscaled.Select(channel => channel.Names.Name))}."
            );
        }

        timeline.Check([.. recorded.Select(signal => signal.Channel)], warnings);
        ILookup<bool, Signal> byStatus = recorded.ToLookup(
            signal => IsStatus(header, signal.Channel),
            signal => timeline.Place(signal.Channel, signal.Samples)
        );
        IEnumerable<RecordingEvent> events = header.Exact is { } exact
            ? annotations
                .Where(mark =>
                    !(mark.Label == EdfExactClock.PaddingLabel && mark.TimeS * exact.RateHz > exact.Samples - 0.5)
                )
                .Select(mark => mark with { TimeS = mark.TimeS + exact.StartS })
            : annotations;
        return new("edf", [.. byStatus[false]])
        {
            Events = [.. events, .. byStatus[true].Take(1).SelectMany(status => Triggers(status, path, warnings))],
            Warnings = warnings,
        };
    }

    /// <summary>BioSemi's channel of trigger lines and flags, whose scale means nothing.</summary>
    private static bool IsStatus(EdfHeader header, EdfChannel channel) =>
        header.SampleBytes == 3 && channel.Label == "Status";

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
        double[][] rows =
        [
            .. header.Channels.Select(channel =>
                IsKept(header, channel)
                    ? new double[header.Exact?.Samples ?? header.Records * channel.SamplesPerRecord]
                    : []
            ),
        ];
        int recordBytes = header.RecordBytes,
            recordsPerRead = Math.Clamp(ReadBytes / recordBytes, 1, header.Records);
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
                    Span<double> rest = rows[index].AsSpan(record * channel.SamplesPerRecord);
                    (double gain, double offset) = IsStatus(header, channel) ? (1, 0) : (channel.Gain, channel.Offset);
                    Decode(
                        bytes,
                        header.SampleBytes,
                        gain,
                        offset,
                        rest[..Math.Min(rest.Length, channel.SamplesPerRecord)]
                    );
                }
                else if (
                    channel.IsAnnotations
                    && EdfAnnotations.Read(bytes, record, annotations, path) is { } startS
                    && index == timeKeeper
                )
                {
                    stampS = startS;
                }
            }

            timeline.Add(record, stampS);
        }

        return [.. header.Channels.Zip(rows).Where(signal => signal.Second.Length > 0)];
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
