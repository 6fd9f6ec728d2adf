namespace LimbSim.Reports;

/// <summary>The tables of a study's report. Each scenario has rows or columns of its own.</summary>
internal static class StudyTableText
{
    private const int MostMethodColumns = 5;

    public static Table Ranking(MetricSummary summary)
    {
        MetricWords metric = MetricWords.Of(summary.Metric);
        var rivals = new Rivals(summary);
        string[] header =
        [
            Words.Capital(rivals.Kind),
            metric.Title,
            "Worst run",
            "Difference from the best",
            $"Runs {(summary.Metric.HigherIsBetter ? "reaching" : "within")} {metric.Amount(summary.Bar, "G")}, %",
            "Failed",
        ];
        return new(Told(header), [.. summary.Scenarios.SelectMany(scenario => scenario.Ranking.Select(RowOf))]);

        string[] RowOf(MethodStanding standing, int place) =>
            Told([rivals.LabelOn(standing.Method, standing.Scenario), .. FiguresOf(standing, isBest: place == 0)]);

        // Where each run scores 1 or 0, the worst run and the runs at the bar say nothing new.
        string[] Told(string[] cells) => metric.Success is null ? cells : [cells[0], cells[1], cells[3], cells[5]];
    }

    /// <summary>The mean at each level of one factor.</summary>
    public static Table Levels(MetricSummary summary, FactorAxis axis)
    {
        return new([KeyWords.Of(axis).Title, .. ColumnNames(summary)], [.. axis.Names.Select(RowOf)]);

        string[] RowOf(string name, int level) =>
            [name, .. Columns(summary, axis, (effect, method) => Number(effect.Means[method][level].Mean))];
    }

    public static Table Effects(MetricSummary summary) =>
        ByFactor(summary, MetricWords.Of(summary.Metric).Title, (effect, method) =>
            DescribeEffect(effect, method, MetricWords.Of(summary.Metric))
        );

    public static Table BreakingPoints(MetricSummary summary)
    {
        string corner = $"The mean is worse than {MetricWords.Of(summary.Metric).Amount(summary.Bar, "G")}";
        return ByFactor(summary, corner, (effect, method) =>
            Describe(effect.BreakingPoints[method], KeyWords.Of(effect.Axis))
        );
    }

    public static Table Failures(MetricSummary summary)
    {
        var rows = new List<string[]>();
        foreach (ScenarioSummary scenario in summary.Scenarios)
        {
            foreach (FailureReason reason in scenario.Outcome.Reasons)
            {
                rows.Add([
                    reason.Example,
                    new Rivals(summary).LabelOn(reason.Method, scenario.Label),
                    Invariant($"{reason.Count}"),
                ]);
            }
        }

        return new(["Reason, by one example", "Method", "Runs"], rows) { IsProse = true };
    }

    /// <summary>Where a method is worse than the bar, in a few words.</summary>
    public static string Describe(BreakingPoint point, KeyWords factor) =>
        point.Kind switch
        {
            BreakingKind.Nowhere => "nowhere",
            BreakingKind.Everywhere => "everywhere",
            BreakingKind.NoClearCrossing => "here and there",
            BreakingKind.AtLevels => "at " + Wording.List(point.FailingLevels.Select(factor.Amount)),
            _ => Wording.List(point.Crossings.Select(crossing => Describe(crossing, factor))),
        };

    /// <summary>A correlation, with its sign.</summary>
    public static string Signed(double correlation) => Invariant($"{Math.Round(correlation, 2):+0.00;-0.00;0.00}");

    private static string Number(double value) => double.IsNaN(value) ? Table.Missing : Invariant($"{value:G3}");

    private static string[] FiguresOf(MethodStanding standing, bool isBest) =>
        [
            WithInterval(standing.Estimate),
            Table.Cell(standing.Worst, "G3"),
            isBest ? Table.Missing : WithInterval(standing.FromBest),
            Words.Percent(standing.ShareAtBar),
            Table.Cell(standing.Failures, "F0"),
        ];

    private static string Describe(BarCrossing crossing, KeyWords factor) =>
        $"{(crossing.IsWorseAbove ? "above" : "below")} {factor.Amount(Number(crossing.Position))}";

    private static string DescribeEffect(FactorEffect effect, int method, MetricWords metric)
    {
        var means = new Spread(effect.Means[method].Select(level => level.Mean));
        if (means.Values.Length == 0)
        {
            return Table.Missing;
        }

        string span = $"{metric.Amount(means.Least)} to {metric.Amount(means.Most)}";
        double correlation = effect.Correlations[method].Value;
        return double.IsNaN(correlation) ? span : $"ρ {Signed(correlation)}; {span}";
    }

    /// <summary>A column for each method, and a row for each factor on each scenario.</summary>
    private static Table ByFactor(MetricSummary summary, string corner, Func<FactorEffect, int, string> describe)
    {
        if (summary.Methods.Count > Math.Max(MostMethodColumns, summary.Axes.Length))
        {
            return ByMethod(summary, corner, describe);
        }

        var rows = new List<string[]>();
        foreach (FactorAxis axis in summary.Axes)
        {
            foreach (ScenarioSummary scenario in summary.Scenarios)
            {
                FactorEffect effect = scenario.Sensitivity.Effects[axis.Index];
                IEnumerable<string> cells = scenario.Outcome.Methods.Select(method => describe(effect, method));
                rows.Add([NameOn(summary, Words.Capital(KeyWords.Of(axis).Name), scenario.Label), .. cells]);
            }
        }

        return new([corner, .. summary.Methods.Select(new Rivals(summary).Label)], rows) { IsProse = true };
    }

    /// <summary>The same table turned, for more methods than there is room for.</summary>
    private static Table ByMethod(MetricSummary summary, string corner, Func<FactorEffect, int, string> describe)
    {
        var rows = new List<string[]>();
        foreach (ScenarioSummary scenario in summary.Scenarios)
        {
            foreach ((int method, string name) in summary.Methods.Index())
            {
                IEnumerable<string> cells = scenario.Sensitivity.Effects.Select(effect => describe(effect, method));
                rows.Add([new Rivals(summary).LabelOn(name, scenario.Label), .. cells]);
            }
        }

        IEnumerable<string> factors = summary.Axes.Select(axis => Words.Capital(KeyWords.Of(axis).Name));
        return new([corner, .. factors], rows) { IsProse = true };
    }

    private static IEnumerable<string> ColumnNames(MetricSummary summary) =>
        from method in summary.Methods
        from scenario in summary.Scenarios
        select new Rivals(summary).LabelOn(method, scenario.Label);

    private static IEnumerable<string> Columns(
        MetricSummary summary,
        FactorAxis axis,
        Func<FactorEffect, int, string> describe
    ) =>
        from method in Enumerable.Range(0, summary.Methods.Count)
        from scenario in summary.Scenarios
        select describe(scenario.Sensitivity.Effects[axis.Index], method);

    private static string NameOn(MetricSummary summary, string name, string scenario) =>
        summary.HasSeveralScenarios ? $"{name} on {scenario}" : name;

    private static string WithInterval(MeanEstimate estimate) =>
        estimate.Count switch
        {
            0 => Table.Missing,
            1 => Invariant($"{estimate.Mean:G3}"),
            _ => Invariant($"{estimate.Mean:G3} ({estimate.Low:G3} to {estimate.High:G3})"),
        };
}
