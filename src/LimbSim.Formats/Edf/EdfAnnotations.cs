using System.Globalization;
using System.Text;

namespace LimbSim.Formats;

/// <summary>
/// EDF+'s time-stamped annotation lists. Each is an onset, perhaps a duration, and texts. A record's first list opens with an empty
/// text, and its onset is the record's start.
/// </summary>
internal static class EdfAnnotations
{
    private const byte TextEnd = 20,
        DurationMark = 21;
    private const double LatestOnsetS = 1e12;

    /// <summary>Adds one channel's events in one record, and returns the record's start if they give it.</summary>
    public static double? Read(ReadOnlySpan<byte> bytes, int record, List<RecordingEvent> events, string path)
    {
        double? recordStartS = null;
        bool isFirst = true;
        for (
            ReadOnlySpan<byte> rest = bytes.TrimStart((byte)0);
            !rest.IsEmpty;
            rest = rest.TrimStart((byte)0), isFirst = false
        )
        {
            ReadOnlySpan<byte> list = rest.IndexOf((byte)0) is >= 0 and var end ? rest[..end] : rest;
            if (list[^1] != TextEnd || OnsetS(list) is not { } onsetS)
            {
                throw InputException.At(
                    path,
                    $"the annotations in record {record + 1:N0} are damaged. Export it again."
                );
            }

            ReadOnlySpan<byte> texts = list[(list.IndexOf(TextEnd) + 1)..];
            if (isFirst && texts is [] or [TextEnd, ..])
            {
                recordStartS = onsetS;

                // Some recorders leave out the zero between this list and the next.
                if (texts.Count(TextEnd) > 2 && OnsetS(texts[1..]) is not null)
                {
                    rest = rest[(list.Length - texts.Length + 1)..];
                    continue;
                }
            }

            AddTexts(texts, onsetS, events, path);
            rest = rest[list.Length..];
        }

        return recordStartS;
    }

    public static byte[] RecordStart(decimal startS) =>
        Encoding.ASCII.GetBytes(Invariant($"+{startS:0.#########}\x14\x14\0"));

    public static byte[] Event(double onsetS, string label, double? durationS = null)
    {
        if (
            !(Math.Abs(onsetS) < LatestOnsetS)
            || string.IsNullOrWhiteSpace(label)
            || label.Any(letter => letter < ' ' && letter is not ('\t' or '\n' or '\r'))
        )
        {
            throw new InputException(
                $"EDF cannot hold the event {Wording.Quote(label)}: its label is blank or has a control character, or its time is out of range. Change it, or write .mat or .npz instead."
            );
        }

        string duration = durationS is null ? "" : Invariant($"{(char)DurationMark}{durationS:0.#########}");
        return Encoding.UTF8.GetBytes(
            Invariant(
                $"{(onsetS < 0 ? '-' : '+')}{Math.Abs(onsetS):0.#########}{duration}{(char)TextEnd}{label}{(char)TextEnd}\0"
            )
        );
    }

    private static double? OnsetS(ReadOnlySpan<byte> list) =>
        list is [(byte)'+' or (byte)'-', ..]
        && list.IndexOfAny(TextEnd, DurationMark) is > 0 and var end
        && double.TryParse(list[..end], NumberStyles.Float, CultureInfo.InvariantCulture, out double onsetS)
        && Math.Abs(onsetS) < LatestOnsetS
            ? onsetS
            : null;

    private static void AddTexts(ReadOnlySpan<byte> texts, double onsetS, List<RecordingEvent> events, string path)
    {
        foreach (Range text in texts.Split(TextEnd))
        {
            if (FieldText.Of(texts[text]) is { Length: > 0 } label)
            {
                events.Add(
                    events.Count < Limits.MostEvents
                        ? new(onsetS, label)
                        : throw InputException.At(
                            path,
                            $"it has over {Limits.MostEvents:N0} annotations, which is the limit. Export it with fewer."
                        )
                );
            }
        }
    }
}
