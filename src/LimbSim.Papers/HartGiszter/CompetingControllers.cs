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

    public Spread LargerShortfallR2 => OfPairs(pair => pair.GateCeilingR2 - pair.GateR2, Enumerable.Max);

    /// <summary>Seed by seed.</summary>
    public Spread GateR2LostIn(ControllerScores other) =>
        new(GateR2.Values.Zip(other.GateR2.Values, (own, others) => own - others));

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

/// <summary>How well ICA recovers the two pulse trains, under each of the <see cref="ControllerVariants"/>.</summary>
/// <param name="Survey">On the curves' seeds, under the first variant.</param>
/// <param name="Example">The first seed, whole.</param>
internal sealed record ControllerResults(ControllerSurvey Survey, Experiment Example)
{
    /// <summary>The survey's best scenario, on fresh seeds.</summary>
    public required HartReading<ControllerScores>[] Best { get; init; }

    /// <summary>The scenario as it is.</summary>
    public required HartReading<ControllerScores>[] Quadrant { get; init; }

    /// <summary>With the most noise of both kinds.</summary>
    public required HartReading<ControllerScores>[] Noisy { get; init; }

    /// <summary>With the least noise, as are those below.</summary>
    public required HartReading<ControllerScores>[] QuietQuadrant { get; init; }

    public required HartReading<ControllerScores>[] Wide { get; init; }

    public required HartReading<ControllerScores>[] Opposite { get; init; }

    /// <summary>Under the first variant alone, at angles a little short of opposite.</summary>
    public required HartReading<ControllerScores>[] NearlyOpposite { get; init; }
}

/// <summary>Fig. 10: ICA on the torques of two competing controllers.</summary>
internal static class CompetingControllers
{
    public const string AngleChoice = "the angle between the targets";
    public const double WideDeg = 150;
    public const double OppositeDeg = 180;

    private static readonly double[] NearlyOppositeDeg = [177, 170];

    public static ControllerResults Measure(ControllerConditions conditions, Job job)
    {
        Scenario standard = conditions.Scenario;
        Scenario quiet = Quiet(conditions);
        SeedRange seeds = conditions.HeadlineSeeds;
        ControllerSurvey survey = Survey(conditions, job);

        HartReading<ControllerScores>[] Varied(string stage, Scenario scenario) =>
            Scored(stage, ControllerVariants.All.Select(each => each.With(each.Value(scenario))), seeds, job);

        // The best configuration is chosen on some seeds and measured on others, so that luck does not flatter it.
        Scenario chosen = survey.All.MaxBy(cell => cell.MeanGateR2)!.Scenario;
        SeedRange freshSeeds = conditions.CurveSeeds.Following(seeds.Count);
        var best = ControllerVariants.AtAnyPosture.Select(each => each.With(each.Value(chosen)));
        var nearlyOpposite = NearlyOppositeDeg.Select(degrees => new HartReading<Scenario>(
            AngleChoice,
            Invariant($"targets {degrees}° apart"),
            Apart(quiet, degrees)
        ));

        Scenario noisy = WithNoise(standard, conditions.Noises[^1], conditions.Noises[^1]);
        Scenario wide = Apart(quiet, WideDeg);
        Scenario opposite = Apart(quiet, OppositeDeg);
        Experiment example = Experiment.Run(standard with { Seed = seeds.First }, job.Cancellation);
        HartReading<ControllerScores>[] bestScores = Scored("the best configuration", best, freshSeeds, job);
        HartReading<ControllerScores>[] nearlyOppositeScores = Scored("nearly opposite", nearlyOpposite, seeds, job);
        return new(survey, example)
        {
            Best = bestScores,
            Quadrant = Varied("a quadrant apart", standard),
            Noisy = Varied("much noise", noisy),
            QuietQuadrant = Varied("little noise", quiet),
            Wide = Varied("wide apart", wide),
            Opposite = Varied("opposite", opposite),
            NearlyOpposite = nearlyOppositeScores,
        };
    }

    private static ControllerSurvey Survey(ControllerConditions conditions, Job job)
    {
        ControllerScores[] Over(string varied, IEnumerable<Scenario> scenarios) =>
            Scored(varied, [.. scenarios], conditions.CurveSeeds, job);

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

    private static HartReading<ControllerScores>[] Scored(
        string stage,
        IEnumerable<HartReading<Scenario>> readings,
        SeedRange seeds,
        Job job
    )
    {
        HartReading<Scenario>[] all = [.. readings];
        ControllerScores[] scores = Scored(stage, [.. all.Select(reading => reading.Value)], seeds, job);
        return [.. all.Zip(scores, (reading, own) => reading.With(own))];
    }

    private static ControllerScores[] Scored(string stage, Scenario[] scenarios, SeedRange seeds, Job job)
    {
        Score[][] scores = job.OverSeeds($"Fig. 10: {stage}", scenarios, seeds, (scenario, seed) =>
            ScoreOf(scenario with { Seed = seed }, job)
        );
        return [.. scenarios.Zip(scores, (scenario, own) => new ControllerScores(scenario, own))];
    }

    /// <summary>ICA sees the joint torques, as in the paper, even where muscles make them.</summary>
    private static Score ScoreOf(Scenario scenario, Job job)
    {
        Dataset dataset = Simulator.Run(scenario, job.Silent());
        Envelopes torques = Recipe.None.Apply(dataset.Torque!);
        SynergySet truth = new(weights: null, dataset.Truth.Drives, gates: dataset.Truth.Gates);
        Extraction found = Infomax
            .From(scenario.Analysis, scenario.Seed)
            .Extract(torques, truth.Rank, job.Cancellation);
        return Score.Of(found.Synergies, truth, torques.Data);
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
