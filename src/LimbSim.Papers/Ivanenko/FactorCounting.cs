namespace LimbSim.Papers;

/// <summary>One subject at Winter's cadence, with each body and each number of muscles.</summary>
internal sealed record CountingConditions(ReadingOf<Scenario>[] Bodies, SeedRange Seeds)
{
    public int[] MuscleCounts { get; init; } = [12, 16, 20, 25];

    /// <summary>The share of its amplitude that each electrode passes to each neighbour.</summary>
    public double Crosstalk { get; init; } = 0.2;
}

/// <summary>The factors of one record, filtered in three ways.</summary>
/// <param name="Own">At 15 Hz, as the paper's own records were.</param>
/// <param name="Winters">At 3 Hz.</param>
/// <param name="WintersGently">At 3 Hz with half the order, which the paper does not give.</param>
internal sealed record FilteredFactors(CycleFactors Own, CycleFactors Winters, CycleFactors WintersGently);

/// <summary>Both are by body and seed.</summary>
/// <param name="ByMuscles">The factors at each number of muscles.</param>
/// <param name="CrosstalkCorrelations">The lowest r between a factor with cross-talk and without.</param>
internal sealed record CountingResults(
    IReadOnlyDictionary<int, ReadingOf<FilteredFactors[]>[]> ByMuscles,
    ReadingOf<double[]>[] CrosstalkCorrelations
);

/// <summary>What the eigenvalue thresholds count, and what cross-talk does to the factors.</summary>
internal static class FactorCounting
{
    private const double SpeedKmh = 5;
    private const int GentleOrder = 2;

    public static CountingResults Measure(CountingConditions conditions, Job job)
    {
        ReadingOf<Scenario>[] bodies = [.. conditions.Bodies.Select(body => body.With(AtOneSpeed(body.Value)))];

        ReadingOf<FilteredFactors[]>[] WithMuscles(int count) =>
            job.OverReadings(
                Invariant($"Counting factors in {count} muscles"),
                bodies,
                conditions.Seeds,
                (body, seed) => Filtered(body with { Seed = seed, Muscles = body.Muscles with { Count = count } }, job)
            );

        ReadingOf<double[]>[] crosstalk = job.OverReadings(
            "Adding cross-talk",
            bodies,
            conditions.Seeds,
            (body, seed) => LowestCorrelation(body with { Seed = seed }, conditions.Crosstalk, job)
        );
        return new(conditions.MuscleCounts.ToDictionary(count => count, WithMuscles), crosstalk);
    }

    private static Scenario AtOneSpeed(Scenario body) =>
        body with
        {
            Gait = body.Gait! with { SpeedsKmh = [SpeedKmh], SupportsPercent = [], FastestCycleS = WinterData.CycleS },
        };

    private static FilteredFactors Filtered(Scenario scenario, Job job)
    {
        Recording emg = Simulator.Run(scenario, job.Silent()).Emg;
        Recipe winters = Recipe.Ivanenko with { LowPassHz = WinterData.LowPassHz };
        Recipe gentle = winters with { FilterOrder = GentleOrder };
        return new(FactorsOf(emg, Recipe.Ivanenko), FactorsOf(emg, winters), FactorsOf(emg, gentle));
    }

    private static double LowestCorrelation(Scenario clean, double crosstalk, Job job)
    {
        CycleFactors Run(Scenario scenario) => FactorsOf(Simulator.Run(scenario, job.Silent()).Emg, Recipe.Ivanenko);

        CycleFactors without = Run(clean);
        CycleFactors mixed = Run(clean with { Recording = clean.Recording with { Crosstalk = crosstalk } });
        return without.Scores.Zip(mixed.MatchedTo(without).Scores, (one, other) => Stats.Correlation(one, other)).Min();
    }

    private static CycleFactors FactorsOf(Recording emg, Recipe recipe) =>
        FiveFactors.Of(MeanCycle.In(recipe.Apply(emg)));
}
