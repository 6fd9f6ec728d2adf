namespace LimbSim.Formats;

/// <summary>
/// Finds the events among a file's arrays: times with labels, or a struct with a vector of times for each kind.
/// </summary>
internal static class ArrayEvents
{
    /// <summary>How far outside the record an event may lie, and still be taken to be in seconds.</summary>
    private const double MarginS = 1;

    public static RecordingEvent[] Of(Companions companions, Clock clock, string path, List<string> warnings)
    {
        NumberArray[] lists = companions.Find<NumberArray>(ArrayRoles.EventTimes(), array => array.Extents.Length <= 1);
        return lists.Length > 0
            ? FromList(lists[0], companions, clock, path, warnings)
            : FromFields(companions.EventFields(), clock, path, warnings);
    }

    private static RecordingEvent[] FromList(
        NumberArray list,
        Companions companions,
        Clock clock,
        string path,
        List<string> warnings
    )
    {
        CheckCount(list.Count, path);
        TextArray[] labelLists = companions.Find<TextArray>(ArrayRoles.EventLabels(), array =>
            array.Length == list.Count
        );
        string[]? labels = labelLists.FirstOrDefault()?.Read();
        double[] timesS = TimesS(list, clock, path, warnings);
        return [.. timesS.Select((timeS, i) => new RecordingEvent(timeS, labels?[i] ?? "event"))];
    }

    private static RecordingEvent[] FromFields(NumberArray[] fields, Clock clock, string path, List<string> warnings)
    {
        CheckCount(fields.Sum(field => field.Count), path);
        var events = new List<RecordingEvent>();
        foreach (NumberArray field in fields)
        {
            string label = WithoutUnit(field.Leaf);
            events.AddRange(TimesS(field, clock, path, warnings).Select(timeS => new RecordingEvent(timeS, label)));
        }

        return [.. events];
    }

    public static void CheckCount(double count, string path)
    {
        if (count > Limits.MostEvents)
        {
            throw InputException.At(
                path,
                $"it has more than the limit of {Limits.MostEvents:N0} events. Save it without them."
            );
        }
    }

    /// <summary>None, with a warning, if their unit is in doubt.</summary>
    private static double[] TimesS(NumberArray list, Clock clock, string path, List<string> warnings)
    {
        double[] times = list.ReadVector(path);
        if (TimeNames.SecondsPerUnit(list.Leaf) is { } unitS)
        {
            return Vectors.Scaled(times, unitS);
        }

        bool mayCountSamples = times.All(double.IsInteger);
        bool mayBeMilliseconds = times.Any(time => time < clock.StartS - MarginS || time > clock.EndS + MarginS);
        if (clock.IsInSeconds && !mayCountSamples && !mayBeMilliseconds)
        {
            return times;
        }

        warnings.Add(
            $"{path}: the events in {Wording.Quote(list.Name)} were left out, "
                + $"because they may not be in seconds. To have them read, end its name in _s or _ms."
        );
        return [];
    }

    private static string WithoutUnit(string field)
    {
        int unitAt = field.LastIndexOf('_');
        return unitAt > 0 && TimeNames.SecondsPerUnit(field) is not null ? field[..unitAt] : field;
    }
}
