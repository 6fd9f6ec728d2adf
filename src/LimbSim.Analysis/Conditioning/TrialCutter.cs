namespace LimbSim.Analysis;

/// <summary>Keeps the samples that lie within a recording's trials.</summary>
internal static class TrialCutter
{
    /// <summary>The recording's trials, or else its cycles as trials, that <paramref name="selection"/> chooses. All lie within the record.</summary>
    public static Trial[] Of(Recording recording, string? selection)
    {
        IReadOnlyList<Trial> all =
            recording.Trials.Count > 0 || recording.Events.Count == 0
                ? recording.Trials
                :
                [
                    .. CycleCutter
                        .CompleteCycles(recording)
                        .Select(cycle => new Trial(cycle[0].TimeS, cycle[^1].TimeS)),
                ];
        Trial[] chosen =
            selection is null || all.Count == 0
                ? [.. all]
                : [.. CycleCutter.ParseSelection(selection, all.Count).Select(number => all[number - 1])];
        CycleCutter.CheckWithin(
            recording,
            [
                .. chosen.SelectMany(trial =>
                    new RecordingEvent[] { new(trial.StartS, "trial start"), new(trial.EndS, "trial end") }
                ),
            ]
        );
        return Gaps.Whole(recording, chosen, trial => (trial.StartS, trial.EndS));
    }

    /// <summary>Each trial at the recording's own rate.</summary>
    public static Sampled Cut(Recording envelope, IReadOnlyList<Trial> trials, ConditioningNotes notes)
    {
        notes.Did($"cut to {Wording.Count(trials.Count, "trial")}");
        return At(envelope, trials, trial =>
            SamplesOf(envelope, trial) is var (first, count)
                ? Enumerable.Range(first, count).Select(sample => (double)sample)
                : []
        );
    }

    /// <summary>Each trial stretched or squeezed to the same number of points, from its first sample to its last.</summary>
    public static Sampled Stretch(Recording envelope, IReadOnlyList<Trial> trials, int points, ConditioningNotes notes)
    {
        notes.Did($"cut to {Wording.Count(trials.Count, "trial")} of {points} points each");
        notes.PointsPerCycle = points;
        return At(envelope, trials, trial =>
            SamplesOf(envelope, trial) is var (first, count)
                ? Enumerable.Range(0, points).Select(point => first + (point * (count - 1.0) / (points - 1)))
                : []
        );
    }

    private static (int First, int Count) SamplesOf(Recording envelope, Trial trial)
    {
        int first = envelope.Clock.FirstAtOrAfter(trial.StartS),
            count = envelope.Clock.FirstAtOrAfter(trial.EndS) - first;
        return count >= 2
            ? (first, count)
            : throw InputException.At(
                envelope.Source,
                $"the trial from {trial.StartS} to {trial.EndS} s has fewer than two samples. Give its times in seconds, or leave it out."
            );
    }

    private static Sampled At(
        Recording envelope,
        IReadOnlyList<Trial> trials,
        Func<Trial, IEnumerable<double>> positionsOf
    )
    {
        var positions = new List<double>();
        var episodes = new List<Episode>();
        foreach (Trial trial in trials)
        {
            int first = positions.Count;
            positions.AddRange(positionsOf(trial));
            episodes.Add(new(first, positions.Count - first, trial.Task, trial.Condition));
        }

        return new(Interpolation.AtPositions(envelope, [.. positions]), episodes);
    }
}
