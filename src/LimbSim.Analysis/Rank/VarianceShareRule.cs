namespace LimbSim.Analysis;

/// <summary>
/// Hart and Giszter's rule: if every muscle acted alone, each component would hold one muscle's share of the variance.
/// </summary>
internal static class VarianceShareRule
{
    public const string Description = "the number of components that each hold more than 1/muscles of the variance";

    public static int Choose(RankSearch search)
    {
        double shareOfOneMuscle = 1.0 / search.Envelopes.MuscleCount;

        // Once less than that share is left, no further synergy can add it, and the highest ranks are slow to fit.
        FitQuality? enough = search.Tried.FirstOrDefault(fit => 1 - fit.R2 <= shareOfOneMuscle);
        double[] r2 = [0, .. search.UpTo(enough?.Rank ?? search.MostRank).Select(fit => fit.R2)];

        // A method with no one decomposition, such as NMF, is credited with what each further synergy adds.
        double[] shares = search.Nested is { } all
            ? SharesOf(all, search.Envelopes)
            : [.. r2[1..].Zip(r2, (with, without) => with - without)];
        return Math.Clamp(shares.Count(share => share > shareOfOneMuscle), 1, search.MostRank);
    }

    public static double[] SharesOf(Components components, Envelopes envelopes) =>
        Vectors.Scaled(components.ProjectedVariances(), 1 / envelopes.Data.Rows.Sum(row => Stats.Variance(row)));
}
