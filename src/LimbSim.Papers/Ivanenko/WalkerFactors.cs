namespace LimbSim.Papers;

/// <summary>
/// The factors of real people's mean cycles: pooled, and each walker's in the order of the pooled ones.
/// </summary>
internal sealed record WalkerFactors(CycleFactors Pooled, CycleFactors[] Walkers)
{
    /// <summary>Each recording is one walker's mean cycle.</summary>
    public static WalkerFactors Measure(Recording[] recordings, Recipe recipe)
    {
        MeanCycle[] cycles = MeanCycle.In(recipe.Apply(recordings));
        CycleFactors pooled = FiveFactors.Of(cycles);
        return new(pooled, [.. cycles.Select(cycle => FiveFactors.Of(cycle).MatchedTo(pooled))]);
    }

    public double CorrelationWithPooled(CycleFactors walker) =>
        PhaseShift.MeanCorrelation(walker.Scores.Zip(Pooled.Scores, (own, shared) => Stats.Correlation(own, shared)));
}
