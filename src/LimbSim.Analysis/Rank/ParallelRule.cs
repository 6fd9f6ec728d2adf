namespace LimbSim.Analysis;

/// <summary>
/// Horn's parallel analysis, against muscles that keep their own time courses and have lost their timing to each other.
/// </summary>
internal static class ParallelRule
{
    public const string Description =
        "the number of leading eigenvalues of the correlation matrix above the 95th percentile "
        + "of those with each muscle shifted in time at random";

    private const int Surrogates = 100;
    private const double ChanceQuantile = 0.95;

    public static int Choose(RankSearch search)
    {
        double[][] rows = Correlations.Standardized(search.Envelopes.Data.Rows);
        double[] chanceLevels = ChanceLevels(search, rows);
        double[] eigenvalues = new PrincipalAxes(rows).Variances;
        int rank = eigenvalues.TakeWhile((eigenvalue, i) => eigenvalue > chanceLevels[i]).Count();
        if (rank == 0 && rows.Length > 1)
        {
            search.Warnings.Add(
                "The parallel rule found the muscles no more correlated than by chance, and gave a rank of 1. "
                    + "They may share no synergies, or the record may be too short."
            );
        }

        return Math.Clamp(rank, 1, search.MostRank);
    }

    /// <summary>For the first eigenvalue, the second and so on, the level that few surrogates pass.</summary>
    private static double[] ChanceLevels(RankSearch search, double[][] rows)
    {
        double[][] bySurrogate = search.Job.Map("Shifting the muscles", Surrogates, surrogate =>
            ShiftedEigenvalues(rows, new RandomStream(search.Seed, "parallel-shifts", surrogate))
        );
        return
        [
            .. Vectors.Transpose(bySurrogate).Select(values => Stats.Quantile(Stats.Sorted(values), ChanceQuantile)),
        ];
    }

    /// <summary>
    /// Smooth series correlate by chance far more than shuffled ones, so a shuffle would find synergies in independent
    /// muscles.
    /// </summary>
    private static double[] ShiftedEigenvalues(double[][] rows, RandomStream random) =>
        new PrincipalAxes([.. rows.Select(row => Rotated(row, random.Below(row.Length)))]).Variances;

    private static double[] Rotated(double[] row, int samples) => [.. row.AsSpan(samples), .. row.AsSpan(0, samples)];
}
