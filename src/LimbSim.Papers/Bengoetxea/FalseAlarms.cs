namespace LimbSim.Papers;

/// <summary>Each seed is one subject, who draws every eight <paramref name="Repetitions"/> times.</summary>
internal sealed record FalseAlarmConditions(SeedRange Subjects, int Repetitions);

/// <summary>One subject's tests, in none of which there is anything to find.</summary>
/// <param name="Tests">Odd against even repetitions, for each eight and component.</param>
/// <param name="Normality">Of samples that are normal.</param>
internal sealed record FalseAlarmTests(LoadingTest[] Tests, TestResult[] Normality)
{
    public IEnumerable<double> ManovaPs => Tests.Select(test => test.OfMovements.P);

    public IEnumerable<double> AnovaPs => Tests.SelectMany(test => test.ByMuscle).Select(anova => anova.Test.P);

    public IEnumerable<double> NormalityPs => Normality.Select(test => test.P);
}

/// <summary>How often the paper's tests find a difference between repetitions of the very same eight.</summary>
internal static class FalseAlarms
{
    /// <summary>The number of the paper's frontal eights.</summary>
    private const int NormalSampleSize = 54;

    private const int NormalSamples = 200;

    public static FalseAlarmTests[] Measure(FalseAlarmConditions conditions, Job job) =>
        job.OverSeeds("Counting false alarms", conditions.Subjects, seed =>
            Run(seed, conditions.Repetitions, job.Silent())
        );

    public static FalseAlarmTests Run(long seed, int repetitions, Job job)
    {
        Scenario subject = Bengoetxea2015.Subject(seed);
        Scenario repeating = subject with { FigureEight = subject.FigureEight! with { Repetitions = repetitions } };
        Envelopes envelopes = Recipe.Bengoetxea.Apply(Simulator.Run(repeating, job).Emg);
        var analysis = new MovementAnalysis(envelopes, Recipe.Bengoetxea, seed, job);

        MovementContrast byEight = MovementContrast.By("eight", analysis.Movements, EightOf);
        LoadingTest[] tests = [.. byEight.Groups.Select(OddAgainstEven).SelectMany(analysis.Test)];
        return new(tests, TestNormalSamples(seed));
    }

    /// <summary>Reaches have no name, which leaves them out of the contrast.</summary>
    private static string EightOf(Movement movement) => movement.IsEight ? movement.Task + movement.Condition : "";

    private static MovementContrast OddAgainstEven(int[] repetitions)
    {
        int[] odd = [.. repetitions.Where((_, index) => index % 2 == 0)];
        int[] even = [.. repetitions.Where((_, index) => index % 2 == 1)];
        return new("repetition", ["odd", "even"], [odd, even]);
    }

    private static TestResult[] TestNormalSamples(long seed)
    {
        var random = new RandomStream(seed, "normal-samples");
        return
        [
            .. Enumerable
                .Range(0, NormalSamples)
                .Select(_ => Normality.KolmogorovSmirnov(random.Normals(NormalSampleSize))),
        ];
    }
}
