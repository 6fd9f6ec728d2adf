namespace LimbSim.Reports;

/// <summary>The figures of a study.</summary>
internal static class StudyExhibits
{
    private const int MostMaps = 3,
        MostLevelsInMap = 16;
    private const string Posture = "limb.rest_deg";

    /// <summary>The metric against each factor, with the others averaged.</summary>
    public static Exhibit Curves(StudyOutcome outcome)
    {
        MeanEstimate[][][] means =
        [
            .. outcome.Axes.Select(axis =>
                outcome
                    .Study.Methods.Select(
                        (_, method) =>
                            axis.Names.Select((_, level) => outcome.Mean(method, (axis.Factor, level))).ToArray()
                    )
                    .ToArray()
            ),
        ];
        double[] shown =
        [
            outcome.Bar,
            .. means
                .SelectMany(methods => methods.SelectMany(levels => levels.Select(mean => mean.Mean)))
                .Where(double.IsFinite),
        ];
        double margin = 0.15 * Math.Max(shown.Max() - shown.Min(), 1e-3);
        (double, double) range = (
            Math.Max(-0.02 * shown.Max(), shown.Min() - margin),
            outcome.Metric.HigherIsBetter ? Math.Min(1.02, shown.Max() + margin) : shown.Max() + margin
        );
        string caption =
            "The mean against each factor, with the others averaged, and its 95% interval over seeds."
            + (
                outcome.Study.Factors.Any(factor => factor.IsSampled)
                    ? " A hypercube's points are grouped, and the groups differ by chance in the other factors too, so small wiggles mean nothing."
                    : ""
            );
        return new(
            "factors",
            caption,
            [
                .. outcome.Axes.Select(axis =>
                {
                    // Levels that crowd at one end are clearer at equal steps.
                    bool isScale =
                        axis.Positions is { Length: > 1 } at
                        && (
                            outcome.Study.Factors[axis.Factor].IsSampled
                            || at.Length > 10
                            || 12 * at.Zip(at[1..], (a, b) => b - a).Min() > at[^1] - at[0]
                        );
                    double[] x = isScale ? axis.Positions! : Curve.Steps(axis.Names.Length);
                    return new Panel(
                        "",
                        KeyOf(outcome, axis),
                        outcome.Metric.Title,
                        [
                            Curve.Guide("Bar", x[0], outcome.Bar, x[^1], outcome.Bar),
                            .. means[axis.Factor]
                                .Select(
                                    (levels, method) =>
                                        new Curve(
                                            outcome.Study.Methods[method],
                                            x,
                                            [.. levels.Select(mean => mean.Mean)]
                                        )
                                        {
                                            Index = method,
                                            Kind = axis.Positions is null ? CurveKind.Points : CurveKind.MarkedLine,
                                            Interval = (
                                                [.. levels.Select(mean => mean.Low)],
                                                [.. levels.Select(mean => mean.High)]
                                            ),
                                        }
                                ),
                        ]
                    )
                    {
                        XNames = isScale ? null : axis.Names,
                        YRange = range,
                    };
                }),
            ]
        )
        {
            PanelHeight = 300,
        };
    }

    /// <summary>Maps for the pairs of factors along which the metric changes most.</summary>
    public static IEnumerable<Exhibit> Maps(StudyOutcome outcome)
    {
        FactorAxis[] axes =
        [
            .. outcome
                .Axes.Where(axis => axis.Names.Length is > 1 and <= MostLevelsInMap)
                .OrderByDescending(axis => Effect(outcome, axis))
                .Take(MostMaps)
                .OrderBy(axis => axis.Factor),
        ];
        return axes.SelectMany((first, i) => axes.Skip(i + 1).Select(second => Map(outcome, first, second)));
    }

    /// <summary>The metric where the hand rests, if the study varies the posture.</summary>
    public static IEnumerable<Exhibit> Workspace(StudyOutcome outcome)
    {
        const double cellM = 0.1;
        Study study = outcome.Study;
        if (!study.VariedKeys.Any(key => key.StartsWith(Posture, StringComparison.Ordinal)))
        {
            yield break;
        }

        Scenario scenario = SettingsBinder.Apply(new Scenario(), study.Base.Settings);
        var arm = new Arm(scenario.Limb);
        ILookup<(int X, int Y), int> cells = Enumerable
            .Range(0, study.CellCount)
            .ToLookup(cell =>
            {
                (double x, double y) = arm.Hand(
                    SettingsBinder
                        .Apply(
                            scenario,
                            study
                                .SettingsOf(cell)
                                .Where(setting => setting.Key.StartsWith(Posture, StringComparison.Ordinal))
                        )
                        .Limb.RestDeg.InRadians
                );
                return ((int)Math.Round(x / cellM), (int)Math.Round(y / cellM));
            });
        int[] xs = Span(cells.Select(place => place.Key.X)),
            ys = [.. Span(cells.Select(place => place.Key.Y)).Reverse()];
        yield return Heats(
            outcome,
            "workspace",
            "The mean by where the hand rests, in squares of 10 cm. The shoulder is at 0, 0.",
            "Hand x (m)",
            "Hand y (m)",
            [.. xs.Select(Metres)],
            [.. ys.Select(Metres)],
            (method, x, y) => new Spread(cells[(xs[x], ys[y])].Select(cell => outcome.CellMean(method, cell))).Mean
        );

        static int[] Span(IEnumerable<int> values) =>
            [.. Enumerable.Range(values.Min(), values.Max() - values.Min() + 1)];

        static string Metres(int steps) => Invariant($"{steps * cellM:0.#}");
    }

    /// <summary>For a hypercube: each method's regression of the metric on all the factors, each scaled by its rank among its values.</summary>
    public static FactorImportance?[] Importances(StudyOutcome outcome, Job job)
    {
        Study study = outcome.Study;
        if (!study.Factors.Any(factor => factor.IsSampled))
        {
            return [];
        }

        double[][] ranks =
        [
            .. study.Factors.Select(factor =>
                factor.IsSampled
                    ? Ranks([.. factor.Values.Select(value => Convert.ToDouble(value, null))])
                    : Ranks(Curve.Steps(factor.Values.Count))
            ),
        ];
        int[][] levels = [.. Enumerable.Range(0, study.CellCount).Select(study.LevelsOf)];
        double[][] points = [.. levels.Select(cell => cell.Select((level, factor) => ranks[factor][level]).ToArray())];
        return job.Map("Ranking the factors", study.Methods.Count, method =>
            FactorImportance.Of(
                points,
                [.. levels.Select((_, cell) => outcome.CellMean(method, cell))],
                [.. levels.Select(cell => cell[0])]
            )
        );
    }

    public static Exhibit Importance(StudyOutcome outcome, FactorImportance?[] importances)
    {
        int[] order =
        [
            .. Enumerable
                .Range(0, outcome.Axes.Length)
                .OrderByDescending(factor => importances.Sum(each => each?.LostR2[factor] ?? 0)),
        ];
        return new(
            "importance",
            Invariant(
                $"The held-out R² that a kernel regression loses when one factor is shuffled ({FactorImportance.Folds}-fold cross-validation). If its own R² is low, the order means little."
            ),
            new Panel(
                "",
                "Held-out R² lost (share of variance)",
                "Factor",
                [
                    .. importances
                        .Index()
                        .Where(each => each.Item is not null)
                        .Select(each => new Curve(
                            Invariant($"{outcome.Study.Methods[each.Index]}: held-out R² {each.Item!.HeldOutR2:F2}"),
                            Vectors.Pick(each.Item.LostR2, order),
                            Curve.Steps(order.Length)
                        )
                        {
                            Kind = CurveKind.SidewaysBars,
                            Index = each.Index,
                        }),
                ]
            )
            {
                YNames = [.. order.Select(factor => outcome.Study.Factors[factor].Key)],
            }
        )
        {
            PanelHeight = 90 + (order.Length * (12 + (8 * importances.Length))),
        };
    }

    private static string KeyOf(StudyOutcome outcome, FactorAxis axis) => outcome.Study.Factors[axis.Factor].Key;

    private static double[] Ranks(double[] values)
    {
        double[] distinct = [.. values.Distinct().Order()];
        return [.. values.Select(value => ((Array.BinarySearch(distinct, value) + 0.5) / distinct.Length) - 0.5)];
    }

    private static double Effect(StudyOutcome outcome, FactorAxis axis) =>
        outcome
            .Study.Methods.Select(
                (_, method) =>
                    new Spread(axis.Names.Select((_, level) => outcome.Mean(method, (axis.Factor, level)).Mean))
            )
            .Sum(means => means.Values.Length > 0 ? means.Most - means.Least : 0);

    private static Exhibit Map(StudyOutcome outcome, FactorAxis across, FactorAxis down) =>
        Heats(
            outcome,
            Invariant($"map-{across.Factor + 1}-{down.Factor + 1}"),
            $"The mean for {KeyOf(outcome, across)} and {KeyOf(outcome, down)} together. A blank cell has no finished run.",
            KeyOf(outcome, across),
            KeyOf(outcome, down),
            across.Names,
            down.Names,
            (method, x, y) => outcome.Mean(method, (across.Factor, x), (down.Factor, y)).Mean
        );

    private static Exhibit Heats(
        StudyOutcome outcome,
        string name,
        string caption,
        string xTitle,
        string yTitle,
        string[] xNames,
        string[] yNames,
        Func<int, int, int, double> value
    )
    {
        double[][][] grids =
        [
            .. outcome.Study.Methods.Select(
                (_, method) => yNames.Select((_, y) => xNames.Select((_, x) => value(method, x, y)).ToArray()).ToArray()
            ),
        ];
        var all = new Spread([outcome.Bar, .. grids.SelectMany(grid => grid.SelectMany(row => row))]);
        string format =
            all.Most >= 30 || xNames.Length > 9
                ? all.Most > 1
                    ? "F0"
                    : "F1"
                : all.Most > 1
                    ? "F1"
                    : "F2";
        return new(
            name,
            caption,
            [
                .. grids.Select(
                    (grid, method) =>
                        new Panel(outcome.Study.Methods[method], xTitle, yTitle)
                        {
                            XNames = xNames,
                            YNames = yNames,
                            Heat = new(
                                outcome.Metric.Title,
                                grid,
                                all.Least,
                                Math.Max(all.Most, all.Least + 1e-3),
                                format
                            ),
                        }
                ),
            ]
        )
        {
            Columns = Math.Min(2, grids.Length),
            PanelHeight = Math.Max(110 + (7 * yTitle.Length), Math.Max(230, 110 + (24 * yNames.Length))),
        };
    }
}
