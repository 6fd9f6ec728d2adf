namespace LimbSim.Analysis;

/// <summary>Kaiser's rule: an eigenvalue of 1 is the variance of one muscle.</summary>
internal static class EigenvalueRule
{
    public const double DefaultLeast = 1;

    public static string Description(double least) =>
        Invariant($"the number of eigenvalues of the muscles' correlation matrix above {least}");

    public static int Choose(RankSearch search, double least)
    {
        double[] eigenvalues = Correlations.Eigenvalues(search.Envelopes.Data.Rows);
        return Math.Clamp(eigenvalues.Count(eigenvalue => eigenvalue > least), 1, search.MostRank);
    }
}
