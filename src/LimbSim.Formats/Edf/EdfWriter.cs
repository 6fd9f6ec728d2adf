using System.Buffers.Binary;
using System.Text;

namespace LimbSim.Formats;

/// <summary>Writes continuous EDF+, with no patient and no date. In the file, time counts from the first sample.</summary>
internal static class EdfWriter
{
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
                    $"only {Limits.MostChannels:N0} channels and {Limits.MostEvents:N0} events can be read back from EDF. Choose fewer with --channels, or split the recording."
                )
            );
        }

        Clock clock = signals[0].Clock;
        EdfExactClock exact = new(clock.Count, EvenRate.Of(clock, "EDF"), clock.StartS);
        var plan = EdfRecordPlan.For(exact.Samples, exact.RateHz, signals.Count);
        EdfRange[] ranges = [.. signals.Select(EdfRange.Of)];
        byte[][] annotations = AnnotationsByRecord(events, exact, plan);

        // No record starts later than the end, and a start has at most six decimals.
        int stampBytes = EdfAnnotations.RecordStart(decimal.Ceiling(plan.Records * plan.RecordS) + 0.000001m).Length;
        int annotationSamples =
            (stampBytes + annotations.Select(lists => lists.Length).Append(0).Max() + 1) / sizeof(short);
        stream.Write(Header(signals, ranges, exact, plan, annotationSamples));
        int signalBytes = sizeof(short) * plan.SamplesPerRecord;
        var buffer = new byte[(signals.Count * signalBytes) + (sizeof(short) * annotationSamples)];
        for (int record = 0; record < plan.Records; record++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            for (int channel = 0; channel < signals.Count; channel++)
            {
                Encode(
                    signals[channel].Samples.AsSpan(record * plan.SamplesPerRecord),
                    ranges[channel],
                    buffer.AsSpan(channel * signalBytes, signalBytes)
                );
            }

            Span<byte> tail = buffer.AsSpan(signals.Count * signalBytes);
            byte[] lists =
            [
                .. EdfAnnotations.RecordStart(record * plan.RecordS),
                .. annotations.ElementAtOrDefault(record) ?? [],
            ];
            tail.Clear();
            lists.CopyTo(tail);
            stream.Write(buffer);
        }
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
            lists.Add(
                EdfAnnotations.Event(exact.Samples / exact.RateHz, EdfExactClock.PaddingLabel, filler / exact.RateHz)
            );
        }

        return
        [
            .. lists
                .Chunk(Math.Max(1, (lists.Count + plan.Records - 1) / plan.Records))
                .Select(share => share.SelectMany(list => list).ToArray()),
        ];
    }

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
            [
                EdfChannel.AnnotationsLabel,
                "",
                "",
                "-1",
                "1",
                "-32768",
                "32767",
                "",
                Invariant($"{annotationSamples}"),
                "",
            ],
        ];

        // EDF+ gives the first day of 1985 for a date that is unknown.
        var text = new StringBuilder(
            Invariant(
                $"{"0", -8}{"X X X X", -80}{exact.RecordingField(), -80}01.01.8500.00.00{EdfHeader.PartBytes * (channels.Length + 1), -8}"
            )
        );
        text.Append(Invariant($"{"EDF+C", -44}{plan.Records, -8}{plan.RecordS, -8:0.######}{channels.Length, -4}"));
        for (int field = 0; field < EdfChannel.FieldBytes.Length; field++)
        {
            text.AppendJoin("", channels.Select(channel => channel[field].PadRight(EdfChannel.FieldBytes[field])));
        }

        return Encoding.ASCII.GetBytes(text.ToString());
    }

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
            "-32768",
            "32767",
            freeText[EdfNames.FreeTextLength..],
            Invariant($"{samplesPerRecord}"),
            "",
        ];
    }
}
