namespace LimbSim.Reports;

/// <summary>The paragraphs that open a study's report.</summary>
internal static class StudyFindings
{
    private const int MostNamedFactors = 3;

    /// <summary>What is best by one metric and whether the scenarios agree on it, and then each scenario.</summary>
    public static IEnumerable<string> Of(MetricSummary summary, bool countsFailures)
    {
        if (ModelChoiceText.Suits(summary))
        {
            return ModelChoiceText.Findings(summary);
        }

        IEnumerable<string> verdict = StudyVerdicts.Of(summary, summary.Axes.Where(RankedChoice.IsUsersChoice));
        IEnumerable<string> scenarios = summary.Scenarios.Select(scenario =>
            Paragraph(SentencesOn(summary, scenario, countsFailures))
        );
        return scenarios.Prepend(Paragraph(verdict)).Where(paragraph => paragraph.Length > 0);
    }

    private static string Paragraph(IEnumerable<string> sentences) => string.Join(' ', sentences);

    private static IEnumerable<string> SentencesOn(MetricSummary summary, ScenarioSummary scenario, bool countsFailures)
    {
        StudyOutcome outcome = scenario.Outcome;
        MetricWords metric = MetricWords.Of(summary.Metric);
        string where = summary.HasSeveralScenarios ? $" on {scenario.Label}" : "";
        if (scenario.Ranking[0].Mean is null)
        {
            string advice = outcome.FailureCount > 0 ? "The reasons are below." : "Choose another metric.";
            yield return $"No run{where} gave the {metric.Name}. {advice}";
            yield break;
        }

        yield return $"Over {Wording.Count(outcome.Design.RunCount, "simulation")}{where}, {Best(summary, scenario)}";
        if (scenario.Ranking is [_, { FromBest.Count: > 0 } second, ..])
        {
            yield return Lead(summary, second);
        }

        // Rules that fail in opposite ways have no trend in common.
        if (summary.Choice is null && StrongestFactors(scenario) is [_, ..] factors)
        {
            yield return $"By rank correlation, the {metric.Name} depends most on {Wording.List(factors)}.";
        }

        if (countsFailures && outcome.FailureCount > 0)
        {
            yield return $"{Wording.Count(outcome.FailureCount, "row")} failed.";
        }
    }

    private static string Best(MetricSummary summary, ScenarioSummary scenario)
    {
        MethodStanding best = scenario.Ranking[0];
        MetricWords metric = MetricWords.Of(summary.Metric);
        string name = new Rivals(summary).InSentence(best.Method);
        string subject = scenario.Ranking.Length > 1 ? $"{name} does best: it" : name;
        string share = $"{Words.Percent(best.ShareAtBar)}% of them";
        if (metric.Success is { } success)
        {
            return $"{subject} {success} in {share}.";
        }

        string bar = $"{metric.Amount(summary.Bar, "G")} or {(summary.Metric.HigherIsBetter ? "more" : "less")}";
        return $"{subject} has a mean {metric.Name} of {metric.Amount(best.Estimate.Mean)} "
            + $"({metric.Amount(best.Worst!.Value)} at worst), and scores {bar} in {share}.";
    }

    private static string Lead(MetricSummary summary, MethodStanding second)
    {
        MetricWords metric = MetricWords.Of(summary.Metric);
        string name = new Rivals(summary).InSentence(second.Method);
        double lead = Math.Abs(second.FromBest.Mean);
        string amount = metric.Success is null ? metric.Amount(lead, "G2") : $"{Words.Percent(lead)} percentage points";
        return second.FromBest.ExcludesZero ? $"It is ahead of {name} by {amount}." : $"It cannot be told from {name}.";
    }

    /// <summary>Those that some method follows beyond chance, each with its correlations' range.</summary>
    private static string[] StrongestFactors(ScenarioSummary scenario)
    {
        IEnumerable<FactorEffect> clear = scenario.Sensitivity.Effects.Where(IsBeyondChance);
        return [.. clear.OrderByDescending(Strength).Take(MostNamedFactors).Select(WithCorrelations)];

        static bool IsBeyondChance(FactorEffect effect) => effect.Correlations.Any(each => each.IsBeyondChance);

        static double Strength(FactorEffect effect) => CorrelationsOf(effect).Values.Max(Math.Abs);
    }

    private static Spread CorrelationsOf(FactorEffect effect) => new(effect.Correlations.Select(each => each.Value));

    private static string WithCorrelations(FactorEffect effect)
    {
        Spread correlations = CorrelationsOf(effect);
        string least = StudyTableText.Signed(correlations.Least);
        string most = StudyTableText.Signed(correlations.Most);
        return $"the {KeyWords.Of(effect.Axis).Name} ({(least == most ? least : $"{least} to {most}")})";
    }
}
