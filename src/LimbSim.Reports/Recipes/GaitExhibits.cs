namespace LimbSim.Reports;

/// <summary>The figures of Ivanenko et al. (2004), from any mean cycles.</summary>
internal static class GaitExhibits
{
    private const string Cycle = "Gait cycle (%)";
    private const int MostEigenvaluesShown = 12,
        MostColumnsOfNumbers = 5;

    /// <summary>Figs 5 and 7: whichever of speed and support was varied.</summary>
    public static IEnumerable<Exhibit> Across(GaitFactors gait, IReadOnlyList<string> muscles)
    {
        (string Name, string Title, GaitCondition[] Conditions, Func<GaitCondition, string> Label)[] sweeps =
        [
            ("task", "Task (speed or recording)", gait.BySpeed, each => each.Task),
            ("condition", "Condition (support)", gait.BySupport, each => each.Condition),
        ];
        foreach (
            (string name, string title, GaitCondition[] conditions, Func<GaitCondition, string> label) in sweeps.Where(
                sweep => sweep.Conditions.Length > 1
            )
        )
        {
            string[] names = [.. conditions.Select(label)];
            Panel shifts = new(
                "Phase shift",
                title,
                "Delay (% of cycle)",
                [
                    .. conditions[0]
                        .Shifts.Select(
                            (_, factor) =>
                                new Curve(
                                    null,
                                    Curve.Steps(names.Length),
                                    [.. conditions.Select(each => each.Shifts[factor].Percent)]
                                )
                                {
                                    Role = CurveRole.Reference,
                                    Index = factor,
                                }
                        ),
                ]
            )
            {
                XNames = names,
            };
            yield return Waveforms(
                $"factors-by-{name}",
                $"The factors of each {name}, after the paper's Fig. 5. The last panel has a line for each factor's delay.",
                [.. names.Zip(conditions.Select(each => each.Factors))],
                shifts
            );
            yield return Loadings(
                $"loadings-by-{name}",
                $"Each muscle's loading in each {name}, after the paper's Fig. 7. Negative loadings are shaded as zero.",
                title,
                names,
                [.. conditions.Select(each => each.Factors)],
                muscles
            );
        }
    }

    /// <summary>A panel for each factor, with a line for each set.</summary>
    public static Exhibit Waveforms(
        string name,
        string caption,
        (string? Label, CycleFactors Factors)[] sets,
        Panel last
    ) =>
        new(
            name,
            caption,
            [
                .. sets[0]
                    .Factors.Scores.Select(
                        (score, factor) =>
                            new Panel(
                                FactorName(factor),
                                Cycle,
                                "Score (SD)",
                                [
                                    .. sets.Select(
                                        (set, i) =>
                                            new Curve(
                                                set.Label,
                                                Vectors.Scaled(Curve.Steps(score.Length), 100.0 / score.Length),
                                                set.Factors.Scores[factor]
                                            )
                                            {
                                                Kind = CurveKind.Line,
                                                Index = i,
                                            }
                                    ),
                                ]
                            )
                            {
                                XRange = (0, 100),
                            }
                    ),
                last,
            ]
        )
        {
            PanelHeight = 230,
        };

    /// <summary>Fig. 4D, before rotation.</summary>
    public static Panel Variance(params CycleFactors[] sets) =>
        new(
            "Cumulative variance",
            "Principal components",
            "Variance (%)",
            [
                .. sets.Select(
                    (set, i) =>
                    {
                        double[] counts = Curve.Steps(Math.Min(MostEigenvaluesShown, set.Eigenvalues.Length), 1);
                        return new Curve(
                            null,
                            counts,
                            [
                                .. counts.Select(count =>
                                    100 * set.Eigenvalues.Take((int)count).Sum() / set.Eigenvalues.Sum()
                                ),
                            ]
                        )
                        {
                            Index = i,
                        };
                    }
                ),
            ]
        );

    /// <summary>One table of every muscle's loading on every factor.</summary>
    public static Exhibit Loadings(CycleFactors factors, IReadOnlyList<string> muscles) =>
        new(
            "loadings",
            "Each muscle's correlation with each factor.",
            new Panel("", "Factor", "Muscle")
            {
                XNames = [.. factors.Loadings.Select((_, i) => Invariant($"{i + 1}"))],
                YNames = muscles,
                Heat = new("Loading", Vectors.Transpose(factors.Loadings), 0, 1, "F2"),
            }
        )
        {
            PanelHeight = 90 + (22 * muscles.Count),
        };

    public static string FactorName(int index) => Invariant($"Factor {index + 1}");

    private static Exhibit Loadings(
        string name,
        string caption,
        string title,
        string[] names,
        CycleFactors[] sets,
        IReadOnlyList<string> muscles
    ) =>
        new(
            name,
            caption,
            [
                .. sets[0]
                    .Loadings.Select(
                        (_, factor) =>
                            new Panel(FactorName(factor), title, "Muscle")
                            {
                                XNames = names,
                                YNames = muscles,
                                Heat = new(
                                    "Loading",
                                    Vectors.Transpose([.. sets.Select(set => set.Loadings[factor])]),
                                    0,
                                    1,
                                    sets.Length <= MostColumnsOfNumbers ? "F2" : null
                                ),
                            }
                    ),
            ]
        )
        {
            PanelHeight = 120 + (16 * muscles.Count),
        };
}
