namespace LimbSim.Formats;

/// <summary>
/// Decides whether the events inside a recording's file mark cycles. They may as well be notes, so they are used only if some kinds
/// of them recur in a fixed order.
/// </summary>
internal static class FileEvents
{
    public static Recording AddTo(Recording recording, IReadOnlyList<RecordingEvent> all)
    {
        Clock clock = recording.Clock;
        RecordingEvent[] within =
        [
            .. all.Where(mark => clock.RateHz is not null && mark.TimeS >= clock.StartS && mark.TimeS <= clock.EndS),
        ];
        RecordingEvent[] recurring =
        [
            .. within
                .GroupBy(mark => mark.Label)
                .Where(kind => kind.Count() > 1)
                .SelectMany(kind => kind)
                .OrderBy(mark => mark.TimeS),
        ];

        // A gait cycle starts when a foot strikes.
        RecordingEvent? start = recurring
            .OrderBy(mark =>
                !mark.Label.Contains("strike", StringComparison.OrdinalIgnoreCase)
                && !mark.Label.Contains("touchdown", StringComparison.OrdinalIgnoreCase)
            )
            .FirstOrDefault();
        RecordingEvent[] marks = [.. recurring.SkipWhile(mark => mark != start)];
        int[] starts = [.. Enumerable.Range(0, marks.Length).Where(i => marks[i].Label == start?.Label)];
        RecordingEvent[][] cycles = [.. starts.Zip(starts.Skip(1), (from, to) => marks[from..(to + 1)])];
        bool areCycles =
            cycles.Length > 0
            && cycles.All(cycle =>
                cycle.Select(mark => mark.Label).SequenceEqual(cycles[0].Select(mark => mark.Label))
                && cycle
                    .Zip(cycle[1..], (mark, next) => (next.TimeS - mark.TimeS) * clock.RateHz >= 3)
                    .All(isLongEnough => isLongEnough)
            );
        string note = areCycles
            ? $"its own events mark {Wording.Count(cycles.Length, "cycle")} from each {Wording.Quote(start!.Label)}. Pass --events none to analyse the whole record."
            : $"its {Wording.Count(all.Count, "event")} do not recur as cycles, and were not used. Pass --events FILE to cut the record.";
        return all.Count == 0
            ? recording
            : recording.WithEvents(areCycles ? marks : []).WithEventsNote($"{recording.Source}: {note}");
    }
}
