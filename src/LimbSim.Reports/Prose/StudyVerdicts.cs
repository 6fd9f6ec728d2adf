namespace LimbSim.Reports;

/// <summary>Says which method, and which of the user's choices, is best, and whether the scenarios agree.</summary>
internal static class StudyVerdicts
{
    /// <summary>Sentences. With one scenario, the ranking of the methods is left to its own paragraph.</summary>
    public static IEnumerable<string> Of(MetricSummary summary, IEnumerable<FactorAxis> choices)
    {
        ScenarioSummary[] scored = [.. summary.Scenarios.Where(scenario => scenario.Ranking[0].Mean is not null)];
        if (scored.Length == 0)
        {
            return [];
        }

        var sentences = new List<string>();
        if (scored.Length > 1 && summary.Methods.Count > 1)
        {
            sentences.AddRange(OfMethods(summary, scored));
        }

        foreach (FactorAxis axis in choices.Where(axis => axis.LevelCount > 1))
        {
            sentences.AddRange(OfChoice(summary, scored, axis));
        }

        return sentences;
    }

    private static IEnumerable<string> OfMethods(MetricSummary summary, ScenarioSummary[] scenarios)
    {
        Contest[] contests = [.. scenarios.Select(scenario => ContestOfMethods(summary, scenario))];
        var rivals = new Rivals(summary);
        string subject = summary.Choice is { } choice
            ? $"{rivals.Kind} for {MethodNames.InSentence(choice.Method)}"
            : rivals.Kind;
        yield return Verdict(summary.Metric, subject, contests);

        string[] neverBehind = [.. summary.Methods.Where(IsNeverClearlyBehind).Select(rivals.InSentence)];
        if (CommonWinners(contests).Length == 0 && neverBehind.Length > 0)
        {
            yield return $"That may be chance, as {Wording.List(neverBehind)} cannot be told from the best on any.";
        }

        bool IsNeverClearlyBehind(string method) =>
            scenarios
                .SelectMany(scenario => scenario.Ranking)
                .Where(standing => standing.Method == method)
                .All(standing => standing.FromBest is { Count: > 0, ExcludesZero: false });
    }

    private static Contest ContestOfMethods(MetricSummary summary, ScenarioSummary scenario)
    {
        var rivals = new Rivals(summary);
        MethodStanding[] ranking = scenario.Ranking;
        IEnumerable<MethodStanding> winners = ranking.Where(standing => standing.FromBest.Mean == 0);
        Dictionary<string, double> means = ranking.ToDictionary(
            each => rivals.InSentence(each.Method),
            each => each.Estimate.Mean
        );
        return new(scenario, means, [.. winners.Select(standing => rivals.InSentence(standing.Method))]);
    }

    /// <summary>It is judged with the first method that has a score on every scenario, if there is one.</summary>
    private static IEnumerable<string> OfChoice(MetricSummary summary, ScenarioSummary[] scenarios, FactorAxis axis)
    {
        foreach ((int method, string name) in summary.Methods.Index())
        {
            Contest[] contests = [.. scenarios.Select(scenario => ContestOfLevels(scenario, axis, method))];
            if (contests.All(contest => contest.Winners.Length > 0))
            {
                string subject = $"{KeyWords.Of(axis).Name} for {new Rivals(summary).InSentence(name)}";
                return [Verdict(summary.Metric, subject, contests)];
            }
        }

        return [];
    }

    private static Contest ContestOfLevels(ScenarioSummary scenario, FactorAxis axis, int method)
    {
        MeanEstimate[] levels = scenario.Sensitivity.Effects[axis.Index].Means[method];
        var means = new OrderedDictionary<string, double>();
        foreach ((string name, MeanEstimate level) in axis.Names.Zip(levels))
        {
            means[Rivals.OfValue(axis.Factor.Key, name)] = level.Mean;
        }

        var spread = new Spread(means.Values);
        double best = scenario.Outcome.Metric.HigherIsBetter ? spread.Most : spread.Least;
        return new(scenario, means, [.. means.Keys.Where(name => means[name] == best)]);
    }

    private static string[] CommonWinners(Contest[] contests)
    {
        return [.. contests[0].Winners.Where(WinsAll)];

        bool WinsAll(string name) => contests.All(contest => contest.Winners.Contains(name));
    }

    private static string Verdict(Metric metric, string subject, Contest[] contests)
    {
        string[] common = CommonWinners(contests);
        string opening = $"By the {MetricWords.Of(metric).Name}";
        if (contests is [var only])
        {
            return $"{opening}, the best {subject} is {Either(common)}, with {only.MeanOf(common[0])}.";
        }

        if (common.Length > 0)
        {
            return $"{opening}, the scenarios agree on the best {subject}: "
                + $"{Either(common)}, with {MeansOn(contests, common[0])}.";
        }

        IEnumerable<string> wins = contests.Select(contest => Win(contest, contests));
        return $"{opening}, the scenarios disagree on the best {subject}. {string.Join(' ', wins)}";
    }

    /// <summary>Names a scenario's winner, and says how that does on the others.</summary>
    private static string Win(Contest won, Contest[] all)
    {
        string winner = won.Winners[0];
        string which = won.Winners.Length > 1 ? $"; {winner}" : ", which";
        string elsewhere = MeansOn(all.Where(contest => contest != won), winner);
        return $"On {won.Scenario.Label} it is {Either(won.Winners)}{which} has {won.MeanOf(winner)} there and {elsewhere}.";
    }

    private static string MeansOn(IEnumerable<Contest> contests, string name) =>
        Wording.List(contests.Select(contest => $"{contest.MeanOf(name)} on {contest.Scenario.Label}"));

    private static string Either(string[] names) => Wording.List(names, "or");

    /// <summary>Some rivals' means on one scenario. There are several winners only if they tie.</summary>
    private sealed record Contest(ScenarioSummary Scenario, IReadOnlyDictionary<string, double> Means, string[] Winners)
    {
        public string MeanOf(string name) =>
            double.IsNaN(Means[name]) ? "no score" : MetricWords.Of(Scenario.Outcome.Metric).Amount(Means[name]);
    }
}
