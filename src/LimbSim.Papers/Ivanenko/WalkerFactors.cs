namespace LimbSim.Papers;

/// <summary>The factors of real people's mean cycles, taken in each of the ways that the paper takes its own.</summary>
internal sealed class WalkerFactors
{
    /// <summary>At 1, 2, 3 and 5 km/h: the paper's 9% at the slowest, then along the logarithm of speed.</summary>
    private static readonly double[] DelaysPercent = [9, 5, 3, 0];

    /// <param name="walkers">Each walker's mean cycle at one speed.</param>
    /// <param name="speeds">Another person's mean cycle at each speed.</param>
    public WalkerFactors(MeanCycle[] walkers, MeanCycle[] speeds)
    {
        Cycles = walkers;
        Pooled = FiveFactors.Of(walkers);
        Walkers = [.. walkers.Select(cycle => FiveFactors.Of(cycle).MatchedTo(Pooled))];
        WithDelays = [.. walkers.Select(PooledWithDelays)];
        Mean = FiveFactors.Of(WinterData.MeanOf(walkers));
        SmoothedMean = FiveFactors.Of(WinterData.Smoothed(WinterData.MeanOf(walkers)));
        Speeds = FiveFactors.Of(speeds);
    }

    public MeanCycle[] Cycles { get; }

    /// <summary>Of all the walkers' muscles together.</summary>
    public CycleFactors Pooled { get; }

    /// <summary>Each walker's, in the order of the pooled ones.</summary>
    public CycleFactors[] Walkers { get; }

    /// <summary>Each walker's cycle, pooled with copies that are delayed as slower walking would be.</summary>
    public CycleFactors[] WithDelays { get; }

    /// <summary>Of the mean over walkers.</summary>
    public CycleFactors Mean { get; }

    /// <summary>Of that mean, filtered as Winter's data were.</summary>
    public CycleFactors SmoothedMean { get; }

    /// <summary>Of the other person, with the speeds pooled.</summary>
    public CycleFactors Speeds { get; }

    public Spread CorrelationsWithPooled => Spread.Of(Walkers, walker => Correlation(walker.Scores, Pooled));

    /// <summary>
    /// As in the paper's Table 2B: half the walkers' factors, averaged, against the factors of the others' mean cycle.
    /// Each run of neighbours in the list is that half in turn.
    /// </summary>
    public Spread CorrelationsBetweenHalves(Func<MeanCycle, MeanCycle> filter)
    {
        double From(int first)
        {
            int[] order = [.. Cycles.Select((_, i) => (first + i) % Cycles.Length)];
            int half = order.Length / 2;
            MeanCycle[] others = [.. order[half..].Select(i => Cycles[i])];
            CycleFactors reference = FiveFactors.Of(filter(WinterData.MeanOf(others)));
            CycleFactors[] own = [.. order[..half].Select(i => Walkers[i].MatchedTo(reference))];
            return Correlation(MeanScores(own), reference);
        }

        return new(Enumerable.Range(0, Cycles.Length).Select(From));
    }

    private static double[][] MeanScores(CycleFactors[] people)
    {
        double[] MeanOf(int factor) => Waveforms.Mean(people.Select(person => person.Scores[factor]));

        return [.. Enumerable.Range(0, FiveFactors.Count).Select(MeanOf)];
    }

    private static double Correlation(double[][] scores, CycleFactors reference) =>
        PhaseShift.MeanCorrelation(scores.Zip(reference.Scores, (own, other) => Stats.Correlation(own, other)));

    private static CycleFactors PooledWithDelays(MeanCycle cycle) =>
        FiveFactors.Of([.. DelaysPercent.Select(percent => Delayed(cycle, percent))]);

    private static MeanCycle Delayed(MeanCycle cycle, double percent)
    {
        int points = (int)Math.Round(percent / 100 * cycle.Rows[0].Length);
        double[] Turned(double[] row) => [.. row[^points..], .. row[..^points]];

        return cycle with
        {
            Rows = [.. cycle.Rows.Select(Turned)],
        };
    }
}
