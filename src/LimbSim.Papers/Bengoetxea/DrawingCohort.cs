namespace LimbSim.Papers;

/// <summary>Each seed is one subject.</summary>
internal sealed record DrawingConditions(Scenario Scenario, Recipe Recipe, SeedRange Subjects);

/// <summary>What the paper's analysis makes of a cohort's movements, under one reading.</summary>
/// <param name="Name">The reading's.</param>
/// <param name="Choice">How it departs from the first.</param>
/// <param name="Analysis">Of all the subjects' recordings, joined.</param>
/// <param name="Modules">For each movement.</param>
internal sealed record DrawingResults(string Name, string Choice, MovementAnalysis Analysis, ModuleRecovery[] Modules)
{
    /// <summary>The tests of PC1 to PC3, by the name of the contrast.</summary>
    public IReadOnlyDictionary<string, LoadingTest[]> Contrasts { get; } =
        Analysis.Contrasts.ToDictionary(
            contrast => contrast.Name,
            contrast => contrast.Test(Analysis.Movements, Analysis.Principal)
        );

    public LoadingDispersion Dispersion { get; } = LoadingDispersion.Of(Analysis);

    public Spread BySubject(Func<ModuleRecovery, double> measure) =>
        Spread.Of(Modules.GroupBy(movement => movement.Subject), own => own.Average(measure));

    /// <summary>
    /// The standard deviation of the subjects' mean loadings, averaged over muscles and principal components.
    /// </summary>
    public double SpreadBetweenSubjects()
    {
        IEnumerable<double> DeviationsIn(double[][] loadings)
        {
            double[][] means =
            [
                .. Analysis
                    .Movements.Index()
                    .GroupBy(each => each.Item.Subject, each => loadings[each.Index])
                    .Select(LoadingClusters.MeanOf),
            ];
            double toSample = Math.Sqrt(means.Length / (means.Length - 1.0));
            return Vectors.Transpose(means).Select(muscle => toSample * Stats.StandardDeviation(muscle));
        }

        return Analysis.Principal.Loadings.SelectMany(DeviationsIn).Average();
    }
}

/// <summary>The paper's experiment under each reading.</summary>
/// <param name="Eights">The hand's paths in the first, by subject.</param>
/// <param name="Readings">Those that change the principal components.</param>
/// <param name="RawVarimax">The first, with the other kind of rotation.</param>
internal sealed record DrawingReadings(HandPath[][] Eights, DrawingResults[] Readings, DrawingResults RawVarimax);

/// <summary>The paper's experiment: several subjects draw eights and reach, and each movement is factorised.</summary>
internal static class DrawingCohort
{
    // Of the logarithm of each weight; four times the scenario's own.
    private const double WideVariation = 0.4;

    // With the wide variation, this comes near both of the paper's figures for its people.
    private const double OwnActivityTimes = 3;

    // A stage with a time constant of 20 ms has its corner here.
    private const double SmootherLowPassHz = 8;

    public static DrawingReadings Measure(DrawingConditions conditions, Job job)
    {
        Scenario usual = conditions.Scenario;
        Scenario unlike = usual with { Synergies = usual.Synergies with { Variation = WideVariation } };
        Scenario[] scenarios =
        [
            usual,
            unlike,
            UntidyMuscles.AddTo(usual),
            UntidyMuscles.AddTo(unlike, OwnActivityTimes),
        ];
        Dataset[][] cohorts = job.OverSeeds("Drawing eights", scenarios, conditions.Subjects, (scenario, seed) =>
            Simulator.Run(scenario with { Seed = seed }, job.Silent())
        );

        Recipe recipe = conditions.Recipe;
        DrawingResults[] readings =
        [
            Analyze("tidy subjects, who differ little", "", cohorts[0], recipe),
            Analyze("tidy subjects, who differ more", "how much the subjects differ", cohorts[1], recipe),
            Analyze("lifelike subjects, who differ little", "the body", cohorts[2], recipe),
            Analyze("untidier subjects, who differ more", "the body", cohorts[3], recipe),
            Analyze(
                "the first, smoothed at 8 Hz",
                "the smoothing",
                cohorts[0],
                recipe with
                {
                    LowPassHz = SmootherLowPassHz,
                }
            ),
        ];
        DrawingResults rawVarimax = Analyze(
            "the first, without Kaiser's normalisation",
            "the kind of varimax",
            cohorts[0],
            recipe,
            normalizesRows: false
        );
        return new([.. cohorts[0].Select(DrawingTruth.Eights)], readings, rawVarimax);

        DrawingResults Analyze(string name, string choice, Dataset[] datasets, Recipe used, bool normalizesRows = true)
        {
            Envelopes envelopes = used.Apply([.. datasets.Select(dataset => dataset.Emg)]);
            var analysis = new MovementAnalysis(envelopes, used, conditions.Subjects.First, job, normalizesRows);
            return new(name, choice, analysis, RecoveryOfEach(analysis, datasets, envelopes));
        }
    }

    private static ModuleRecovery[] RecoveryOfEach(MovementAnalysis analysis, Dataset[] datasets, Envelopes envelopes)
    {
        ModuleRecovery RecoveryIn(Movement movement, int index)
        {
            double[][] loadings = [.. analysis.Principal.Loadings.Select(cluster => cluster[index])];
            return ModuleRecovery.Of(movement, loadings, datasets[movement.Subject].Truth.Weights!, envelopes);
        }

        return [.. analysis.Movements.Select(RecoveryIn)];
    }
}
