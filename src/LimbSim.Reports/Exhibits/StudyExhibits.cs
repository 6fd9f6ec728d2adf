namespace LimbSim.Reports;

/// <summary>The figures of a study that take one factor at a time.</summary>
internal static class StudyExhibits
{
    private const double MarginShare = 0.15;
    private const double LeastRange = 1e-3;

    // An axis may pass 0, or 1 where that is the best score, by this much, so that markers there are whole.
    private const double Overhang = 0.02;
    private const int MostNamedLevels = 10;
    private const int MostClosestStepsInAxis = 12;

    /// <summary>The metric against each factor, with the others averaged.</summary>
    public static Exhibit Curves(StudyOutcome outcome, FactorEffect[] effects)
    {
        string caption = "The mean against each factor, with the others averaged, and its 95% interval over seeds.";
        if (outcome.Design.HasHypercube)
        {
            caption +=
                " A hypercube's points are grouped, and the groups differ by chance in the other factors too, "
                + "so small wiggles mean nothing.";
        }

        (double Least, double Most) range = SharedRange(outcome, effects);
        Panel[] panels = [.. effects.Select(effect => CurvesPanel(outcome, effect) with { YRange = range })];
        return new("factors", caption, panels) { PanelHeight = 300 };
    }

    /// <summary><paramref name="importances"/> has one for each method, or null where none could be found.</summary>
    public static Exhibit Importance(StudyDesign design, FactorImportance?[] importances)
    {
        int[] order = [.. Enumerable.Range(0, design.Factors.Length).OrderByDescending(TotalLostR2)];
        var bars = new List<Curve>();
        foreach ((int method, FactorImportance? importance) in importances.Index())
        {
            if (importance is not null)
            {
                string title = Invariant($"{design.Methods[method]}: held-out R² {importance.HeldOutR2:F2}");
                double[] lostR2 = Vectors.Pick(importance.LostR2, order);
                bars.Add(
                    new(title, lostR2, Curve.Steps(order.Length)) { Kind = CurveKind.SidewaysBars, Index = method }
                );
            }
        }

        var panel = new Panel("", "Held-out R² lost (share of variance)", "Factor", [.. bars])
        {
            YNames = [.. order.Select(factor => design.Factors[factor].Key)],
        };
        string caption = Invariant(
            $"The held-out R² that a kernel regression loses when one factor is shuffled "
                + $"({FactorImportance.Folds}-fold cross-validation). If its own R² is low, the order means little."
        );
        int rowHeight = 12 + (8 * importances.Length);
        return new("importance", caption, panel) { PanelHeight = 90 + (order.Length * rowHeight) };

        double TotalLostR2(int factor) => importances.Sum(importance => importance?.LostR2[factor] ?? 0);
    }

    /// <summary>One range for every panel, which holds the bar and all the means.</summary>
    private static (double Least, double Most) SharedRange(StudyOutcome outcome, FactorEffect[] effects)
    {
        IEnumerable<MeanEstimate> means = effects.SelectMany(effect => effect.Means).SelectMany(levels => levels);
        var shown = new Spread([outcome.Bar, .. means.Select(mean => mean.Mean)]);
        double margin = MarginShare * Math.Max(shown.Most - shown.Least, LeastRange);
        double least = Math.Max(-Overhang * shown.Most, shown.Least - margin);
        double most = shown.Most + margin;
        return (least, outcome.Metric.HigherIsBetter ? Math.Min(1 + Overhang, most) : most);
    }

    private static Panel CurvesPanel(StudyOutcome outcome, FactorEffect effect)
    {
        FactorAxis axis = effect.Axis;
        bool isToScale = IsDrawnToScale(axis);
        double[] x = isToScale ? axis.Positions! : Curve.Steps(axis.LevelCount);
        CurveKind kind = axis.Positions is null ? CurveKind.Points : CurveKind.MarkedLine;
        Curve bar = Curve.Guide("Bar", x[0], outcome.Bar, x[^1], outcome.Bar);
        return new("", axis.Factor.Key, MetricTitles.Of(outcome.Metric), [bar, .. effect.Means.Select(CurveOf)])
        {
            XNames = isToScale ? null : axis.Names,
        };

        Curve CurveOf(MeanEstimate[] levels, int method)
        {
            double[] means = [.. levels.Select(level => level.Mean)];
            double[] lows = [.. levels.Select(level => level.Low)];
            double[] highs = [.. levels.Select(level => level.High)];
            return new(outcome.Design.Methods[method], x, means)
            {
                Index = method,
                Kind = kind,
                Interval = (lows, highs),
            };
        }
    }

    /// <summary>A few levels that crowd at one end are clearer at equal steps.</summary>
    private static bool IsDrawnToScale(FactorAxis axis)
    {
        if (axis.Positions is not { Length: > 1 } positions)
        {
            return false;
        }

        double closestStep = positions.Zip(positions[1..], (lower, upper) => upper - lower).Min();
        bool isEven = MostClosestStepsInAxis * closestStep > positions[^1] - positions[0];
        return axis.Factor.IsSampled || positions.Length > MostNamedLevels || isEven;
    }
}
