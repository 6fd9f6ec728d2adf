namespace LimbSim.Analysis;

/// <summary>Cheung et al. (2009), Methods, "EMG Preprocessing".</summary>
internal sealed class CheungRecipe : IOwnShaping
{
    public const string Summary =
        "FIR 50 Hz high-pass, rectifying, FIR 20 Hz low-pass, 25 ms integration, scaled by the tasks' median maxima; cusp rule";

    private const double IntervalS = 0.025,
        StretchS = 2;

    public static Recipe Value { get; } =
        new()
        {
            Name = "cheung",
            Filter = FilterKind.Fir,

            // The short FIR lets a little of an offset through, and the paper's amplifiers had none.
            RemoveMean = true,
            HighPassHz = 50,
            Rectify = true,
            LowPassHz = 20,
            EnvelopeRateHz = 1 / IntervalS,
            Normalize = Normalization.TaskMedianMax,
            OwnShaping = new CheungRecipe(),
            Defaults = new() { Methods = ["nmf"], Rank = "cusp" },
        };

    public (Sampled Kept, double[] Scales) Shape(Recipe recipe, Recording[] filtered, ConditioningNotes notes)
    {
        Sampled kept = Conditioner.Join(
            [.. filtered.Select(recording => Integrated(recipe, recording, notes))],
            filtered,
            notes
        );
        if (kept.Episodes.Count < 2)
        {
            throw InputException.At(
                kept.Data.Source,
                $"there is only one trial, and this recipe takes medians over trials and holds half of them out. Give at least two."
            );
        }

        (Recording scaled, double[] scales) = Normalizer.Apply(recipe.Normalize, kept, [kept.Data], notes);
        return (kept with { Data = scaled }, scales);
    }

    /// <summary>Each interval's mean, which is its integral on the envelope's own scale, at the interval's middle.</summary>
    private static Sampled Integrated(Recipe recipe, Recording envelope, ConditioningNotes notes)
    {
        Clock clock = envelope.Clock;
        double intervalS = Math.Max(
            recipe.EnvelopeRateHz > 0 ? 1 / recipe.EnvelopeRateHz.Value : 0,
            1 / EnvelopeFilter.RateOf(envelope, "integration")
        );
        Trial[] trials = TrialCutter.Of(envelope, recipe.Cycles);
        if (trials.Length == 0)
        {
            notes.Warn(
                Invariant(
                    $"{envelope.Source} has no trials, so stretches of {StretchS} s stood in for the trials of one task. Pass --events with start_s, end_s and task to follow the paper."
                )
            );
            trials =
            [
                .. Enumerable
                    .Range(0, Math.Max(1, (int)((clock.EndS - clock.StartS + intervalS) / StretchS)))
                    .Select(i => new Trial(
                        clock.StartS + (i * StretchS),
                        Math.Min(clock.EndS, clock.StartS + ((i + 1) * StretchS))
                    )),
            ];
        }

        notes.Did($"integrated over intervals of {1000 * intervalS:G4} ms within each trial");
        var intervals = new List<(int First, int End)>();
        var episodes = new List<Episode>();
        foreach (Trial trial in trials)
        {
            int[] edges =
            [
                .. Enumerable
                    .Range(0, (int)(((trial.EndS - trial.StartS) / intervalS) + 1e-6) + 1)
                    .Select(i => clock.FirstAtOrAfter(trial.StartS + (i * intervalS)))
                    .Distinct(),
            ];
            episodes.Add(
                edges.Length > 1
                    ? new(intervals.Count, edges.Length - 1, trial.Task, trial.Condition)
                    : throw InputException.At(
                        envelope.Source,
                        $"the trial from {trial.StartS} to {trial.EndS} s is shorter than one interval of {1000 * intervalS:G4} ms. Give its times in seconds, or leave it out."
                    )
            );
            intervals.AddRange(edges.Zip(edges.Skip(1)));
        }

        double[][] rows =
        [
            .. envelope.Rows.Select(row =>
                intervals.Select(interval => Stats.Mean(row.AsSpan(interval.First..interval.End))).ToArray()
            ),
        ];
        return new(
            envelope.With(
                rows,
                Clock.At([.. intervals.Select(interval => (clock[interval.First] + clock[interval.End - 1]) / 2)])
            ),
            episodes
        );
    }
}
