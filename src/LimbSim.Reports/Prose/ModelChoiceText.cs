namespace LimbSim.Reports;

/// <summary>The answer of a study that plants models of synergies, and asks held-out fit which one it was.</summary>
internal static class ModelChoiceText
{
    /// <summary>True if the study is judged by the best held-out fit, and fits each planted model once.</summary>
    public static bool Suits(MetricSummary summary) =>
        summary is { Metric.Key: "held_out_best", Methods.Count: > 1 }
        && summary.Axes.All(axis => axis.Factor.Key != "trials.model")
        && summary.Scenarios.All(scenario => StandingOfPlanted(scenario) is { Mean: not null });

    /// <summary>The answer in brief, and a paragraph for each planted model.</summary>
    public static IEnumerable<string> Findings(MetricSummary summary)
    {
        if (summary.HasSeveralScenarios)
        {
            IEnumerable<string> shares = summary.Scenarios.Select(scenario =>
                $"{Words.Percent(StandingOfPlanted(scenario)!.Estimate.Mean)}% of {ModelOf(scenario)} records"
            );
            yield return $"Held-out fit picks the model that made the data in {Wording.List(shares)}.";
        }

        foreach (ScenarioSummary scenario in summary.Scenarios)
        {
            yield return $"{HowOften(scenario)} {Where(scenario)}".TrimEnd();
        }
    }

    /// <summary>A row for each level of each factor, and a column for each planted model.</summary>
    public static Table TableOf(MetricSummary summary)
    {
        IEnumerable<string[]> rows =
            from axis in summary.Axes
            from level in axis.Names.Index()
            select RowOf(axis, level.Item, level.Index);
        IEnumerable<string> models = summary.Scenarios.Select(scenario => Words.Capital(ModelOf(scenario)));
        return new(["Records in which the planted model is picked, %", .. models], [.. rows]);

        string[] RowOf(FactorAxis axis, string value, int level)
        {
            KeyWords words = KeyWords.Of(axis);
            IEnumerable<double> shares = summary.Scenarios.Select(scenario => SharesAlong(scenario, axis)[level]);
            return [$"{Words.Capital(words.Name)} {words.Amount(value)}", .. shares.Select(Cell)];
        }
    }

    private static string ModelOf(ScenarioSummary scenario) =>
        scenario.Outcome.Scenario.Resolved.Trials is { } trials ? SettingKeys.NameOf(trials.Model) : "";

    /// <summary>That of the method which fits the planted model; null unless just one does.</summary>
    private static MethodStanding? StandingOfPlanted(ScenarioSummary scenario)
    {
        string model = ModelOf(scenario);
        return scenario.Ranking.Where(Fits).ToArray() is [var only] ? only : null;

        bool Fits(MethodStanding standing) =>
            model == "synchronous"
                ? standing.Method is not ("time-varying" or "space-by-time" or "temporal-pca")
                : standing.Method == model;
    }

    private static double[] SharesAlong(ScenarioSummary scenario, FactorAxis axis)
    {
        int method = scenario.Outcome.Design.Methods.ToList().IndexOf(StandingOfPlanted(scenario)!.Method);
        return [.. scenario.Sensitivity.Effects[axis.Index].Means[method].Select(level => level.Mean)];
    }

    private static string HowOften(ScenarioSummary scenario)
    {
        MethodStanding planted = StandingOfPlanted(scenario)!;
        IEnumerable<string> mistakes = scenario
            .Ranking.Where(standing => standing != planted && standing.Mean > 0)
            .Select(ShareOf);
        string records = Wording.Count(scenario.Outcome.Design.RunCount, "record");
        string wrongly = mistakes.Any() ? $", and wrongly {Wording.List(mistakes)}" : "";
        return $"With {ModelOf(scenario)} synergies planted, "
            + $"held-out fit picks {ShareOf(planted)} of {records}{wrongly}.";

        static string ShareOf(MethodStanding standing) =>
            $"{MethodNames.InSentence(standing.Method)} in {Words.Percent(standing.Estimate.Mean)}%";
    }

    /// <summary>Each factor is taken by itself, with the others averaged.</summary>
    private static string Where(ScenarioSummary scenario)
    {
        StudyOutcome outcome = scenario.Outcome;
        if (outcome.Axes.Length == 0)
        {
            return "";
        }

        string opening = $"It is right at least {Words.Percent(outcome.Bar)}% of the time";
        bool[][] passes = [.. outcome.Axes.Select(PassesAlong)];
        if (passes.SelectMany(levels => levels).All(passed => passed))
        {
            return $"{opening} at every level of {Wording.List(outcome.Axes.Select(NameOf))}.";
        }

        string?[] thresholds = [.. outcome.Axes.Zip(passes, Threshold)];
        IEnumerable<FactorAxis> others = outcome.Axes.Where(axis => thresholds[axis.Index] is null);
        IEnumerable<string> sentences = others.Select(axis => WithoutThreshold(axis, SharesAlong(scenario, axis)));
        string places = string.Join(", or where ", thresholds.OfType<string>());
        return string.Join(' ', places.Length > 0 ? sentences.Prepend($"{opening} where {places}.") : sentences);

        bool[] PassesAlong(FactorAxis axis) => [.. SharesAlong(scenario, axis).Select(outcome.Passes)];
    }

    private static string NameOf(FactorAxis axis) => "the " + KeyWords.Of(axis).Name;

    /// <summary>"the signal-to-noise ratio is 5 dB or more"; null unless the levels that pass lie at one end.</summary>
    private static string? Threshold(FactorAxis axis, bool[] passes)
    {
        string[] levels = [.. axis.Names.Where((_, level) => passes[level]).Select(KeyWords.Of(axis).Amount)];
        if (levels.Length == 0)
        {
            return null;
        }

        if (axis.Positions is null)
        {
            return $"{NameOf(axis)} is {Wording.List(levels, "or")}";
        }

        if (!passes.TakeLast(levels.Length).Contains(false))
        {
            return $"{NameOf(axis)} is {levels[0]} or more";
        }

        return passes.Take(levels.Length).Contains(false) ? null : $"{NameOf(axis)} is {levels[^1]} or less";
    }

    private static string WithoutThreshold(FactorAxis axis, double[] shares)
    {
        KeyWords words = KeyWords.Of(axis);
        int[] levels = [0, Array.IndexOf(shares, shares.Max()), shares.Length - 1];
        IEnumerable<string> readings = levels
            .Distinct()
            .Select(level => $"{Cell(shares[level])}% at {words.Amount(axis.Names[level])}");
        return $"{Words.Capital(NameOf(axis))} sets no clear limit: {Wording.List(readings)}.";
    }

    private static string Cell(double share) => double.IsNaN(share) ? Table.Missing : Words.Percent(share);
}
