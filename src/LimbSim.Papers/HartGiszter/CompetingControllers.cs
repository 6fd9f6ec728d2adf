namespace LimbSim.Papers;

/// <summary>The experiment of Fig. 10, and the levels over which it is varied.</summary>
/// <param name="Scenario">Two controllers, with their targets a quadrant apart.</param>
/// <param name="HeadlineSeeds">For the claims.</param>
/// <param name="CurveSeeds">For each cell of the maps and curves.</param>
internal sealed record ControllerConditions(Scenario Scenario, SeedRange HeadlineSeeds, SeedRange CurveSeeds)
{
    /// <summary>Shares of the signal, rising.</summary>
    public double[] Noises { get; init; } = [0.01, 0.05, 0.1, 0.2];

    public double[] SeparationsDeg { get; init; } = [15, 30, 45, 60, 90, 120, 150, 165, 180];

    public double[] ShouldersDeg { get; init; } = [35, 55, 75, 95];

    public double[] ElbowsDeg { get; init; } = [130, 100, 70, 40];
}

/// <summary>One scenario's scores, by seed.</summary>
internal sealed record ControllerScores(Scenario Scenario, Score[] Scores)
{
    public double? MeanGateR2 => Scores.Average(score => score.GateR2);

    public Spread GateR2 => Spread.Of(Scores, score => score.GateR2);

    public Spread CeilingR2 => Spread.Of(Scores, score => score.GateCeilingR2);

    public Spread WorseGateR2 => OfPairs(pair => pair.GateR2, Enumerable.Min);

    public Spread BetterGateR2 => OfPairs(pair => pair.GateR2, Enumerable.Max);

    public Spread LargerShortfallR2 => OfPairs(pair => pair.GateCeilingR2 - pair.GateR2, Enumerable.Max);

    private Spread OfPairs(Func<SynergyPair, double?> measure, Func<IEnumerable<double?>, double?> choose) =>
        Spread.Of(Scores, score => choose(score.Pairs.Select(measure)));
}

/// <summary>The scenario varied in one respect at a time. Maps run row by row.</summary>
/// <param name="ByNoise">Signal-dependent noise falls from row to row, and sensor noise rises along each.</param>
/// <param name="BySeparation">With the scenario's own noise.</param>
/// <param name="QuietBySeparation">With the least noise.</param>
/// <param name="QuietByPosture">With the least noise, and a row for each angle of the elbow.</param>
internal sealed record ControllerSurvey(
    ControllerScores[] ByNoise,
    ControllerScores[] BySeparation,
    ControllerScores[] QuietBySeparation,
    ControllerScores[] QuietByPosture
)
{
    public ControllerScores[] All => [.. ByNoise, .. BySeparation, .. QuietBySeparation, .. QuietByPosture];
}

/// <summary>How well ICA recovers the two pulse trains.</summary>
/// <param name="Survey">On the curves' seeds.</param>
/// <param name="Best">The survey's best scenario, on fresh seeds.</param>
/// <param name="Quadrant">The scenario as it is.</param>
/// <param name="Opposite">With opposite targets and the least noise.</param>
/// <param name="Logistic">With the paper's density.</param>
/// <param name="Example">The first seed, whole.</param>
internal sealed record ControllerResults(
    ControllerSurvey Survey,
    ControllerScores Best,
    ControllerScores Quadrant,
    ControllerScores Opposite,
    ControllerScores Logistic,
    Experiment Example
);

/// <summary>Fig. 10: ICA on the torques of two competing controllers.</summary>
internal static class CompetingControllers
{
    private const double OppositeDeg = 180;

    public static ControllerResults Measure(ControllerConditions conditions, Job job)
    {
        Scenario standard = conditions.Scenario;
        SeedRange seeds = conditions.HeadlineSeeds;
        ControllerSurvey survey = Survey(conditions, job);

        // The best configuration is chosen on some seeds and measured on others, so that luck does not flatter it.
        Scenario chosen = survey.All.MaxBy(cell => cell.MeanGateR2)!.Scenario;
        SeedRange freshSeeds = conditions.CurveSeeds.Following(seeds.Count);
        ControllerScores best = Scored("Fig. 10: the best configuration", [chosen], freshSeeds, job)[0];

        Scenario opposite = Apart(Quiet(conditions), OppositeDeg);
        Scenario logistic = standard with { Analysis = standard.Analysis with { Density = IcaDensity.Logistic } };
        ControllerScores[] headline = Scored(
            "Fig. 10: a quadrant apart and opposite",
            [standard, opposite, logistic],
            seeds,
            job
        );

        Experiment example = Experiment.Run(standard with { Seed = seeds.First }, job.Cancellation);
        return new(survey, best, Quadrant: headline[0], Opposite: headline[1], Logistic: headline[2], example);
    }

    private static ControllerSurvey Survey(ControllerConditions conditions, Job job)
    {
        ControllerScores[] Over(string varied, IEnumerable<Scenario> scenarios) =>
            Scored($"Fig. 10: {varied}", [.. scenarios], conditions.CurveSeeds, job);

        IEnumerable<Scenario> Separations(Scenario scenario) =>
            conditions.SeparationsDeg.Select(degrees => Apart(scenario, degrees));

        return new(
            Over("noise", Noises(conditions)),
            Over("targets", Separations(conditions.Scenario)),
            Over("targets, with little noise", Separations(Quiet(conditions))),
            Over("postures", Postures(conditions))
        );
    }

    private static IEnumerable<Scenario> Noises(ControllerConditions conditions) =>
        from motor in conditions.Noises.Reverse()
        from sensor in conditions.Noises
        select WithNoise(conditions.Scenario, motor, sensor);

    private static IEnumerable<Scenario> Postures(ControllerConditions conditions)
    {
        Scenario quiet = Quiet(conditions);
        return from elbowDeg in conditions.ElbowsDeg
            from shoulderDeg in conditions.ShouldersDeg
            select quiet with
            {
                Limb = quiet.Limb with { RestDeg = new(shoulderDeg, elbowDeg) },
            };
    }

    private static ControllerScores[] Scored(string stage, Scenario[] scenarios, SeedRange seeds, Job job)
    {
        Score[][] scores = job.OverSeeds(stage, scenarios, seeds, (scenario, seed) =>
            Experiment.ForScores(scenario with { Seed = seed }, job).Estimates[0].Score
        );
        return [.. scenarios.Zip(scores, (scenario, own) => new ControllerScores(scenario, own))];
    }

    private static Scenario Quiet(ControllerConditions conditions) =>
        WithNoise(conditions.Scenario, conditions.Noises[0], conditions.Noises[0]);

    private static Scenario WithNoise(Scenario scenario, double motor, double sensor) =>
        scenario with
        {
            Noise = scenario.Noise with { SignalDependent = motor, Sensor = sensor },
        };

    private static Scenario Apart(Scenario scenario, double degrees) =>
        scenario with
        {
            Controllers = scenario.Controllers with { SeparationDeg = degrees },
        };
}
