namespace LimbSim.Analysis;

/// <summary>Every rule's answer on one set of envelopes.</summary>
/// <param name="Auto">The recommended rule's choice.</param>
/// <param name="ByRule">
/// Each rule that suits the method's model, in the catalogue's order, with the rank that it gives.
/// </param>
internal sealed record RankSurvey(RankChoice Auto, (string Rule, int Rank)[] ByRule)
{
    // A rule that fits every rank is given no more samples than this, so that a long record stays quick.
    private const int MostSamplesFitted = 30_000;

    /// <summary>
    /// The rules share the fits of <paramref name="search"/>, unless its method may be slow or its record is long. A
    /// choice that was <paramref name="made"/> on it already is not made again.
    /// </summary>
    public static RankSurvey Of(RankSearch search, RankChoice? made = null) =>
        ModelShape.Of(search.Method).GroupsMuscles ? OfMuscleGroups(search.OfMuscleGroups()) : OfPatterns(search, made);

    private static RankSurvey OfPatterns(RankSearch search, RankChoice? made)
    {
        bool canHoldOut = ModelShape.Of(search.Method).CanPredict && CrossValidation.Suits(search.Envelopes);
        RankRule[] byFit = [RankRule.LinearFit, RankRule.Vaf];
        RankRule[] suited = canHoldOut ? [RankRule.HeldOut, .. byFit] : byFit;
        RankChoice[] choices = [.. suited.Select(rule => made?.Rule == rule ? made : search.Afresh().ChooseBy(rule))];
        return new(choices[0], [.. suited.Zip(choices, (rule, choice) => (rule.Name, choice.Rank))]);
    }

    /// <summary>The held-out rule is left out. It is slow, and is there for the models that the others do not suit.</summary>
    private static RankSurvey OfMuscleGroups(RankSearch search)
    {
        RankSearch quick = QuickSearch(search);
        RankChoice auto = RankRule.Auto.Choose(search.Afresh());
        var byRule = new List<(string, int)>();
        foreach (
            (string name, _, RankRule rule) in RankRule.Catalogue.Entries.Where(entry => entry.Item != RankRule.HeldOut)
        )
        {
            // Persistence needs every sample, to see how fast the noise is.
            RankSearch given = rule == RankRule.Persistence ? search : quick;
            byRule.Add((name, rule == RankRule.Auto ? auto.Rank : rule.Choose(given.Afresh()).Rank));
        }

        return new(auto, [.. byRule]);
    }

    private static RankSearch QuickSearch(RankSearch search)
    {
        Envelopes envelopes = search.Envelopes;
        bool isBuiltIn = search.Method is IDescribedMethod;
        if (isBuiltIn && envelopes.SampleCount <= MostSamplesFitted)
        {
            return search;
        }

        int stride = 1 + (envelopes.SampleCount / MostSamplesFitted);
        Envelopes thinned = envelopes.At([
            .. Enumerable.Range(0, envelopes.SampleCount / stride).Select(step => step * stride),
        ]);
        IExtractionMethod standIn = envelopes.Data.Rows.All(row => row.Min() >= 0)
            ? new Nmf { Seed = search.Seed }
            : new Pca();
        return new(isBuiltIn ? search.Method : standIn, thinned, search.Seed, search.Job);
    }
}
