using System.Buffers.Binary;
using System.Text;

namespace LimbSim.Formats;

/// <summary>
/// Writes continuous EDF+, with no patient and no date. In the file, time counts from the first sample.
/// </summary>
internal static class EdfWriter
{
    private const string DigitalMinimum = "-32768";
    private const string DigitalMaximum = "32767";

    // EDF+ gives the first day of 1985 for a date that is unknown.
    private const string UnknownDate = "01.01.85";
    private const string Midnight = "00.00.00";
    private const string UnknownPatient = "X X X X";

    public static void Write(
        Stream stream,
        IReadOnlyList<Signal> signals,
        IReadOnlyList<RecordingEvent> events,
        CancellationToken cancellationToken
    )
    {
        if (signals.Count > Limits.MostChannels || events.Count >= Limits.MostEvents)
        {
            throw new InputException(
                Invariant(
                    $"only {Limits.MostChannels:N0} channels and {Limits.MostEvents:N0} events can be read back "
                        + $"from EDF. Choose fewer with --channels, or split the recording."
                )
            );
        }

        Clock clock = signals[0].Clock;
        EdfExactClock exact = new(clock.Count, EvenRate.Of(clock, "EDF"), clock.StartS);
        var plan = EdfRecordPlan.For(exact.Samples, exact.RateHz, signals.Count);
        EdfRange[] ranges = [.. signals.Select(EdfRange.Of)];
        byte[][] annotations = AnnotationsByRecord(events, exact, plan);

        int annotationSamples = AnnotationSamples(annotations, plan);
        stream.Write(Header(signals, ranges, exact, plan, annotationSamples));

        int signalBytes = sizeof(short) * plan.SamplesPerRecord;
        var buffer = new byte[(signals.Count * signalBytes) + (sizeof(short) * annotationSamples)];
        for (int record = 0; record < plan.Records; record++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            for (int channel = 0; channel < signals.Count; channel++)
            {
                ReadOnlySpan<double> rest = signals[channel].Samples.AsSpan(record * plan.SamplesPerRecord);
                Encode(rest, ranges[channel], buffer.AsSpan(channel * signalBytes, signalBytes));
            }

            byte[] stamp = EdfAnnotations.RecordStart(record * plan.RecordS);
            Span<byte> tail = buffer.AsSpan(signals.Count * signalBytes);
            tail.Clear();
            stamp.CopyTo(tail);
            annotations.ElementAtOrDefault(record)?.CopyTo(tail[stamp.Length..]);
            stream.Write(buffer);
        }
    }

    /// <summary>The room in each record for its time stamp and its share of the events.</summary>
    private static int AnnotationSamples(byte[][] annotations, EdfRecordPlan plan)
    {
        // No record starts later than the end, and a start has at most six decimals.
        int stampBytes = EdfAnnotations.RecordStart(decimal.Ceiling(plan.Records * plan.RecordS) + 0.000001m).Length;
        int mostEventBytes = annotations.Select(lists => lists.Length).Append(0).Max();
        return (stampBytes + mostEventBytes + 1) / sizeof(short);
    }

    /// <summary>Past the end the last sample is held, since a step would ring in another program's filters.</summary>
    private static void Encode(ReadOnlySpan<double> rest, EdfRange range, Span<byte> bytes)
    {
        for (int i = 0; i < bytes.Length / sizeof(short); i++)
        {
            BinaryPrimitives.WriteInt16LittleEndian(
                bytes[(sizeof(short) * i)..],
                range.Stored(rest[Math.Min(i, rest.Length - 1)])
            );
        }
    }

    /// <summary>Every record has the same room, so events are dealt out evenly, not by their times.</summary>
    private static byte[][] AnnotationsByRecord(
        IReadOnlyList<RecordingEvent> events,
        EdfExactClock exact,
        EdfRecordPlan plan
    )
    {
        List<byte[]> lists = [.. events.Select(mark => EdfAnnotations.Event(mark.TimeS - exact.StartS, mark.Label))];
        long filler = ((long)plan.Records * plan.SamplesPerRecord) - exact.Samples;
        if (filler > 0)
        {
            double endS = exact.Samples / exact.RateHz;
            lists.Add(EdfAnnotations.Event(endS, EdfExactClock.PaddingLabel, durationS: filler / exact.RateHz));
        }

        int listsPerRecord = Math.Max(1, (lists.Count + plan.Records - 1) / plan.Records);
        return [.. lists.Chunk(listsPerRecord).Select(Joined)];
    }

    private static byte[] Joined(byte[][] lists) => [.. lists.SelectMany(list => list)];

    private static byte[] Header(
        IReadOnlyList<Signal> signals,
        EdfRange[] ranges,
        EdfExactClock exact,
        EdfRecordPlan plan,
        int annotationSamples
    )
    {
        string[] labels = EdfNames.Labels(signals.Select(signal => signal.Name));
        string[][] channels =
        [
            .. signals.Select((signal, i) => Fields(signal, labels[i], ranges[i], plan.SamplesPerRecord)),
            AnnotationFields(annotationSamples),
        ];
        var text = new StringBuilder();
        void Add(InvariantText field, int width) => text.Append(Invariant(field).PadRight(width));

        const int version = 0;
        Add($"{version}", 8);
        Add($"{UnknownPatient}", 80);
        Add($"{exact.RecordingField()}", 80);
        Add($"{UnknownDate}", 8);
        Add($"{Midnight}", 8);
        Add($"{EdfHeader.PartBytes * (channels.Length + 1)}", 8);
        Add($"EDF+C", 44);
        Add($"{plan.Records}", 8);
        Add($"{plan.RecordS:0.######}", 8);
        Add($"{channels.Length}", 4);
        for (int field = 0; field < EdfChannel.FieldBytes.Length; field++)
        {
            text.AppendJoin("", channels.Select(channel => channel[field].PadRight(EdfChannel.FieldBytes[field])));
        }

        return Encoding.ASCII.GetBytes(text.ToString());
    }

    /// <summary>In the order of <see cref="EdfChannel.FieldBytes"/>.</summary>
    private static string[] Fields(Signal signal, string label, EdfRange range, int samplesPerRecord)
    {
        EdfNames names = new(signal.Name, signal.Unit ?? "", signal.Kind);
        string freeText = names.FreeText(label).PadRight(2 * EdfNames.FreeTextLength);
        return
        [
            label,
            freeText[..EdfNames.FreeTextLength],
            EdfNames.Ascii(names.Unit, EdfNames.UnitLength),
            range.MinimumText,
            range.MaximumText,
            DigitalMinimum,
            DigitalMaximum,
            freeText[EdfNames.FreeTextLength..],
            Invariant($"{samplesPerRecord}"),
            "",
        ];
    }

    private static string[] AnnotationFields(int samplesPerRecord) =>
        [
            EdfChannel.AnnotationsLabel,
            "",
            "",
            "-1",
            "1",
            DigitalMinimum,
            DigitalMaximum,
            "",
            Invariant($"{samplesPerRecord}"),
            "",
        ];
}
