namespace LimbSim.Formats;

/// <summary>
/// Decides whether the events inside a recording's file mark cycles. They may as well be notes, so they are used only
/// if some kinds of them recur in a fixed order.
/// </summary>
internal static class FileEvents
{
    private const int LeastSamplesBetweenEvents = 3;

    public static Recording AddTo(Recording recording, IReadOnlyList<RecordingEvent> all)
    {
        if (all.Count == 0)
        {
            return recording;
        }

        RecordingEvent[] marks = FromFirstStart(Recurring(all, recording.Clock));
        RecordingEvent[][] cycles = Cycles(marks);
        if (cycles.Length > 0 && cycles.All(cycle => IsRegular(cycle, cycles[0], recording.Clock)))
        {
            string used =
                $"its own events mark {Wording.Count(cycles.Length, "cycle")} from each "
                + $"{Wording.Quote(marks[0].Label)}. Pass --events none to analyse the whole record.";
            return recording.WithEvents(marks).WithEventsNote($"{recording.Source}: {used}");
        }

        string unused =
            $"it has {Wording.Count(all.Count, "event")}, but none that recur as cycles, so none was used. "
            + $"Pass --events FILE to cut the record.";
        return recording.WithEvents([]).WithEventsNote($"{recording.Source}: {unused}");
    }

    /// <summary>The events within an even record whose label occurs there more than once, in order of time.</summary>
    private static RecordingEvent[] Recurring(IReadOnlyList<RecordingEvent> all, Clock clock)
    {
        if (clock.RateHz is null)
        {
            return [];
        }

        IEnumerable<RecordingEvent> within = all.Where(mark => mark.TimeS >= clock.StartS && mark.TimeS <= clock.EndS);
        var recurringKinds = within.GroupBy(mark => mark.Label).Where(kind => kind.Count() > 1);
        return [.. recurringKinds.SelectMany(kind => kind).OrderBy(mark => mark.TimeS)];
    }

    /// <summary>A gait cycle starts when a foot strikes. Any other starts with the first event.</summary>
    private static RecordingEvent[] FromFirstStart(RecordingEvent[] marks)
    {
        int firstStrike = Array.FindIndex(marks, IsFootStrike);
        return firstStrike < 0 ? marks : marks[firstStrike..];
    }

    private static bool IsFootStrike(RecordingEvent mark) =>
        mark.Label.Contains("strike", StringComparison.OrdinalIgnoreCase)
        || mark.Label.Contains("touchdown", StringComparison.OrdinalIgnoreCase);

    /// <summary>Each cycle's events, from its start to the next one's.</summary>
    private static RecordingEvent[][] Cycles(RecordingEvent[] marks)
    {
        int[] starts = [.. Enumerable.Range(0, marks.Length).Where(i => marks[i].Label == marks[0].Label)];
        return [.. starts.Zip(starts.Skip(1), (from, to) => marks[from..(to + 1)])];
    }

    /// <summary>It has the same events as the first cycle, and samples between them.</summary>
    private static bool IsRegular(RecordingEvent[] cycle, RecordingEvent[] firstCycle, Clock clock)
    {
        bool hasSameEvents = cycle.Select(mark => mark.Label).SequenceEqual(firstCycle.Select(mark => mark.Label));
        IEnumerable<double> phasesS = cycle.Zip(cycle.Skip(1), (mark, next) => next.TimeS - mark.TimeS);
        return hasSameEvents && phasesS.All(phaseS => phaseS * clock.RateHz >= LeastSamplesBetweenEvents);
    }
}
