namespace LimbSim.Analysis;

/// <summary>Cheung et al. (2009), Methods, "EMG Preprocessing".</summary>
internal sealed class CheungRecipe : IOwnShaping
{
    private const double IntervalS = 0.025;
    private const double StandInTrialS = 2;

    // A trial that is a whole number of intervals long must not lose its last one to rounding.
    private const double RoundingAllowance = 1e-6;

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
        };

    public (Sampled Kept, double[] Scales) Shape(Recipe recipe, Recording[] filtered, ConditioningNotes notes)
    {
        Sampled kept = Joiner.Join(filtered, recording => Integrated(recipe, recording, notes), notes);
        if (kept.Episodes.Count < 2)
        {
            throw InputException.At(
                kept.Data.Source,
                $"there is only one trial, and this recipe takes medians over trials and holds half of them out. "
                    + $"Give at least two."
            );
        }

        return Normalizer.Apply(recipe.Normalize, kept, [kept.Data], notes);
    }

    /// <summary>Each interval's mean, which is its integral on the envelope's own scale, at its middle.</summary>
    private static Sampled Integrated(Recipe recipe, Recording envelope, ConditioningNotes notes)
    {
        double askedS = recipe.EnvelopeRateHz > 0 ? 1 / recipe.EnvelopeRateHz.Value : 0;
        double intervalS = Math.Max(askedS, 1 / SampleRate.HzOf(envelope, "integration"));
        Trial[] marked = TrialCutter.Of(envelope, recipe.Cycles);
        Trial[] trials = marked.Length > 0 ? marked : StandInTrials(envelope, intervalS, notes);

        notes.Did($"integrated over intervals of {1000 * intervalS:G4} ms within each trial");
        var intervals = new List<(int First, int End)>();
        var episodes = new List<Episode>();
        foreach (Trial trial in trials)
        {
            int[] edges = IntervalEdges(envelope, trial, intervalS);
            episodes.Add(new(intervals.Count, edges.Length - 1, trial.Task, trial.Condition));
            intervals.AddRange(edges.Zip(edges.Skip(1)));
        }

        Clock clock = envelope.Clock;
        double[] middlesS = [.. intervals.Select(interval => (clock[interval.First] + clock[interval.End - 1]) / 2)];
        double[][] rows = [.. envelope.Rows.Select(row => MeansOver(row, intervals))];
        return new(envelope.With(rows, Clock.At(middlesS)), episodes);
    }

    private static double[] MeansOver(double[] row, List<(int First, int End)> intervals) =>
        [.. intervals.Select(interval => Stats.Mean(row.AsSpan(interval.First..interval.End)))];

    private static Trial[] StandInTrials(Recording envelope, double intervalS, ConditioningNotes notes)
    {
        notes.Warn(
            Invariant(
                $"{envelope.Source} has no trials, so stretches of {StandInTrialS} s stood in for the trials of one "
                    + $"task. Pass --events with start_s, end_s and task to follow the paper."
            )
        );
        Clock clock = envelope.Clock;
        int count = Math.Max(1, (int)((clock.EndS - clock.StartS + intervalS) / StandInTrialS));
        double StartS(int index) => clock.StartS + (index * StandInTrialS);

        return [.. Enumerable.Range(0, count).Select(i => new Trial(StartS(i), Math.Min(clock.EndS, StartS(i + 1))))];
    }

    /// <summary>The samples that bound the whole intervals within a trial: at least two.</summary>
    private static int[] IntervalEdges(Recording envelope, Trial trial, double intervalS)
    {
        int count = (int)(((trial.EndS - trial.StartS) / intervalS) + RoundingAllowance);
        IEnumerable<double> edgesS = Enumerable.Range(0, count + 1).Select(i => trial.StartS + (i * intervalS));
        int[] edges = [.. edgesS.Select(envelope.Clock.FirstAtOrAfter).Distinct()];
        if (edges.Length < 2)
        {
            throw InputException.At(
                envelope.Source,
                $"the trial from {trial.StartS} to {trial.EndS} s is shorter than one interval of "
                    + $"{1000 * intervalS:G4} ms. Give its times in seconds, or leave it out."
            );
        }

        return edges;
    }
}
