namespace LimbSim.Analysis;

/// <summary>Cuts a record into cycles at its events, and gives every phase the same number of points.</summary>
internal static class CycleCutter
{
    private const double MostStepsPastEnd = 1.5;

    public static Sampled Cut(Recording envelope, string? selection, int pointsPerPhase, ConditioningNotes notes)
    {
        RecordingEvent[][] cycles = CompleteCycles(envelope);
        int[] numbers = CycleSelection.Parse(selection, cycles.Length);
        numbers = Gaps.Whole(envelope, numbers, number => SpanOf(cycles[number - 1]));
        CheckWithin(envelope, [.. numbers.SelectMany(number => cycles[number - 1])]);

        string[] labels = LabelsOf(cycles[numbers[0] - 1]);
        int pointsPerCycle = labels.Length * pointsPerPhase;
        var positions = new List<double>();
        var episodes = new List<Episode>();
        foreach (int number in numbers)
        {
            RecordingEvent[] cycle = cycles[number - 1];
            if (!LabelsOf(cycle).SequenceEqual(labels))
            {
                throw UnlikeCycle(envelope, number, LabelsOf(cycle), numbers[0], labels);
            }

            episodes.Add(new(positions.Count, pointsPerCycle));
            foreach ((RecordingEvent start, RecordingEvent end) in cycle.Zip(cycle[1..]))
            {
                positions.AddRange(PhasePositions(envelope, start, end, pointsPerPhase));
            }
        }

        string which = selection is null ? "" : $" ({selection})";
        notes.Did(
            $"cut into {Wording.Count(numbers.Length, "cycle")}{which}, "
                + $"with {pointsPerPhase} points from each {Wording.List(labels)} to the next event"
        );
        notes.PointsPerCycle = pointsPerCycle;
        return new(Interpolation.AtPositions(envelope, [.. positions]), episodes);
    }

    /// <summary>Each cycle's events, ending with the one that starts the next.</summary>
    public static RecordingEvent[][] CompleteCycles(Recording envelope)
    {
        RecordingEvent[] events = [.. envelope.Events];
        int[] starts = [.. Enumerable.Range(0, events.Length).Where(i => events[i].Label == events[0].Label)];
        if (starts.Length < 2)
        {
            throw InputException.At(
                envelope.Source,
                $"the events hold one {Wording.Quote(events[0].Label)}, and a cycle runs from one to the next. "
                    + $"Give at least two."
            );
        }

        return [.. starts.Zip(starts[1..], (start, next) => events[start..(next + 1)])];
    }

    /// <summary>Refuses marks that lie outside the record by more than about a sample.</summary>
    public static void CheckWithin(Recording envelope, RecordingEvent[] marks)
    {
        Clock clock = envelope.Clock;
        double stepS = 1 / SampleRate.HzOf(envelope, "cutting at events");
        bool IsWithin(double timeS, double stepsPastEnd) =>
            timeS >= clock.StartS - stepS && timeS <= clock.EndS + (stepsPastEnd * stepS);

        if (marks.FirstOrDefault(mark => !IsWithin(mark.TimeS, MostStepsPastEnd)) is not { } outside)
        {
            return;
        }

        bool fitsAsMs = marks.All(mark => IsWithin(mark.TimeS / 1000, stepsPastEnd: 1));
        string remedy =
            fitsAsMs && outside.TimeS > 2 * clock.EndS
                ? "The events look like milliseconds or samples: give them in seconds."
                : "Give events in seconds on the recording's clock, or choose --cycles that lie within it.";
        throw InputException.At(
            envelope.Source,
            $"the event {Describe(outside)} lies outside the record, "
                + $"which runs from {clock.StartS:G8} to {clock.EndS:G8} s. {remedy}"
        );
    }

    private static (double StartS, double EndS) SpanOf(RecordingEvent[] cycle) => (cycle[0].TimeS, cycle[^1].TimeS);

    private static string[] LabelsOf(RecordingEvent[] cycle) => [.. cycle[..^1].Select(mark => mark.Label)];

    private static string Describe(RecordingEvent mark) => Invariant($"{Wording.Quote(mark.Label)} at {mark.TimeS} s");

    /// <summary>
    /// From the first sample at or after the event to the sample before the next event, as musclesyneRgies cuts them.
    /// </summary>
    private static IEnumerable<double> PhasePositions(
        Recording envelope,
        RecordingEvent start,
        RecordingEvent end,
        int points
    )
    {
        int first = envelope.Clock.FirstAtOrAfter(start.TimeS);
        int last = envelope.Clock.FirstAtOrAfter(end.TimeS) - 1;
        if (last <= first)
        {
            throw InputException.At(
                envelope.Source,
                $"there are not two samples from {Describe(start)} to {Describe(end)}. "
                    + $"Give the events in order of time, in seconds."
            );
        }

        return Enumerable.Range(0, points).Select(point => first + ((double)point * (last - first) / (points - 1)));
    }

    private static InputException UnlikeCycle(
        Recording envelope,
        int number,
        string[] labels,
        int firstNumber,
        string[] firstLabels
    ) =>
        InputException.At(
            envelope.Source,
            $"cycle {number} has the events {Wording.List(labels)}, "
                + $"unlike cycle {firstNumber} ({Wording.List(firstLabels)}). "
                + $"Mend the events, or leave it out with --cycles."
        );
}
