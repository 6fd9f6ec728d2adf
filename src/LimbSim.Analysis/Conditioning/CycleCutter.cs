using System.Globalization;

namespace LimbSim.Analysis;

/// <summary>Cuts a record into cycles at its events, and gives every phase the same number of points.</summary>
internal static class CycleCutter
{
    public static Sampled Cut(Recording envelope, string? selection, int pointsPerPhase, ConditioningNotes notes)
    {
        RecordingEvent[][] cycles = CompleteCycles(envelope);
        int[] chosen = selection is null
            ? [.. Enumerable.Range(1, cycles.Length)]
            : ParseSelection(selection, cycles.Length);
        chosen = Gaps.Whole(envelope, chosen, number => (cycles[number - 1][0].TimeS, cycles[number - 1][^1].TimeS));
        CheckWithin(envelope, [.. chosen.SelectMany(number => cycles[number - 1])]);
        string[] labels = LabelsOf(cycles[chosen[0] - 1]);
        var positions = new List<double>();
        foreach (int number in chosen)
        {
            RecordingEvent[] cycle = cycles[number - 1];
            if (!LabelsOf(cycle).SequenceEqual(labels))
            {
                throw InputException.At(
                    envelope.Source,
                    $"cycle {number} has the events {Wording.List(LabelsOf(cycle))}, unlike cycle {chosen[0]} ({Wording.List(labels)}). Mend the events, or leave it out with --cycles."
                );
            }

            positions.AddRange(
                cycle
                    .Zip(cycle[1..])
                    .SelectMany(phase => PhasePositions(envelope, phase.First, phase.Second, pointsPerPhase))
            );
        }

        notes.Did(
            $"cut into {Wording.Count(chosen.Length, "cycle")}{(selection is null ? "" : $" ({selection})")}, with {pointsPerPhase} points from each {Wording.List(labels)} to the next event"
        );
        notes.PointsPerCycle = labels.Length * pointsPerPhase;
        return new(
            Interpolation.AtPositions(envelope, [.. positions]),
            [
                .. chosen.Select(
                    (_, i) => new Episode(i * labels.Length * pointsPerPhase, labels.Length * pointsPerPhase)
                ),
            ]
        );
    }

    public static void CheckWithin(Recording envelope, RecordingEvent[] marks)
    {
        Clock clock = envelope.Clock;
        double stepS = 1 / EnvelopeFilter.RateOf(envelope, "cutting at events");
        if (
            marks.FirstOrDefault(mark =>
                !(mark.TimeS >= clock.StartS - stepS && mark.TimeS <= clock.EndS + (1.5 * stepS))
            ) is
            { } outside
        )
        {
            bool fitsAsMs =
                marks.All(mark => mark.TimeS / 1000 >= clock.StartS - stepS && mark.TimeS / 1000 <= clock.EndS + stepS)
                && outside.TimeS > 2 * clock.EndS;
            string remedy = fitsAsMs
                ? "The events look like milliseconds or samples: give them in seconds."
                : "Give events in seconds on the recording's clock, or choose --cycles that lie within it.";
            throw InputException.At(
                envelope.Source,
                $"the event {Wording.Quote(outside.Label)} at {outside.TimeS} s lies outside the record, which runs from {clock.StartS:G8} to {clock.EndS:G8} s. {remedy}"
            );
        }
    }

    private static string[] LabelsOf(RecordingEvent[] cycle) => [.. cycle[..^1].Select(mark => mark.Label)];

    /// <summary>Each cycle's events, ending with the one that starts the next.</summary>
    public static RecordingEvent[][] CompleteCycles(Recording envelope)
    {
        RecordingEvent[] events = [.. envelope.Events];
        int[] starts = [.. Enumerable.Range(0, events.Length).Where(i => events[i].Label == events[0].Label)];
        return starts.Length >= 2
            ? [.. starts.Zip(starts[1..], (start, next) => events[start..(next + 1)])]
            : throw InputException.At(
                envelope.Source,
                $"the events hold one {Wording.Quote(events[0].Label)}, and a cycle runs from one to the next. Give at least two."
            );
    }

    /// <summary>From the first sample at or after the event to the sample before the next event, as musclesyneRgies cuts them.</summary>
    private static IEnumerable<double> PhasePositions(
        Recording envelope,
        RecordingEvent start,
        RecordingEvent end,
        int points
    )
    {
        Clock clock = envelope.Clock;
        int first = clock.FirstAtOrAfter(start.TimeS),
            last = clock.FirstAtOrAfter(end.TimeS) - 1;
        return last > first
            ? Enumerable.Range(0, points).Select(point => first + ((double)point * (last - first) / (points - 1)))
            : throw InputException.At(
                envelope.Source,
                $"there are not two samples from {Wording.Quote(start.Label)} at {start.TimeS} s to {Wording.Quote(end.Label)} at {end.TimeS} s. Give the events in order of time, in seconds."
            );
    }

    public static int[] ParseSelection(string selection, int available)
    {
        var chosen = new SortedSet<int>();
        foreach (string part in selection.Split(','))
        {
            int[] ends =
            [
                .. part.Split('-', '–')
                    .Select(text =>
                        int.TryParse(text.Trim(), NumberStyles.None, CultureInfo.InvariantCulture, out int number)
                            ? number
                            : 0
                    ),
            ];
            if (ends.Length > 2 || ends[0] < 1 || ends[^1] < ends[0] || ends[^1] > available)
            {
                throw InputException.ForKey(
                    "analysis.cycles",
                    $"is {Wording.Quote(selection)}, and the events mark {Wording.Count(available, "complete cycle or trial", "complete cycles or trials")}. Give numbers from 1 to {available}, as in 2-4 or 1,3."
                );
            }

            chosen.UnionWith(Enumerable.Range(ends[0], ends[^1] - ends[0] + 1));
        }

        return [.. chosen];
    }
}
