namespace LimbSim.Analysis;

/// <summary>Keeps the samples that lie within a recording's trials.</summary>
internal static class TrialCutter
{
    /// <summary>
    /// The recording's trials, or else its cycles as trials, that <paramref name="selection"/> chooses. All lie within
    /// the record.
    /// </summary>
    public static Trial[] Of(Recording recording, string? selection)
    {
        IReadOnlyList<Trial> all = TrialsOrCycles(recording);
        int[] numbers = all.Count == 0 ? [] : CycleSelection.Parse(selection, all.Count);
        Trial[] chosen = [.. numbers.Select(number => all[number - 1])];
        CycleCutter.CheckWithin(recording, [.. chosen.SelectMany(EndsOf)]);
        return Gaps.Whole(recording, chosen, trial => (trial.StartS, trial.EndS));
    }

    /// <summary>Each trial at the recording's own rate.</summary>
    public static Sampled Cut(Recording envelope, IReadOnlyList<Trial> trials, ConditioningNotes notes)
    {
        notes.Did($"cut to {Wording.Count(trials.Count, "trial")}");
        var positions = new List<double>();
        var episodes = new List<Episode>();
        foreach (Trial trial in trials)
        {
            (int first, int count) = SamplesOf(envelope, trial);
            episodes.Add(new(positions.Count, count, trial.Task, trial.Condition));
            positions.AddRange(Enumerable.Range(first, count).Select(sample => (double)sample));
        }

        return new(Interpolation.AtPositions(envelope, [.. positions]), episodes);
    }

    private static IReadOnlyList<Trial> TrialsOrCycles(Recording recording)
    {
        if (recording.Trials.Count > 0 || recording.Events.Count == 0)
        {
            return recording.Trials;
        }

        return [.. CycleCutter.CompleteCycles(recording).Select(cycle => new Trial(cycle[0].TimeS, cycle[^1].TimeS))];
    }

    private static RecordingEvent[] EndsOf(Trial trial) =>
        [new(trial.StartS, "trial start"), new(trial.EndS, "trial end")];

    private static (int First, int Count) SamplesOf(Recording envelope, Trial trial)
    {
        int first = envelope.Clock.FirstAtOrAfter(trial.StartS);
        int count = envelope.Clock.FirstAtOrAfter(trial.EndS) - first;
        if (count < 2)
        {
            throw InputException.At(
                envelope.Source,
                $"the trial from {trial.StartS} to {trial.EndS} s has fewer than two samples. "
                    + $"Give its times in seconds, or leave it out."
            );
        }

        return (first, count);
    }
}
