using System.Globalization;
using System.Text;

namespace LimbSim.Formats;

/// <summary>
/// EDF+'s time-stamped annotation lists. Each is an onset, perhaps a duration, and texts. A record's first list opens
/// with an empty text, and its onset is the record's start.
/// </summary>
internal static class EdfAnnotations
{
    private const byte TextEnd = 20;
    private const byte DurationMark = 21;
    private const double LatestOnsetS = 1e12;

    /// <summary>Adds one channel's events in one record, and returns the record's start if they give it.</summary>
    public static double? Read(ReadOnlySpan<byte> bytes, int record, List<RecordingEvent> events, string path)
    {
        double? recordStartS = null;
        ReadOnlySpan<byte> rest = bytes.TrimStart((byte)0);
        for (bool isFirst = true; !rest.IsEmpty; isFirst = false)
        {
            ReadOnlySpan<byte> list = StoredText.BeforeZero(rest);
            if (list[^1] != TextEnd || OnsetS(list) is not { } onsetS)
            {
                throw InputException.At(
                    path,
                    $"the annotations in record {record + 1:N0} are damaged. Export it again."
                );
            }

            int textsAt = list.IndexOf(TextEnd) + 1;
            ReadOnlySpan<byte> texts = list[textsAt..];
            if (isFirst && texts is [] or [TextEnd, ..])
            {
                recordStartS = onsetS;

                // Some recorders leave out the zero between this list and the next.
                if (texts.Count(TextEnd) > 2 && OnsetS(texts[1..]) is not null)
                {
                    rest = rest[(textsAt + 1)..];
                    continue;
                }
            }

            AddTexts(texts, onsetS, events, path);
            rest = rest[list.Length..].TrimStart((byte)0);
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
                $"EDF cannot hold the event {Wording.Quote(label)}: "
                    + $"its label is blank or has a control character, or its time is out of range. "
                    + $"Change it, or write .mat or .npz instead."
            );
        }

        string onset = Invariant($"{(onsetS < 0 ? '-' : '+')}{Math.Abs(onsetS):0.#########}");
        string duration = durationS is null ? "" : Invariant($"{(char)DurationMark}{durationS:0.#########}");
        return Encoding.UTF8.GetBytes($"{onset}{duration}{(char)TextEnd}{label}{(char)TextEnd}\0");
    }

    /// <summary>Null if the list does not open with a signed number.</summary>
    private static double? OnsetS(ReadOnlySpan<byte> list)
    {
        int end = list.IndexOfAny(TextEnd, DurationMark);
        if (list is not [(byte)'+' or (byte)'-', ..] || end < 0)
        {
            return null;
        }

        bool isNumber = double.TryParse(
            list[..end],
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out double onsetS
        );
        return isNumber && Math.Abs(onsetS) < LatestOnsetS ? onsetS : null;
    }

    private static void AddTexts(ReadOnlySpan<byte> texts, double onsetS, List<RecordingEvent> events, string path)
    {
        foreach (Range text in texts.Split(TextEnd))
        {
            string label = StoredText.FromField(texts[text]);
            if (label.Length == 0)
            {
                continue;
            }

            if (events.Count >= Limits.MostEvents)
            {
                throw InputException.At(
                    path,
                    $"it has over {Limits.MostEvents:N0} annotations, which is the limit. Export it with fewer."
                );
            }

            events.Add(new(onsetS, label));
        }
    }
}
