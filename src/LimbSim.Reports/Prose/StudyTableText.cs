namespace LimbSim.Reports;

/// <summary>The tables of a study's report. Each scenario has rows or columns of its own.</summary>
internal static class StudyTableText
{
    public static Table Ranking(MetricSummary summary)
    {
        string[] header =
        [
            "Method",
            MetricTitles.Of(summary.Metric),
            "Worst run",
            "Difference from the best",
            Invariant($"Runs at the bar of {summary.Bar}, %"),
            "Failed",
        ];
        return new(header, [.. summary.Scenarios.SelectMany(scenario => scenario.Ranking.Select(RowOf))]);

        string[] RowOf(MethodStanding standing, int place) =>
            [NameOn(summary, standing.Method, standing.Scenario), .. FiguresOf(standing, isBest: place == 0)];
    }

    /// <summary>The mean at each level of one factor.</summary>
    public static Table Levels(MetricSummary summary, FactorAxis axis)
    {
        return new([axis.Factor.Key, .. ColumnNames(summary)], [.. axis.Names.Select(RowOf)]);

        string[] RowOf(string name, int level) =>
            [name, .. Columns(summary, axis, (effect, method) => Number(effect.Means[method][level].Mean))];
    }

    public static Table Effects(MetricSummary summary) => ByFactor(summary, "Factor", DescribeEffect);

    public static Table BreakingPoints(MetricSummary summary) =>
        ByFactor(summary, Invariant($"The mean is worse than {summary.Bar}"), (effect, method) =>
            Describe(effect.BreakingPoints[method])
        );

    public static Table Failures(MetricSummary summary)
    {
        var rows = new List<string[]>();
        foreach (ScenarioSummary scenario in summary.Scenarios)
        {
            foreach (FailureReason reason in scenario.Outcome.Reasons)
            {
                rows.Add([
                    reason.Example,
                    NameOn(summary, reason.Method, scenario.Label),
                    Invariant($"{reason.Count}"),
                ]);
            }
        }

        return new(["Reason, by one example", "Method", "Runs"], rows) { IsProse = true };
    }

    /// <summary>Where a method is worse than the bar, in a few words.</summary>
    public static string Describe(BreakingPoint point) =>
        point.Kind switch
        {
            BreakingKind.Nowhere => "nowhere",
            BreakingKind.Everywhere => "everywhere",
            BreakingKind.NoClearCrossing => "here and there",
            BreakingKind.AtLevels => "at " + Wording.List(point.FailingLevels),
            _ => Wording.List(point.Crossings.Select(Describe)),
        };

    /// <summary>A correlation, with its sign.</summary>
    public static string Signed(double correlation) => Invariant($"{Math.Round(correlation, 2):+0.00;-0.00;0.00}");

    /// <summary>In whole numbers. Only all is 100, and only none is 0.</summary>
    public static string Percent(double share) =>
        share switch
        {
            > 0 and < 0.01 => "under 1",
            > 0.99 and < 1 => "over 99",
            _ => Table.Cell(100 * share, "F0"),
        };

    private static string Number(double value) => double.IsNaN(value) ? Table.Missing : Invariant($"{value:G3}");

    private static string[] FiguresOf(MethodStanding standing, bool isBest) =>
        [
            WithInterval(standing.Estimate),
            Table.Cell(standing.Worst, "G3"),
            isBest ? Table.Missing : WithInterval(standing.FromBest),
            Percent(standing.ShareAtBar),
            Table.Cell(standing.Failures, "F0"),
        ];

    private static string Describe(BarCrossing crossing) =>
        Invariant($"{(crossing.IsWorseAbove ? "above" : "below")} {crossing.Position:G3}");

    private static string DescribeEffect(FactorEffect effect, int method)
    {
        var means = new Spread(effect.Means[method].Select(level => level.Mean));
        if (means.Values.Length == 0)
        {
            return Table.Missing;
        }

        string span = $"{Number(means.Least)} to {Number(means.Most)}";
        double correlation = effect.Correlations[method].Value;
        return double.IsNaN(correlation) ? span : $"ρ {Signed(correlation)}; {span}";
    }

    /// <summary>A column for each method, and a row for each factor on each scenario.</summary>
    private static Table ByFactor(MetricSummary summary, string corner, Func<FactorEffect, int, string> describe)
    {
        var rows = new List<string[]>();
        foreach (FactorAxis axis in summary.Axes)
        {
            foreach (ScenarioSummary scenario in summary.Scenarios)
            {
                FactorEffect effect = scenario.Sensitivity.Effects[axis.Index];
                IEnumerable<string> cells = scenario.Outcome.Methods.Select(method => describe(effect, method));
                rows.Add([NameOn(summary, axis.Factor.Key, scenario.Label), .. cells]);
            }
        }

        return new([corner, .. summary.Methods], rows) { IsProse = true };
    }

    private static IEnumerable<string> ColumnNames(MetricSummary summary) =>
        from method in summary.Methods
        from scenario in summary.Scenarios
        select NameOn(summary, method, scenario.Label);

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
