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

    // Past this many factors, two scenarios' curves are set two factors to a row, or the figure would be too tall.
    private const int MostFactorsInOwnRows = 4;
    private const int MostColumns = 4;

    /// <summary>The metric against each factor, with the others averaged. Scenarios are neighbours.</summary>
    public static Exhibit Curves(MetricSummary summary)
    {
        string caption = "The mean against each factor, with the others averaged, and its 95% interval over seeds.";
        if (summary.HasHypercube)
        {
            caption +=
                " A hypercube's points are grouped, and the groups differ by chance in the other factors too, "
                + "so small wiggles mean nothing.";
        }

        (double Least, double Most) range = SharedRange(summary);
        var panels = new List<Panel>();
        foreach (FactorAxis axis in summary.Axes)
        {
            foreach (ScenarioSummary scenario in summary.Scenarios)
            {
                Panel panel = CurvesPanel(summary, scenario.Sensitivity.Effects[axis.Index]);
                panels.Add(panel with { Title = TitleOf(summary, scenario), YRange = range });
            }
        }

        var exhibit = new Exhibit("factors", caption, [.. panels]) { PanelHeight = 300 };
        return summary.HasSeveralScenarios ? exhibit with { Columns = CurveColumns(summary) } : exhibit;
    }

    /// <summary>A panel for each scenario that has importances, with the factors in one order.</summary>
    public static Exhibit Importance(MetricSummary summary)
    {
        ScenarioSummary[] scenarios = [.. summary.Scenarios.Where(scenario => ImportancesOf(scenario).Any())];
        FactorImportance[] all = [.. scenarios.SelectMany(ImportancesOf)];
        int[] order = [.. Enumerable.Range(0, summary.Axes.Length).OrderByDescending(TotalLostR2)];
        var shown = new Spread([0, .. all.SelectMany(importance => importance.LostR2)]);
        double mostLostR2 = Math.Max((1 + MarginShare) * shown.Most, LeastRange);
        var axes = new Panel("", "Held-out R² lost (share of variance)", "Factor")
        {
            YNames = [.. order.Select(factor => Words.Capital(KeyWords.Of(summary.Axes[factor]).Name))],
            XRange = (shown.Least, mostLostR2),
        };
        string caption = Invariant(
            $"The held-out R² that a kernel regression loses when one factor is shuffled "
                + $"({FactorImportance.Folds}-fold cross-validation). If its own R² is low, the order means little. "
                + $"That R² is {string.Join("; ", scenarios.Select(scenario => OwnR2s(summary, scenario)))}."
        );
        int rowHeight = 12 + (8 * summary.Methods.Count);
        return new("importance", caption, [.. scenarios.Select(PanelOf)])
        {
            Columns = Math.Min(2, scenarios.Length),
            PanelHeight = 110 + (order.Length * rowHeight),
        };

        double TotalLostR2(int factor) => all.Sum(importance => importance.LostR2[factor]);

        Panel PanelOf(ScenarioSummary scenario) =>
            axes with
            {
                Title = TitleOf(summary, scenario),
                Curves = [.. ImportanceBars(summary, scenario, order)],
            };
    }

    private static string TitleOf(MetricSummary summary, ScenarioSummary scenario) =>
        summary.HasSeveralScenarios ? scenario.Label : "";

    private static int CurveColumns(MetricSummary summary)
    {
        int scenarios = summary.Scenarios.Length;
        return scenarios == 2 && summary.Axes.Length > MostFactorsInOwnRows
            ? MostColumns
            : Math.Min(scenarios, MostColumns);
    }

    private static IEnumerable<FactorImportance> ImportancesOf(ScenarioSummary scenario) =>
        scenario.Sensitivity.Importances.OfType<FactorImportance>();

    private static IEnumerable<Curve> ImportanceBars(MetricSummary summary, ScenarioSummary scenario, int[] order)
    {
        foreach ((int method, FactorImportance? importance) in scenario.Sensitivity.Importances.Index())
        {
            if (importance is not null)
            {
                double[] lostR2 = Vectors.Pick(importance.LostR2, order);
                yield return new(new Rivals(summary).Label(summary.Methods[method]), lostR2, Curve.Steps(order.Length))
                {
                    Kind = CurveKind.SidewaysBars,
                    Index = method,
                };
            }
        }
    }

    private static string OwnR2s(MetricSummary summary, ScenarioSummary scenario)
    {
        var r2s = new List<string>();
        foreach ((string method, FactorImportance? importance) in summary.Methods.Zip(scenario.Sensitivity.Importances))
        {
            if (importance is not null)
            {
                r2s.Add(Invariant($"{importance.HeldOutR2:F2} for {new Rivals(summary).InSentence(method)}"));
            }
        }

        return Wording.List(r2s) + (summary.HasSeveralScenarios ? $" on {scenario.Label}" : "");
    }

    /// <summary>One range for every panel, which holds the bar and all the means.</summary>
    private static (double Least, double Most) SharedRange(MetricSummary summary)
    {
        IEnumerable<FactorEffect> effects = summary.Scenarios.SelectMany(scenario => scenario.Sensitivity.Effects);
        IEnumerable<MeanEstimate> means = effects.SelectMany(effect => effect.Means).SelectMany(levels => levels);
        var shown = new Spread([summary.Bar, .. means.Select(mean => mean.Mean)]);
        double margin = MarginShare * Math.Max(shown.Most - shown.Least, LeastRange);
        double least = Math.Max(-Overhang * shown.Most, shown.Least - margin);
        double most = shown.Most + margin;
        return (least, summary.Metric.HigherIsBetter ? Math.Min(1 + Overhang, most) : most);
    }

    private static Panel CurvesPanel(MetricSummary summary, FactorEffect effect)
    {
        FactorAxis axis = effect.Axis;
        bool isToScale = IsDrawnToScale(axis);
        double[] x = isToScale ? axis.Positions! : Curve.Steps(axis.LevelCount);
        CurveKind kind = axis.Positions is null ? CurveKind.Points : CurveKind.MarkedLine;
        MetricWords metric = MetricWords.Of(summary.Metric);
        Curve bar = Curve.Guide(
            $"Good enough: {metric.Amount(summary.Bar, "G")}",
            x[0],
            summary.Bar,
            x[^1],
            summary.Bar
        );
        return new("", KeyWords.Of(axis).Title, metric.Title, [bar, .. effect.Means.Select(CurveOf)])
        {
            XNames = isToScale ? null : axis.Names,
        };

        Curve CurveOf(MeanEstimate[] levels, int method)
        {
            double[] means = [.. levels.Select(level => level.Mean)];
            double[] lows = [.. levels.Select(level => level.Low)];
            double[] highs = [.. levels.Select(level => level.High)];
            return new(new Rivals(summary).Label(summary.Methods[method]), x, means)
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
