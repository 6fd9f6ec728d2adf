namespace LimbSim.Analysis;

/// <summary>What the cheung recipe adds to a result: the number of synergies that every rule claims.</summary>
/// <param name="Counts">In the order of <see cref="RuleNames"/>.</param>
internal sealed record RankCensus(RuleCount[] Counts) : IRecipeAnalysis
{
    /// <summary>Every rule once; auto is one of the others.</summary>
    public static string[] RuleNames => [.. RankRule.Catalogue.Names.Skip(1)];

    public static RankCensus Of(RecipeAnalysisInput input, Job job)
    {
        (RankChoice Choice, FitQuality Fit)[] counts = EveryRule(input.Method, input.Envelopes, input.Seed, job);
        return new([.. RuleNames.Zip(counts, (name, count) => new RuleCount(name, count.Choice, count.Fit))]);
    }

    /// <summary>Each rule's choice and the fit at that rank. The rules share their fits.</summary>
    public static (RankChoice Choice, FitQuality Fit)[] EveryRule(
        IExtractionMethod method,
        Envelopes envelopes,
        long seed,
        Job job
    )
    {
        var search = new RankSearch(method, envelopes, seed, job);
        var counts = new List<(RankChoice, FitQuality)>();
        foreach (string name in RuleNames)
        {
            RankChoice choice = RankRule.Catalogue.Find(name, "rank").Choose(search.Afresh());
            counts.Add((choice, search.UpTo(choice.Rank)[^1]));
        }

        return [.. counts];
    }
}

/// <summary>A rule's name, its choice, and the fit at the rank that it chose.</summary>
internal sealed record RuleCount(string Rule, RankChoice Choice, FitQuality Fit);
