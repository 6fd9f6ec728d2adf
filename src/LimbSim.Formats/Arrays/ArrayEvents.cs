namespace LimbSim.Formats;

/// <summary>Finds the events among a file's arrays: times with labels, or a struct with a vector of times for each kind.</summary>
internal static class ArrayEvents
{
    public static RecordingEvent[] Of(Companions companions, Clock clock, string path, List<string> warnings)
    {
        NumberArray[] lists = companions.Find<NumberArray>(Companions.EventTimes(), array => array.Extents.Length <= 1);
        bool isLabelledByField = lists.Length == 0;
        lists = isLabelledByField ? companions.EventFields() : lists[..1];
        if (lists.Sum(list => list.Count) > Limits.MostEvents)
        {
            throw InputException.At(
                path,
                $"it has more than the limit of {Limits.MostEvents:N0} events. Save it without them."
            );
        }

        string[]? labels = isLabelledByField
            ? null
            : companions
                .Find<TextArray>(Companions.EventLabels(), array => array.Length == lists[0].Count)
                .FirstOrDefault()
                ?.Read();
        var events = new List<RecordingEvent>();
        foreach (NumberArray list in lists)
        {
            double? unitS = TimeColumn.SecondsPerUnit(list.Leaf);
            double[] timesS = Vectors.Scaled(list.ReadVector(path), unitS ?? 1);

            // With no unit, whole numbers may count samples, and times beyond the record may be milliseconds.
            if (
                unitS is null
                && !(
                    clock.IsInSeconds
                    && !timesS.All(double.IsInteger)
                    && !timesS.Any(timeS => timeS < clock.StartS - 1 || timeS > clock.EndS + 1)
                )
            )
            {
                warnings.Add(
                    $"{path}: the events in {Wording.Quote(list.Name)} were left out, because they may not be in seconds. End its name in _s or _ms, or pass --events FILE."
                );
                continue;
            }

            events.AddRange(
                timesS.Select(
                    (timeS, i) =>
                        new RecordingEvent(timeS, labels?[i] ?? (isLabelledByField ? KindOf(list.Leaf) : "event"))
                )
            );
        }

        return [.. events];
    }

    private static string KindOf(string field) =>
        TimeColumn.SecondsPerUnit(field) is not null && field.LastIndexOf('_') is > 0 and var unitAt
            ? field[..unitAt]
            : field;
}
