namespace LimbSim.Reports;

/// <summary>The figures of Bengoetxea et al. (2015), from any analysis of movements.</summary>
internal static class MovementExhibits
{
    private const int MostCourses = 4,
        MostCoursePoints = 250;

    public static Exhibit[] Of(MovementAnalysis analysis) =>
        [
            Loadings(
                analysis,
                "movement-loadings",
                "Loadings of the principal (PC) and varimax (VM) components: mean and range over movements.",
                MovementContrast.By("all", analysis.Movements, _ => "All movements")
            ),
            TimeCourses(analysis),
            .. analysis.Contrasts.Select(contrast =>
                Loadings(
                    analysis,
                    $"loadings-by-{contrast.Name}",
                    $"Loadings by {contrast.Name}: mean and range over movements.",
                    contrast
                )
            ),
            new(
                "dispersion",
                "How far a movement's loadings lie from their cluster's mean: mean and range.",
                Dispersion(analysis)
            ),
        ];

    private static Exhibit Loadings(
        MovementAnalysis analysis,
        string name,
        string caption,
        MovementContrast contrast
    ) =>
        new(
            name,
            caption,
            [
                .. analysis.Both.SelectMany(clusters =>
                    clusters.Loadings.Select(
                        (loadings, cluster) =>
                            new Panel(
                                clusters.Names[cluster],
                                "Muscle",
                                "Loading (r)",
                                [
                                    .. contrast.Groups.Select(
                                        (group, level) =>
                                            Curve.Of(
                                                contrast.Groups.Length > 1 ? contrast.Levels[level] : null,
                                                Curve.Steps(analysis.Muscles.Count),
                                                [
                                                    .. analysis.Muscles.Select(
                                                        (_, muscle) => Spread.Of(group, i => loadings[i][muscle])
                                                    ),
                                                ],
                                                level
                                            )
                                    ),
                                ]
                            )
                            {
                                XNames = analysis.Muscles,
                                YRange = (-1, 1),
                            }
                    )
                ),
            ]
        );

    private static Exhibit TimeCourses(MovementAnalysis analysis)
    {
        (int Index, Movement Item)[] shown =
        [
            .. analysis
                .Movements.Index()
                .GroupBy(each => each.Item.IsDiscrete)
                .MinBy(kind => kind.Key)!
                .DistinctBy(each => each.Item.Task)
                .Take(MostCourses),
        ];
        static double[] Thinned(double[] values) =>
            [.. values.Chunk((values.Length / MostCoursePoints) + 1).Select(chunk => chunk.Average())];
        return new(
            "time-courses",
            "Time courses of the components in up to four movements, each the first of its task.",
            [
                .. analysis.Both.SelectMany(clusters =>
                    clusters.TimeCourses.Select(
                        (courses, cluster) =>
                            new Panel(
                                clusters.Names[cluster],
                                "Time in the movement (s)",
                                "Score (SD)",
                                [
                                    .. shown.Select(
                                        (each, i) =>
                                            new Curve(
                                                each.Item.Task,
                                                Thinned(Vectors.Shifted(each.Item.TimesS, -each.Item.TimesS[0])),
                                                Thinned(courses[each.Index])
                                            )
                                            {
                                                Kind = CurveKind.Line,
                                                Index = i,
                                            }
                                    ),
                                ]
                            )
                    )
                ),
            ]
        );
    }

    private static Panel Dispersion(MovementAnalysis analysis)
    {
        Spread[] distances =
        [
            .. analysis.Both.SelectMany(clusters => clusters.Distances).Select(values => new Spread(values)),
        ];
        return new(
            "",
            "Component",
            "Distance (r)",
            Curve.Of(null, Curve.Steps(distances.Length), distances) with
            {
                Kind = CurveKind.Points,
            }
        )
        {
            XNames = [.. analysis.Both.SelectMany(clusters => clusters.Names)],
        };
    }
}
