namespace LimbSim.Analysis;

/// <summary>Thresholds on the uncentred variance accounted for.</summary>
internal static class VafRule
{
    public const string Description = "the first rank whose uncentred VAF reaches 90% overall and 75% in each muscle";

    private const double LeastOverall = 0.9;
    private const double LeastInEachMuscle = 0.75;

    public static int Choose(RankSearch search)
    {
        for (int rank = 1; rank <= search.MostRank; rank++)
        {
            FitQuality fit = search.UpTo(rank)[^1];
            if (fit.Vaf >= LeastOverall && fit.MuscleVaf.Min() >= LeastInEachMuscle)
            {
                return rank;
            }
        }

        return search.MostRank;
    }
}
