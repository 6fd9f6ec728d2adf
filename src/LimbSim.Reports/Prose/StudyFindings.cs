namespace LimbSim.Reports;

/// <summary>The paragraphs that open a study's report.</summary>
internal static class StudyFindings
{
    private const int MostNamedFactors = 3;

    /// <summary>For each metric: what is best and whether the scenarios agree on it, and then each scenario.</summary>
    public static IEnumerable<string> Of(MetricSummary[] summaries)
    {
        foreach ((int index, MetricSummary summary) in summaries.Index())
        {
            string verdict = Paragraph(StudyVerdicts.Of(summary, summary.Axes.Where(IsUsersChoice)));
            if (verdict.Length > 0)
            {
                yield return verdict;
            }

            foreach (ScenarioSummary scenario in summary.Scenarios)
            {
                yield return Paragraph(SentencesOn(scenario, summary.HasSeveralScenarios, countsFailures: index == 0));
            }
        }
    }

    /// <summary>Unlike the noise or the limb, such a factor is the user's to choose, so it is an answer.</summary>
    public static bool IsUsersChoice(FactorAxis axis)
    {
        string key = axis.Factor.Key;
        bool isChosen = key.StartsWith("analysis.", StringComparison.Ordinal) || key == "recording.channel_choice";
        return isChosen && !axis.Factor.IsSampled;
    }

    private static string Paragraph(IEnumerable<string> sentences) => string.Join(' ', sentences);

    private static IEnumerable<string> SentencesOn(ScenarioSummary scenario, bool isOneOfSeveral, bool countsFailures)
    {
        StudyOutcome outcome = scenario.Outcome;
        string where = isOneOfSeveral ? $" on {scenario.Label}" : "";
        if (scenario.Ranking[0].Mean is null)
        {
            string advice = outcome.FailureCount > 0 ? "The reasons are below." : "Choose another metric.";
            yield return $"No run{where} gave a {outcome.Metric.Key}. {advice}";
            yield break;
        }

        yield return $"Over {Wording.Count(outcome.Design.RunCount, "simulation")}{where}, {Best(scenario)}";
        if (scenario.Ranking is [_, { FromBest.Count: > 0 } second, ..])
        {
            yield return Lead(second);
        }

        if (StrongestFactors(scenario) is [_, ..] factors)
        {
            string measure = scenario.Ranking.Length > 1 ? "the methods' rank correlations" : "rank correlation";
            yield return $"By {measure}, {outcome.Metric.Key} follows {Wording.List(factors)}.";
        }

        if (countsFailures && outcome.FailureCount > 0)
        {
            yield return $"{Wording.Count(outcome.FailureCount, "row")} failed.";
        }
    }

    private static string Best(ScenarioSummary scenario)
    {
        MethodStanding best = scenario.Ranking[0];
        string subject = scenario.Ranking.Length > 1 ? $"{best.Method} does best: it" : best.Method;
        string worst = scenario.Outcome.Metric == Metric.RankCorrect ? "" : Invariant($" ({best.Worst:G3} at worst)");
        return Invariant(
            $"{subject} has a mean {best.Metric} of {best.Mean:G3}{worst}, "
                + $"and meets the bar of {scenario.Outcome.Bar} in {StudyTableText.Percent(best.ShareAtBar)}% of them."
        );
    }

    private static string Lead(MethodStanding second) =>
        second.FromBest.ExcludesZero
            ? Invariant($"It is ahead of {second.Method} by {Math.Abs(second.FromBest.Mean):G2}.")
            : $"It cannot be told from {second.Method}.";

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
        return $"{effect.Axis.Factor.Key} ({(least == most ? least : $"{least} to {most}")})";
    }
}
