using System.Globalization;
using System.Text.Json.Nodes;

namespace LimbSim.Reports;

/// <summary>What the bengoetxea recipe adds to a result: each movement's components, and the tests between movements.</summary>
internal static class BengoetxeaFinding
{
    public static RecipeFinding? Of(AnalysisResult result, Job job)
    {
        var analysis = new MovementAnalysis(result.Envelopes, result.Plan.Recipe, result.Plan.Seed, job);
        (string Name, LoadingTest Test)[] tests =
        [
            .. analysis.Contrasts.SelectMany(contrast => analysis.Test(contrast).Select(test => (contrast.Name, test))),
        ];
        string[] untested =
        [
            .. tests.Where(each => double.IsNaN(each.Test.OfMovements.P)).Select(each => each.Name).Distinct(),
        ];
        return new(
            "Components of each movement",
            Paragraphs(analysis, tests),
            MovementExhibits.Of(analysis),
            Summary(analysis, tests)
        )
        {
            Tables = tests.Length == 0 ? [] : [Table(analysis, tests)],
            Warnings =
                tests.Length == 0
                    ?
                    [
                        "No movements were compared, as their labels give no two groups. Label tasks as eight-ORIENTATION-DIRECTION or reach-DIRECTION, and postures as conditions.",
                    ]
                : untested.Length > 0
                    ?
                    [
                        Invariant(
                            $"Too few movements for a MANOVA of {Wording.List(untested)}: it needs as many as the {analysis.Muscles.Count} muscles and the groups together. Add trials, join recordings, or choose fewer --channels."
                        ),
                    ]
                : [],
            WriteFiles = folder => Write(folder, analysis),
        };
    }

    public static string Text(double value, string format) =>
        double.IsFinite(value) ? value.ToString(format, CultureInfo.InvariantCulture) : "n/a";

    public static string PText(double p) => p < 1e-4 ? "< 0.0001" : Text(p, "F4");

    private static string[] Paragraphs(MovementAnalysis analysis, (string Name, LoadingTest Test)[] tests)
    {
        string[] differing =
        [
            .. tests
                .Where(each => each.Test.IsSignificant)
                .GroupBy(each => each.Name, each => each.Test.Component)
                .Select(group => $"{group.Key} ({string.Join(", ", group)})"),
        ];
        string verdict = tests.All(each => double.IsNaN(each.Test.OfMovements.P))
            ? ""
            : Invariant(
                $" At p < {LoadingTest.Level}, the loadings differ with {(differing.Length > 0 ? Wording.List(differing) : "nothing that was tested")}."
            );
        TestResult[] normality = [.. analysis.Both.SelectMany(MovementAnalysis.NormalityOf).SelectMany(row => row)];
        return
        [
            Invariant(
                $"Three components hold {Spread.Of(analysis.Movements, movement => 100 * movement.VarianceShare).Text("F0", "%")} of the standardised variance in each of {analysis.Movements.Length} movements.{verdict} Loadings follow the drives as well as the modules, so a difference does not show that the modules changed."
            ),
            Invariant(
                $"k-means put two vectors of one movement in the same cluster for {Wording.Count(analysis.Principal.RepairedCount, "movement")} with principal components (PC), and for {analysis.Varimax.RepairedCount} with varimax (VM). The mean distance from a cluster's mean is {analysis.Principal.Distances.Average(row => row.Average()):F2} for PC and {analysis.Varimax.Distances.Average(row => row.Average()):F2} for VM (planned comparison, p: {PText(analysis.PrincipalAgainstVarimax.P)}). Kolmogorov-Smirnov tests reject normality for {normality.Count(test => test.IsSignificant)} of {normality.Length} loadings at p < {TestResult.Level}."
            ),
            analysis.Subjects == 1
                ? "The unit of observation is the movement, and a condition's reaches count as one. With one recording, the tests speak only of this subject."
                : Invariant(
                    $"The unit of observation is the movement, pooled over {analysis.Subjects} recordings as in Bengoetxea et al. (2015), and a condition's reaches count as one. That treats a subject's movements as independent. The column for subject means repeats each test with one observation for each recording and group."
                ),
        ];
    }

    private static FindingTable Table(MovementAnalysis analysis, (string Name, LoadingTest Test)[] tests)
    {
        string[] IfJoined(string cell) => analysis.Subjects > 1 ? [cell] : [];
        string[] Row(string name, LoadingTest test) =>
            [
                $"{name}, {test.Component}",
                Text(test.OfMovements.Lambda, "F3"),
                $"{Text(test.OfMovements.F, "F2")} ({Text(test.OfMovements.EffectDof, "F0")}, {Text(test.OfMovements.ErrorDof, "0.#")})",
                PText(test.OfMovements.P),
                .. IfJoined(PText(test.OfSubjects.P)),
                string.Join(
                    ", ",
                    analysis.Muscles.Where(
                        (_, muscle) => test.IsSignificant && test.ByMuscle[muscle].Test.IsSignificant
                    )
                ),
            ];
        return new(
            [
                "Contrast",
                "Wilks' λ",
                "F (degrees of freedom)",
                "p",
                .. IfJoined("p, subject means"),
                "Muscles that differ (ANOVA, p < 0.05)",
            ],
            [.. tests.Select(each => Row(each.Name, each.Test))]
        );
    }

    private static JsonObject Summary(MovementAnalysis analysis, (string Name, LoadingTest Test)[] tests) =>
        new()
        {
            ["recordings"] = analysis.Subjects,
            ["movements"] = analysis.Movements.Length,
            ["unit_of_observation"] = "movement",
            ["muscles"] = Json.Array(analysis.Muscles),
            ["variance_share"] = analysis.Movements.Average(movement => movement.VarianceShare),
            ["repaired_movements"] = new JsonObject
            {
                ["pca"] = analysis.Principal.RepairedCount,
                ["varimax"] = analysis.Varimax.RepairedCount,
            },
            ["components"] = Json.Array(
                analysis.Both.SelectMany(clusters =>
                    MovementAnalysis
                        .NormalityOf(clusters)
                        .Select(
                            (normality, cluster) =>
                                new JsonObject
                                {
                                    ["name"] = clusters.Names[cluster],
                                    ["mean_loadings"] = Json.Array(clusters.Means[cluster]),
                                    ["mean_distance"] = clusters.Distances[cluster].Average(),
                                    ["normality_p"] = Json.Array(normality.Select(test => test.P)),
                                }
                        )
                )
            ),
            ["tests"] = Json.Array(
                tests.Select(each => new JsonObject
                {
                    ["contrast"] = each.Name,
                    ["component"] = each.Test.Component,
                    ["movements"] = ManovaJson(each.Test.OfMovements),
                    ["subject_means"] = analysis.Subjects > 1 ? ManovaJson(each.Test.OfSubjects) : null,
                    ["muscle_p"] = Json.Array(each.Test.ByMuscle.Select(anova => anova.Test.P)),
                })
            ),
            ["dispersion"] = new JsonObject
            {
                ["f"] = Json.Number(analysis.Dispersion.Test.Statistic),
                ["p"] = Json.Number(analysis.Dispersion.Test.P),
                ["pca_against_varimax_p"] = Json.Number(analysis.PrincipalAgainstVarimax.P),
                ["scheffe_p"] = ScheffeJson(
                    analysis.Dispersion,
                    [.. analysis.Both.SelectMany(clusters => clusters.Names)]
                ),
            },
        };

    private static JsonObject ScheffeJson(Anova anova, string[] names) =>
        Json.Object(
            names.SelectMany(
                (first, i) =>
                    names
                        .Index()
                        .Skip(i + 1)
                        .Select(second => ($"{first}-{second.Item}", Json.Number(anova.Scheffe(i, second.Index).P)))
            )
        );

    private static JsonObject ManovaJson(Manova test) =>
        new()
        {
            ["wilks_lambda"] = Json.Number(test.Lambda),
            ["f"] = Json.Number(test.F),
            ["dof"] = Json.Array([test.EffectDof, test.ErrorDof]),
            ["p"] = Json.Number(test.P),
        };

    private static void Write(string folder, MovementAnalysis analysis)
    {
        CsvWriter.WriteTable(
            Path.Combine(folder, "movement-loadings.csv"),
            ["movement", "recording", "task", "condition", "component", .. analysis.Muscles],
            analysis.Movements.SelectMany(
                (movement, i) =>
                    analysis.Both.SelectMany(clusters =>
                        clusters.Names.Select(
                            object?[] (name, cluster) =>
                                [
                                    i + 1,
                                    movement.Subject + 1,
                                    movement.Task,
                                    movement.Condition,
                                    name,
                                    .. clusters.Loadings[cluster][i].Cast<object>(),
                                ]
                        )
                    )
            )
        );
        double[][][] courses = [.. analysis.Both.SelectMany(clusters => clusters.TimeCourses)];
        CsvWriter.WriteTable(
            Path.Combine(folder, "movement-time-courses.csv"),
            ["movement", "time_s", .. analysis.Both.SelectMany(clusters => clusters.Names)],
            analysis.Movements.SelectMany(
                (movement, i) =>
                    movement.TimesS.Select(
                        object?[] (timeS, sample) =>
                            [
                                i + 1,
                                Math.Round(timeS, 9),
                                .. courses.Select(course => (object)Math.Round(course[i][sample], 5)),
                            ]
                    )
            )
        );
    }
}
