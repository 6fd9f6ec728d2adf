namespace LimbSim.Papers;

/// <summary>One subject at one speed, with the muscles and the bursts' width varied in turn.</summary>
internal sealed record CountingConditions(Scenario Scenario, Recipe Recipe, SeedRange Seeds)
{
    public double SpeedKmh { get; init; } = 5;

    public int[] MuscleCounts { get; init; } = [12, 16, 20, 25];

    public double[] WidthsPercent { get; init; } = [8, 12, 16, 20];
}

/// <summary>The factors that each threshold counts over seeds, at one number of muscles or one width.</summary>
internal sealed record FactorCounts(double Level, Spread AbovePapers, Spread AboveKaisers);

/// <summary>The counts, and how often Bartlett's test finds shared patterns in unrelated waveforms.</summary>
internal sealed record CountingResults(FactorCounts[] ByMuscles, FactorCounts[] ByWidth, double BartlettAlarmsPercent)
{
    public FactorCounts WithMuscles(int count) => ByMuscles.Single(counts => counts.Level == count);

    public FactorCounts WithWidth(double percent) => ByWidth.Single(counts => counts.Level == percent);
}

/// <summary>What the eigenvalue thresholds count, and what Bartlett's test makes of unrelated waveforms.</summary>
internal static class FactorCounting
{
    public const int NullDraws = 200;
    public const int NullMuscles = 16;
    public const double NullLowPassHz = 15;

    /// <summary>A waveform lasts one second, so this is also its rate in hertz.</summary>
    public const int NullPoints = 200;

    private const int NullFilterOrder = 4;
    private const double BartlettLevel = 0.001;

    public static CountingResults Measure(CountingConditions conditions, Job job)
    {
        GaitSettings gait = conditions.Scenario.Gait! with { SpeedsKmh = [conditions.SpeedKmh], SupportsPercent = [] };
        Scenario walking = conditions.Scenario with { Gait = gait };

        CycleFactors FactorsOf(Scenario scenario, long seed)
        {
            Dataset dataset = Simulator.Run(scenario with { Seed = seed }, job.Silent());
            return FiveFactors.Of(MeanCycle.In(conditions.Recipe.Apply(dataset.Emg)));
        }

        FactorCounts[] Vary(string stage, double[] levels, Func<double, Scenario> scenarioAt)
        {
            Scenario[] scenarios = [.. levels.Select(scenarioAt)];
            return [.. levels.Zip(job.OverSeeds(stage, scenarios, conditions.Seeds, FactorsOf), CountsAt)];
        }

        FactorCounts[] byMuscles = Vary("Varying the muscles", [.. conditions.MuscleCounts], count =>
            walking with
            {
                Muscles = new() { Count = (int)count },
            }
        );
        FactorCounts[] byWidth = Vary("Varying the bursts' width", conditions.WidthsPercent, width =>
            walking with
            {
                Gait = gait with { FwhmPercent = width },
            }
        );
        return new(byMuscles, byWidth, BartlettAlarmsPercent(conditions.Seeds.First));
    }

    private static FactorCounts CountsAt(double level, CycleFactors[] runs)
    {
        Spread Above(double least) => Spread.Of(runs, factors => factors.CountAbove(least));

        return new(level, Above(FiveFactors.LeastEigenvalue), Above(FiveFactors.KaiserEigenvalue));
    }

    private static double BartlettAlarmsPercent(long seed)
    {
        var random = new RandomStream(seed, "unrelated-waveforms");
        SectionFilter lowPass = Butterworth.LowPass(NullFilterOrder, NullLowPassHz, NullPoints);
        int alarms = 0;
        for (int draw = 0; draw < NullDraws; draw++)
        {
            double[][] waveforms = [.. Enumerable.Range(0, NullMuscles).Select(_ => SmoothNoise(random, lowPass))];
            if (Adequacy.Of(waveforms).Bartlett.P < BartlettLevel)
            {
                alarms++;
            }
        }

        return 100.0 * alarms / NullDraws;
    }

    private static double[] SmoothNoise(RandomStream random, SectionFilter lowPass)
    {
        // Only the middle third is kept, clear of the filter's edges.
        double[] noise = random.Normals(3 * NullPoints);
        lowPass.ZeroPhase(noise);
        return noise[NullPoints..^NullPoints];
    }
}
