namespace LimbSim.Papers;

/// <summary>How often the paper's tests find a difference between repetitions of the very same eight.</summary>
internal static class FalseAlarms
{
    private const int Subjects = 6,
        Repetitions = 16;

    public static PaperSection Test(long seed, Job job)
    {
        (LoadingTest[] Tests, TestResult[] Normality)[] subjects = job.Map("Counting false alarms", Subjects, i =>
            Run(seed + i, Repetitions, job.Silent())
        );
        Spread Percent(Func<(LoadingTest[] Tests, TestResult[] Normality), IEnumerable<double>> ps, double level) =>
            Spread.Of(subjects, subject => ps(subject).Average(p => p < level ? 100.0 : 0));
        double[] sorted = Stats.Sorted([
            .. subjects.SelectMany(subject => subject.Tests).Select(test => test.OfMovements.P),
        ]);
        return new(
            "False alarms",
            [
                Invariant(
                    $"{Subjects} subjects drew each of the 16 eights {Repetitions} times. For each eight and each of the six components, the odd repetitions were tested against the even ones: {sorted.Length} MANOVAs where nothing differs but chance. Tests of one eight share their data, so the rates are less certain than that count suggests."
                ),
            ],
            [
                Claim.Judged(
                    "MANOVA's false alarms at p < 0.05",
                    ClaimKind.Method,
                    "5% nominal",
                    Percent(subject => subject.Tests.Select(test => test.OfMovements.P), 0.05),
                    "F1",
                    "%",
                    least: 2,
                    most: 8
                ),
                Claim.Judged(
                    "MANOVA's false alarms at the paper's p < 0.01",
                    ClaimKind.Method,
                    "1% nominal",
                    Percent(subject => subject.Tests.Select(test => test.OfMovements.P), LoadingTest.Level),
                    "F1",
                    "%",
                    most: 2.5
                ),
                Claim.Judged(
                    "Each muscle's ANOVA: false alarms at p < 0.05",
                    ClaimKind.Method,
                    "5% nominal",
                    Percent(
                        subject => subject.Tests.SelectMany(test => test.ByMuscle).Select(anova => anova.Test.P),
                        0.05
                    ),
                    "F1",
                    "%",
                    least: 2,
                    most: 8
                ),
                Claim.Judged(
                    "Kolmogorov-Smirnov's false alarms at p < 0.05, on normal numbers",
                    ClaimKind.Method,
                    "5% nominal",
                    Percent(subject => subject.Normality.Select(test => test.P), 0.05),
                    "F1",
                    "%",
                    least: 2,
                    most: 8
                ) with
                {
                    Note =
                        "Samples of 54, the number of the paper's frontal eights. The normal is fitted to the sample that it is tested on, which makes the test lenient.",
                },
            ],
            [
                new(
                    "false-alarms",
                    "The share of MANOVAs below each p value, where no difference is planted.",
                    new Panel(
                        "",
                        "p",
                        "Share of tests",
                        Curve.Guide("Nominal", 0, 0, 1, 1),
                        new("Measured", sorted, Vectors.Scaled(Curve.Steps(sorted.Length, 1), 1.0 / sorted.Length))
                        {
                            Kind = CurveKind.Line,
                            Role = CurveRole.Estimate,
                        }
                    )
                ),
            ]
        );
    }

    public static (LoadingTest[] Tests, TestResult[] Normality) Run(long seed, int repetitions, Job job)
    {
        Scenario scenario = Bengoetxea2015.Subject(seed);
        Recording emg = Simulator
            .Run(scenario with { FigureEight = scenario.FigureEight! with { Repetitions = repetitions } }, job)
            .Emg;
        var analysis = new MovementAnalysis(Recipe.Bengoetxea.Apply(emg), Recipe.Bengoetxea, seed, job);
        LoadingTest[] tests =
        [
            .. MovementContrast
                .By("eight", analysis.Movements, movement => movement.IsEight ? movement.Task + movement.Condition : "")
                .Groups.SelectMany(same =>
                    analysis.Test(
                        new(
                            "repetition",
                            ["odd", "even"],
                            [
                                [.. same.Where((_, i) => i % 2 == 0)],
                                [.. same.Where((_, i) => i % 2 == 1)],
                            ]
                        )
                    )
                ),
        ];
        var random = new RandomStream(seed, "normal-samples");
        return (tests, [.. Enumerable.Range(0, 200).Select(_ => Normality.KolmogorovSmirnov(random.Normals(54)))]);
    }
}
