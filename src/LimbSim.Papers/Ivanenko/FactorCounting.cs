namespace LimbSim.Papers;

/// <summary>What the eigenvalue thresholds count, and what Bartlett's test makes of unrelated waveforms.</summary>
internal static class FactorCounting
{
    private const int Seeds = 10,
        NullDraws = 200,
        NullMuscles = 16,
        Points = 200;
    private const double Least = IvanenkoRecipe.LeastEigenvalue;

    private static readonly double[] MuscleCounts = [12, 16, 20, 25],
        WidthsPercent = [8, 12, 16, 20];

    public static PaperSection Test(long seed, Job job)
    {
        Scenario scenario = Scenario.BuiltIn("gait");
        GaitSettings gait = scenario.Gait! with { SpeedsKmh = [5], SupportsPercent = [] };
        CycleFactors[][] Run(string stage, double[] levels, Func<double, Scenario> at) =>
            job.OverSeeds(stage, levels, seed, Seeds, (level, each) =>
                Ivanenko2004.FiveOf(
                    MeanCycle.In(Recipe.Ivanenko.Apply(Simulator.Run(at(level) with { Seed = each }, job.Silent()).Emg))
                )
            );
        CycleFactors[][] byMuscles = Run("Varying the muscles", MuscleCounts, count =>
            scenario with
            {
                Gait = gait,
                Muscles = new() { Count = (int)count },
            }
        );
        CycleFactors[][] byWidth = Run("Varying the bursts' width", WidthsPercent, width =>
            scenario with
            {
                Gait = gait with { FwhmPercent = width },
            }
        );
        Claim Finds(string text, ClaimKind kind, string published, CycleFactors[] runs) =>
            Claim.Judged(text, kind, published, Counts(runs, Least), "F1", least: 4.5, most: 5.5);
        return new(
            "How many factors the thresholds count",
            [
                Invariant(
                    $"One subject walked at 5 km/h, on {Seeds} seeds. The fifth eigenvalue shrinks as the bursts widen and overlap, and grows with the number of muscles, so what a threshold counts depends on both. The scenario's width of {gait.FwhmPercent}% is our choice, as the paper gives none."
                ),
                Invariant(
                    $"Bartlett's test was given {NullDraws} sets of {NullMuscles} independent noises, each one second of {Points} points low-passed at 15 Hz."
                ),
            ],
            [
                Finds("A threshold of 0.5 finds all five factors, in 25 muscles", ClaimKind.Method, "5", byMuscles[^1]),
                Finds("It does in 16 muscles", ClaimKind.Method, "5", byMuscles[1]),
                Finds("It does in 12 muscles", ClaimKind.Method, "5", byMuscles[0]),
                Claim.Judged(
                    "A threshold of 1 misses the fifth, in 16 muscles",
                    ClaimKind.Method,
                    "4",
                    Counts(byMuscles[1], 1),
                    "F1",
                    most: 4.5
                ) with
                {
                    Note = "The paper saw this in data low-passed at 3 Hz, which widens the bursts.",
                },
                Claim.Judged(
                    "It misses it in 25 muscles too",
                    ClaimKind.Method,
                    "4",
                    Counts(byMuscles[^1], 1),
                    "F1",
                    most: 4.5
                ),
                Finds(
                    "A threshold of 0.5 finds five bursts that are 16% of the cycle wide",
                    ClaimKind.OurCheck,
                    "",
                    byWidth[2]
                ),
                Claim.Judged(
                    "A significant Bartlett's test shows shared patterns: unrelated waveforms with p < 0.001",
                    ClaimKind.Method,
                    "assumed",
                    new([FalseAlarmsPercent(seed)]),
                    "F0",
                    "%",
                    most: 5
                ),
            ],
            [
                new(
                    "counts",
                    "Factors counted where five are planted: mean and range over seeds.",
                    Plot("Muscles", MuscleCounts, byMuscles),
                    Plot("Burst width (% of cycle)", WidthsPercent, byWidth)
                ),
            ]
        );
    }

    private static Spread Counts(CycleFactors[] runs, double least) =>
        Spread.Of(runs, factors => factors.CountAbove(least));

    private static Panel Plot(string xTitle, double[] levels, CycleFactors[][] runs) =>
        new(
            "",
            xTitle,
            "Factors",
            Curve.Guide("Planted", levels[0], Ivanenko2004.FactorCount, levels[^1], Ivanenko2004.FactorCount),
            Curve.Of("Eigenvalues above 0.5", levels, runs.Select(each => Counts(each, Least))),
            Curve.Of("Above 1", levels, runs.Select(each => Counts(each, 1)), 1)
        )
        {
            YRange = (2, 7),
        };

    private static double FalseAlarmsPercent(long seed)
    {
        var random = new RandomStream(seed, "unrelated-waveforms");
        SectionFilter lowPass = Butterworth.LowPass(4, 15, Points);
        double[] Waveform()
        {
            // Only the middle is kept, clear of the filter's edges.
            double[] noise = random.Normals(3 * Points);
            lowPass.ZeroPhase(noise);
            return noise[Points..^Points];
        }

        return 100.0
            * Enumerable
                .Range(0, NullDraws)
                .Count(_ =>
                    Adequacy.Of([.. Enumerable.Range(0, NullMuscles).Select(_ => Waveform())]).Bartlett.P < 0.001
                )
            / NullDraws;
    }
}
