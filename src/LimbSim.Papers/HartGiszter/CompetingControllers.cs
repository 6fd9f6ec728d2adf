namespace LimbSim.Papers;

/// <summary>Fig. 10: ICA on the torques of two competing controllers.</summary>
internal static class CompetingControllers
{
    private const int HeadlineSeeds = 10,
        CurveSeeds = 3;

    private static readonly double[] Noises = [0.01, 0.05, 0.1, 0.2],
        SeparationsDeg = [15, 30, 45, 60, 90, 120, 150, 165, 180];
    private static readonly double[] ShouldersDeg = [35, 55, 75, 95],
        ElbowsDeg = [130, 100, 70, 40];

    public static PaperSection Test(long seed, Job job)
    {
        Scenario standard = Scenario.BuiltIn("competing-controllers"),
            quiet = WithNoise(standard, Noises[0], Noises[0]);
        Scenario[] byNoise =
        [
            .. Noises.Reverse().SelectMany(motor => Noises.Select(sensor => WithNoise(standard, motor, sensor))),
        ];
        Scenario[] bySeparation =
        [
            .. new[] { standard, quiet }.SelectMany(scenario =>
                SeparationsDeg.Select(degrees => Apart(scenario, degrees))
            ),
        ];
        Scenario[] byPosture =
        [
            .. ElbowsDeg.SelectMany(elbow =>
                ShouldersDeg.Select(shoulder =>
                    quiet with
                    {
                        Limb = quiet.Limb with { RestDeg = new(shoulder, elbow) },
                    }
                )
            ),
        ];
        Scenario[] explored = [.. byNoise, .. bySeparation, .. byPosture];
        Score[][] scores = job.OverSeeds(
            "Fig. 10: noise, targets and postures",
            explored,
            seed,
            CurveSeeds,
            (scenario, each) => Scored(scenario, each, job)
        );

        // The best configuration is chosen on some seeds and measured on others, so that luck does not flatter it.
        Scenario best = explored.Zip(scores).MaxBy(pair => pair.Second.Average(score => score.GateR2)).First;
        Score[] confirmed = job.OverSeeds(
            "Fig. 10: the best configuration",
            [best],
            seed + CurveSeeds,
            HeadlineSeeds,
            (scenario, each) => Scored(scenario, each, job)
        )[0];
        Score[][] headline = job.OverSeeds(
            "Fig. 10: a quadrant apart and opposite",
            [
                standard,
                Apart(quiet, 180),
                standard with
                {
                    Analysis = standard.Analysis with { Density = IcaDensity.Logistic },
                },
            ],
            seed,
            HeadlineSeeds,
            (scenario, each) => Scored(scenario, each, job)
        );
        Experiment example = Experiment.Run(standard with { Seed = seed }, job.Cancellation);
        return new(
            "Fig. 10: two competing controllers",
            [
                Invariant(
                    $"The scenario is competing-controllers: Infomax on the two torques, scored against each pulse train. The paper's appendix with its parameters is not available, so the arm and gains are ours. We read its angular distance as the angle between the targets as seen from the rest posture, in joint space. Claims use {HeadlineSeeds} seeds, and maps and curves {CurveSeeds}."
                ),
                "The linear ceiling is the r² of the best linear read-out of each gate from the torques. Where ICA meets it, what is lost is lost to the arm: opposite targets pull along one line, so two torques cannot tell them apart. The rest posture hardly matters here, since the gains and targets are set in joint space and passive stiffness outweighs inertia.",
            ],
            Claims(headline[0], headline[1], headline[2], best, confirmed, scores[..byNoise.Length]),
            [
                Traces(example),
                ForceFields.Of("force-fields", example.Dataset),
                Separation(scores[byNoise.Length..^byPosture.Length]),
                Maps(
                    "noise",
                    "Targets a quadrant apart, under each kind of noise.",
                    "Sensor noise (%)",
                    "Signal-dependent noise (%)",
                    Percents(Noises),
                    Percents(Noises.Reverse()),
                    scores[..byNoise.Length]
                ),
                Maps(
                    "postures",
                    "Targets a quadrant apart, with 1% noise, about rest postures across the workspace.",
                    "Shoulder at rest (°)",
                    "Elbow at rest (°)",
                    Texts(ShouldersDeg),
                    Texts(ElbowsDeg),
                    scores[^byPosture.Length..]
                ),
            ]
        );
    }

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

    private static Score Scored(Scenario scenario, long seed, Job job) =>
        Experiment.ForScores(scenario with { Seed = seed }, job).Estimates[0].Score;

    private static string[] Texts(IEnumerable<double> values) => [.. values.Select(value => Invariant($"{value:G4}"))];

    private static string[] Percents(IEnumerable<double> shares) => Texts(shares.Select(share => 100 * share));

    private static string Ceiling(Score[] scores) =>
        $"Linear ceiling: {Spread.Of(scores, score => score.GateCeilingR2).Text("F2")}.";

    private static Claim[] Claims(
        Score[] quadrant,
        Score[] opposite,
        Score[] logistic,
        Scenario best,
        Score[] confirmed,
        Score[][] byNoise
    )
    {
        static double? Worse(Score score) => score.Pairs.Min(pair => pair.GateR2);
        string conditions = Invariant(
            $"At rest {best.Limb.RestDeg.Shoulder}°, {best.Limb.RestDeg.Elbow}°; targets {best.Controllers.SeparationDeg}° apart; noise {100 * best.Noise.SignalDependent}% and {100 * best.Noise.Sensor}%; on fresh seeds."
        );
        Score[] noisiest = byNoise.MinBy(scores => scores.Average(score => score.GateR2))!;
        return
        [
            Claim.Judged(
                "ICA recovers both pulse trains: r² of the worse one",
                ClaimKind.Method,
                "0.80 and 0.83",
                Spread.Of(quadrant, Worse),
                "F2",
                least: 0.8
            ) with
            {
                Note = $"Targets a quadrant apart and 10% noise, which are our conditions. {Ceiling(quadrant)}",
            },
            Claim.Judged(
                "The same, with the paper's logistic density",
                ClaimKind.Method,
                "0.80 and 0.83",
                Spread.Of(logistic, Worse),
                "F2",
                least: 0.8
            ) with
            {
                Note = "The other rows use our skewed density.",
            },
            Claim.Judged(
                "ICA reaches the linear ceiling: the larger shortfall in r²",
                ClaimKind.OurCheck,
                "",
                Spread.Of(quadrant, score => score.Pairs.Max(pair => pair.GateCeilingR2 - pair.GateR2)),
                "F3",
                most: 0.03
            ),
            Claim.Judged(
                "The best configuration separates almost fully: r²",
                ClaimKind.Method,
                "about 0.95",
                Spread.Of(confirmed, score => score.GateR2),
                "F3",
                least: 0.95
            ) with
            {
                Note = $"{conditions} {Ceiling(confirmed)}",
            },
            Claim.Judged(
                "Opposite targets are separated poorly, even with little noise: r²",
                ClaimKind.Method,
                "about 0.6",
                Spread.Of(opposite, score => score.GateR2),
                "F2",
                least: 0.45,
                most: 0.75
            ) with
            {
                Note =
                    $"Noise of 1%. {Ceiling(opposite)} One component holds the difference of the two trains, with r² {Spread.Of(opposite, score => score.Pairs.Max(pair => pair.GateR2)).Text("F2")} against the nearer; the other holds little.",
            },
            Claim.Judged(
                "ICA still approximates the drives with noise up to 20%: r² in the worst cell",
                ClaimKind.Method,
                "good approximations",
                Spread.Of(noisiest, score => score.GateR2),
                "F2",
                least: 0.7
            ) with
            {
                Note = Ceiling(noisiest),
            },
        ];
    }

    private static Exhibit Traces(Experiment example)
    {
        var clock = Clock.Even(1500, 100);
        (Recording gates, Recording found) = (
            example.Dataset.Truth.Gates!,
            example.Estimates[0].Analysis.Synergies.Drives!
        );
        return new(
            "traces",
            "Fig. 10B redrawn: each pulse train, and the independent component most like it, scaled by least squares.",
            [
                .. example
                    .Estimates[0]
                    .Score.Pairs.Select(pair =>
                    {
                        (double slope, double intercept) = Stats.FitLine(found[pair.FoundIndex], gates[pair.TrueIndex]);
                        return new Panel(
                            Invariant(
                                $"Controller {pair.TrueIndex + 1}: r² {pair.GateR2:F2}, ceiling {pair.GateCeilingR2:F2}"
                            ),
                            "Time (s)",
                            "Gate (median pulse = 1)",
                            new Curve(
                                "Pulse train",
                                clock.ToArray(),
                                Interpolation.OnClock(gates, clock).Rows[pair.TrueIndex]
                            )
                            {
                                Kind = CurveKind.Line,
                                Role = CurveRole.Truth,
                            },
                            new Curve(
                                "Component",
                                clock.ToArray(),
                                Vectors.Shifted(
                                    Vectors.Scaled(Interpolation.OnClock(found, clock)[pair.FoundIndex], slope),
                                    intercept
                                )
                            )
                            {
                                Kind = CurveKind.Line,
                                Role = CurveRole.Estimate,
                            }
                        );
                    }),
            ]
        )
        {
            Columns = 1,
            PanelHeight = 230,
        };
    }

    private static Exhibit Separation(Score[][] scores) =>
        new(
            "separation",
            "Recovery against the angle between the targets: mean and range over seeds.",
            [
                .. scores
                    .Chunk(SeparationsDeg.Length)
                    .Select(
                        (curve, i) =>
                            new Panel(
                                i == 0 ? "10% noise" : "1% noise",
                                "Angle between the targets (°)",
                                "r² against the pulse trains",
                                Curve.Of(
                                    "Linear ceiling",
                                    SeparationsDeg,
                                    [.. curve.Select(cell => Spread.Of(cell, score => score.GateCeilingR2))]
                                ) with
                                {
                                    Role = CurveRole.Reference,
                                    Index = 1,
                                },
                                Curve.Of(
                                    "Infomax",
                                    SeparationsDeg,
                                    [.. curve.Select(cell => Spread.Of(cell, score => score.GateR2))]
                                ) with
                                {
                                    Role = CurveRole.Estimate,
                                }
                            )
                            {
                                YRange = (0, 1),
                                XRange = (0, 190),
                            }
                    ),
            ]
        );

    private static Exhibit Maps(
        string name,
        string caption,
        string xTitle,
        string yTitle,
        string[] xNames,
        string[] yNames,
        Score[][] scores
    )
    {
        return new(
            name,
            caption,
            Map("Infomax", score => score.GateR2),
            Map("Linear ceiling", score => score.GateCeilingR2)
        )
        {
            PanelHeight = 230,
        };

        Panel Map(string title, Func<Score, double?> measure) =>
            new(title, xTitle, yTitle)
            {
                XNames = xNames,
                YNames = yNames,
                Heat = new(
                    "r² against the pulse trains",
                    [.. scores.Select(cell => Spread.Of(cell, measure).Mean).Chunk(xNames.Length)],
                    0.5,
                    1,
                    "F2"
                ),
            };
    }
}
