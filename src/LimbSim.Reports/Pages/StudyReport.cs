namespace LimbSim.Reports;

/// <summary>The report of a study, as a page and as Markdown for a repository.</summary>
internal static class StudyReport
{
    public static Document Of(Sweep sweep)
    {
        StudyOutcome outcome = sweep.Outcome;
        FactorEffect[] effects = sweep.Sensitivity.Effects;
        var document = new Document($"The study {outcome.Design.Name}");
        document.Finding(Finding(sweep));
        foreach (FactorEffect effect in effects.Where(IsAnalystsChoice))
        {
            document.Finding(ChoiceFinding(effect, outcome.Design.Methods[0]));
        }

        if (effects.Length > 0)
        {
            document.Add("", StudyExhibits.Curves(outcome, effects));
        }

        document.Heading("Ranking").Add(Ranking(sweep));
        document.Text(
            "Methods see the same data, so each difference is taken run by run. "
                + "A failed run counts as missing the bar, and is left out of the means."
        );
        AddSensitivity(document, outcome, sweep.Sensitivity);
        if (outcome.FailureCount > 0)
        {
            document.Heading("Runs that failed").Add(Failures(outcome));
        }

        return document.Heading("Methods").Text(Methods(outcome.Design));
    }

    public static Table Ranking(Sweep sweep)
    {
        string metric = MetricTitles.Of(sweep.Outcome.Metric);
        string atBar = Invariant($"Runs at the bar of {sweep.Outcome.Bar}, %");
        return new(["Method", metric, "Difference from the best", atBar, "Failed"], [.. sweep.Ranking.Select(RowOf)]);
    }

    /// <summary>Where a method is worse than the bar, in a few words.</summary>
    public static string Describe(BreakingPoint point) =>
        point.Kind switch
        {
            BreakingKind.Nowhere => "nowhere",
            BreakingKind.Everywhere => "everywhere",
            BreakingKind.NoClearTrend => "no clear trend",
            BreakingKind.AtLevels => "at " + Wording.List(point.FailingLevels),
            _ => Wording.List(point.Crossings.Select(Describe)),
        };

    private static string Describe(BarCrossing crossing) =>
        Invariant($"{(crossing.IsWorseAbove ? "above" : "below")} {crossing.Position:G3}");

    private static void AddSensitivity(Document document, StudyOutcome outcome, Sensitivity sensitivity)
    {
        if (sensitivity.Effects.Length > 0)
        {
            document.Heading("Where each method misses the bar").Add(BreakingPoints(outcome, sensitivity.Effects));
        }

        if (sensitivity.Importances.Any(importance => importance is not null))
        {
            document.Heading("Which factors matter");
            document.Add("", StudyExhibits.Importance(outcome.Design, sensitivity.Importances));
        }

        Exhibit[] maps = [.. StudyMapExhibits.All(outcome, sensitivity)];
        if (maps.Length > 0)
        {
            document.Heading("Maps").Add("", maps);
        }
    }

    private static string[] RowOf(MethodStanding standing, int place) =>
        [
            standing.Method,
            WithInterval(standing.Estimate),
            place == 0 ? Table.Missing : WithInterval(standing.FromBest),
            Table.Cell(100 * standing.ShareAtBar, "F0"),
            Table.Cell(standing.Failures, "F0"),
        ];

    private static string WithInterval(MeanEstimate estimate) =>
        estimate.Count switch
        {
            0 => Table.Missing,
            1 => Invariant($"{estimate.Mean:G3}"),
            _ => Invariant($"{estimate.Mean:G3} ({estimate.Low:G3} to {estimate.High:G3})"),
        };

    private static string Finding(Sweep sweep)
    {
        StudyOutcome outcome = sweep.Outcome;
        MethodStanding best = sweep.Ranking[0];
        bool hasFailures = outcome.FailureCount > 0;
        if (best.Mean is null)
        {
            string advice = hasFailures ? "The reasons are below." : "Choose another metric.";
            return $"No run gave a {sweep.Metric}. {advice}";
        }

        string simulations = Wording.Count(outcome.Design.RunCount, "simulation");
        string subject = sweep.Ranking.Count > 1 ? $"{best.Method} does best: it" : best.Method;
        string finding = Invariant(
            $"Over {simulations}, {subject} has a mean {sweep.Metric} of {best.Mean:G3}, "
                + $"and meets the bar of {outcome.Bar} in {100 * best.ShareAtBar:F0}% of them."
        );
        if (sweep.Ranking is [_, { FromBest.Count: > 0 } second, ..])
        {
            finding += " " + Lead(second);
        }

        return hasFailures ? $"{finding} {Wording.Count(outcome.FailureCount, "row")} failed." : finding;
    }

    private static string Lead(MethodStanding second)
    {
        MeanEstimate gap = second.FromBest;
        bool excludesZero = gap.Low * gap.High > 0;
        return excludesZero
            ? Invariant($"It is ahead of {second.Method} by {Math.Abs(gap.Mean):G2}.")
            : $"It cannot be told from {second.Method}.";
    }

    /// <summary>
    /// Unlike the noise or the limb, such a factor is the analyst's to choose, so it is part of the answer.
    /// </summary>
    private static bool IsAnalystsChoice(FactorEffect effect) =>
        !effect.Axis.Factor.IsSampled && effect.Axis.Factor.Key.StartsWith("analysis.", StringComparison.Ordinal);

    private static string ChoiceFinding(FactorEffect effect, string firstMethod)
    {
        FactorAxis axis = effect.Axis;
        IEnumerable<string> means = axis.Names.Zip(effect.Means[0], (name, mean) =>
            Invariant($"{name}, {mean.Mean:G3}")
        );
        return $"For each {axis.Factor.Key}, the mean of {firstMethod} is: {string.Join("; ", means)}.";
    }

    private static Table BreakingPoints(StudyOutcome outcome, FactorEffect[] effects)
    {
        string[] header = [Invariant($"The mean is worse than {outcome.Bar}"), .. outcome.Design.Methods];
        return new(header, [.. effects.Select(RowOf)]) { IsProse = true };

        static string[] RowOf(FactorEffect effect) =>
            [effect.Axis.Factor.Key, .. effect.BreakingPoints.Select(Describe)];
    }

    private static Table Failures(StudyOutcome outcome)
    {
        return new(["Reason, by one example", "Method", "Runs"], [.. outcome.Reasons.Select(RowOf)]) { IsProse = true };

        static string[] RowOf(FailureReason reason) => [reason.Example, reason.Method, Invariant($"{reason.Count}")];
    }

    private static string Methods(StudyDesign design)
    {
        string cells = Wording.Count(design.CellCount, "cell");
        string replicates = Wording.Count(design.Replicates, "replicate");
        string layout = design.HasHypercube
            ? Invariant($"a Latin hypercube of {design.Settings.Samples} points")
            : "a grid";
        string[] changes = [.. design.Base.Settings.Select(set => $"{set.Key} = {TomlValue.Write(set.Value)}")];
        string scenario =
            changes.Length > 0 ? $"{design.Base.Name}, with {string.Join(", ", changes)}" : design.Base.Name;
        string intervals =
            design.Replicates > 1
                ? "Cells share seeds, so intervals are Student's, at 95%, over the replicates' means."
                : "Intervals are Student's, at 95%, over cells. "
                    + "With one replicate they leave out the luck of its seed.";
        return Invariant(
            $"LimbSim {Manifest.Version} ran {cells} on {layout}, "
                + $"each with {replicates} from seed {design.FirstSeed}. The scenario was {scenario}. {intervals}"
        );
    }
}
