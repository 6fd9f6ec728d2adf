namespace LimbSim.Papers;

/// <summary>Bengoetxea et al. (2015), against known truth.</summary>
internal static class Bengoetxea2015
{
    private const int Subjects = 7;

    public static PaperSection[] Reproduce(long seed, Job job)
    {
        Dataset[] datasets = job.Map("Drawing eights", Subjects, i => Simulator.Run(Subject(seed + i), job.Silent()));
        Envelopes envelopes = Recipe.Bengoetxea.Apply([.. datasets.Select(dataset => dataset.Emg)]);
        var analysis = new MovementAnalysis(envelopes, Recipe.Bengoetxea, seed, job);
        Exhibit[] exhibits = MovementExhibits.Of(analysis);
        return
        [
            Drawing(datasets),
            Modules(datasets, envelopes, analysis, exhibits[..2]),
            Contrasts(analysis, exhibits[2..^1]),
            Dispersion(analysis, exhibits[^1..]),
            FalseAlarms.Test(seed, job),
        ];
    }

    public static Scenario Subject(long seed) => Scenario.BuiltIn("figure-eight") with { Seed = seed };

    private static PaperSection Drawing(Dataset[] datasets)
    {
        HandPath[][] paths = [.. datasets.Select(DrawingTruth.Eights)];
        static Curve Trace(string title, (double XM, double YM)[] places, CurveRole role) =>
            new(title, [.. places.Select(place => place.XM)], [.. places.Select(place => place.YM)])
            {
                Kind = CurveKind.Line,
                Role = role,
            };
        return new(
            "The hand draws the eight",
            [
                Invariant(
                    $"{Subjects} simulated subjects, one a seed, ran figure-eight. Our arm is planar and theirs was not: ours bends its shoulder and elbow in a horizontal plane, and theirs was held straight and turned at the shoulder, against gravity. Our muscles are therefore other muscles, our \"vertical\" points away from the body, and two starting postures stand in for their frontal and sagittal planes."
                ),
            ],
            [
                Claim.Judged(
                    "The hand follows an eight of 200 by 100 mm: RMS error in a subject's worst trial",
                    ClaimKind.OurCheck,
                    "",
                    Spread.Of(paths, own => own.Max(path => path.RmsErrorMm)),
                    "F1",
                    " mm",
                    most: 15
                ) with
                {
                    Note = "The scenario's PD gains were chosen to meet this limit.",
                },
            ],
            [
                new(
                    "eights",
                    "The first subject's first eight in each orientation and posture. The shoulder is at the origin.",
                    [
                        .. paths[0]
                            .Where(path => path.Trial.Task.EndsWith("UR", StringComparison.Ordinal))
                            .DistinctBy(path => (path.Trial.Task, path.Trial.Condition))
                            .Select(path => new Panel(
                                $"{path.Trial.Task}, {path.Trial.Condition}",
                                "x (m)",
                                "y (m)",
                                Trace("Planned", path.Planned, CurveRole.Truth),
                                Trace("Drawn", path.Drawn, CurveRole.Estimate)
                            )
                            {
                                HasEqualScales = true,
                            }),
                    ]
                ),
            ]
        );
    }

    private static PaperSection Modules(
        Dataset[] datasets,
        Envelopes envelopes,
        MovementAnalysis analysis,
        Exhibit[] exhibits
    )
    {
        Spread BySubject(Func<Movement, int, double> measure) =>
            new(
                analysis
                    .Movements.Index()
                    .GroupBy(each => each.Item.Subject)
                    .Select(own => own.Average(each => measure(each.Item, each.Index)))
            );
        SynergyWeights Planted(Movement movement) => datasets[movement.Subject].Truth.Weights!;
        double[][][] loadings = analysis.Principal.Loadings;
        double NearestDeg(Movement movement, int index, int module) =>
            Angle.DegreesFromCosine(
                loadings.Max(cluster =>
                    Math.Abs(
                        Vectors.Cosine(
                            cluster[index],
                            DrawingTruth.Standardized(Planted(movement), envelopes, movement)[module]
                        )
                    )
                )
            );
        return new(
            "Three modules",
            [
                Invariant(
                    $"The subjects' recordings were joined, and each of their {analysis.Movements.Length} movements was factorised on its own. Angles are in standardised space, where each planted weight is divided by its muscle's standard deviation in that movement. Ranges are over subjects. Principal components are orthogonal and the planted modules are not, so the components can span the modules without matching them one by one. The figures answer to the paper's Figures 1, 3 and 6."
                ),
            ],
            [
                Claim.Judged(
                    "Three components hold most of the variance",
                    ClaimKind.PlantedStructure,
                    "83.01 ± 2.84%",
                    BySubject((movement, _) => 100 * movement.VarianceShare),
                    "F1",
                    "%",
                    least: 75
                ),
                Claim.Judged(
                    "They span the planted modules: largest principal angle, mean over movements",
                    ClaimKind.Method,
                    "assumed",
                    BySubject((movement, _) => DrawingTruth.LargestAngleDeg(Planted(movement), envelopes, movement)),
                    "F1",
                    "°",
                    most: 15
                ),
                Claim.Judged(
                    "PC1 is co-contraction: movements in which all its loadings are positive",
                    ClaimKind.PlantedStructure,
                    "all 7 muscles",
                    BySubject((_, i) => loadings[0][i].Min() > 0 ? 100 : 0),
                    "F0",
                    "%",
                    least: 90
                ),
                Claim.Judged(
                    "PC2 and PC3 are reciprocal: movements in which both have loadings beyond 0.1 of each sign",
                    ClaimKind.PlantedStructure,
                    "both",
                    BySubject(
                        (_, i) =>
                            loadings[1..].All(cluster => cluster[i].Min() < -0.1 && cluster[i].Max() > 0.1) ? 100 : 0
                    ),
                    "F0",
                    "%",
                    least: 90
                ) with
                {
                    Note =
                        "Anything orthogonal to an all-positive PC1 has both signs, so this is weak evidence of reciprocal modules.",
                },
                Claim.Judged(
                    "One component is the co-contraction module: angle to the nearest",
                    ClaimKind.Method,
                    "assumed",
                    BySubject((movement, i) => NearestDeg(movement, i, 0)),
                    "F1",
                    "°",
                    most: 20
                ),
                Claim.Judged(
                    "The others are the modules of the two axes: the worse one's angle to the nearest",
                    ClaimKind.Method,
                    "assumed",
                    BySubject((movement, i) => Math.Max(NearestDeg(movement, i, 1), NearestDeg(movement, i, 2))),
                    "F1",
                    "°",
                    most: 20
                ),
            ],
            exhibits
        );
    }

    private static PaperSection Contrasts(MovementAnalysis analysis, Exhibit[] exhibits)
    {
        Claim Counted(string name, string text, string published, double least, double most)
        {
            LoadingTest[] tests = analysis
                .Contrasts.Single(contrast => contrast.Name == name)
                .Test(analysis.Movements, analysis.Principal);
            string Ps(Func<LoadingTest, Manova> unit) =>
                Wording.List(tests.Select(test => BengoetxeaFinding.PText(unit(test).P)));
            return Claim.Judged(
                $"{text}: principal components that differ at p < 0.01",
                ClaimKind.PlantedStructure,
                published,
                new([tests.Count(test => test.IsSignificant)]),
                "F0",
                least: least,
                most: most
            ) with
            {
                Note =
                    $"p for PC1 to PC3: {Ps(test => test.OfMovements)}. With subject means as the observations: {Ps(test => test.OfSubjects)}.",
            };
        }

        return new(
            "What changes the loadings",
            [
                "No difference is planted: each subject uses the same three modules in every movement. Any difference below therefore comes from the drives, the clipping and the scaling, and none from a change of modules: the tests compare loadings, and a reader who takes them to compare modules is misled by each one that is significant.",
                "The unit of observation is the movement, pooled over subjects, as the degrees of freedom in the paper's Table 1 imply. All our subjects did every condition; four of theirs did both orientations, and three both planes. The figures answer to its Figures 4 and 7.",
            ],
            [
                Counted("direction", "The starting direction changes nothing", "0 of 3", 0, 0),
                Counted("type", "Eights and reaches are alike", "0 of 3", 0, 0),
                Counted("orientation", "The eight's orientation matters", "3 of 3", 2, 3),
                Counted("posture", "The posture matters", "2 of 3", 2, 3),
            ],
            exhibits
        );
    }

    private static PaperSection Dispersion(MovementAnalysis analysis, Exhibit[] exhibits)
    {
        double[] means =
        [
            .. analysis.Both.SelectMany(clusters => clusters.Distances).Select(distances => distances.Average()),
        ];
        int[] others = [.. Enumerable.Range(1, means.Length - 1)];
        TestResult planned = analysis.PrincipalAgainstVarimax;
        return new(
            "Principal components against varimax",
            [
                "Both sets of loadings were clustered by k-means. A stable decomposition puts one vector of each movement in each cluster, close to its mean.",
            ],
            [
                Claim.Judged(
                    "Principal components are seldom assigned twice: movements repaired",
                    ClaimKind.Method,
                    "3 of 117 (2.6%)",
                    new([100.0 * analysis.Principal.RepairedCount / analysis.Movements.Length]),
                    "F1",
                    "%",
                    most: 5
                ),
                Claim.Judged(
                    "Varimax components are assigned twice more often: extra movements repaired",
                    ClaimKind.Method,
                    "21 against 3",
                    new([analysis.Varimax.RepairedCount - analysis.Principal.RepairedCount]),
                    "F0",
                    least: 1
                ),
                Claim.Judged(
                    "Varimax is the more dispersed: its mean distance over that of the principal components",
                    ClaimKind.Method,
                    "more, F(1, 696) = 36.09",
                    new([means[3..].Sum() / means[..3].Sum()]),
                    "F2",
                    least: 1.05
                ) with
                {
                    Note = Invariant(
                        $"Planned comparison: F(1, {analysis.Dispersion.ErrorDof}) = {planned.Statistic:F2}, p: {BengoetxeaFinding.PText(planned.P)}."
                    ),
                },
                Claim.Judged(
                    "PC1 is the tightest: clusters that Scheffé's test finds more dispersed",
                    ClaimKind.Method,
                    "5 of 5",
                    new([
                        others.Count(other =>
                            means[other] > means[0] && analysis.Dispersion.Scheffe(0, other).IsSignificant
                        ),
                    ]),
                    "F0",
                    least: 5,
                    most: 5
                ),
            ],
            exhibits
        );
    }
}
