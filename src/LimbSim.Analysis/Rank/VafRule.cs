namespace LimbSim.Analysis;

/// <summary>Thresholds on the uncentred variance accounted for.</summary>
internal static class VafRule
{
    public const string Description = "the first rank whose uncentred VAF reaches 90% overall and 75% in each muscle";

    private const double LeastOverall = 0.9,
        LeastInEachMuscle = 0.75;

    public static int Choose(RankSearch search) =>
        Enumerable
            .Range(1, search.MostRank)
            .FirstOrDefault(
                rank =>
                    search.UpTo(rank)[^1] is var fit
                    && fit.Vaf >= LeastOverall
                    && fit.MuscleVaf.Min() >= LeastInEachMuscle,
                search.MostRank
            );
}
