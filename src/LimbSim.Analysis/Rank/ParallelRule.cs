namespace LimbSim.Analysis;

/// <summary>Horn's parallel analysis, against muscles that keep their own time courses and have lost their timing to each other.</summary>
internal static class ParallelRule
{
    public const string Description =
        "the number of leading eigenvalues of the correlation matrix above the 95th percentile of those with each muscle shifted in time at random";

    private const int Surrogates = 100;
    private const double ChanceQuantile = 0.95;

    public static int Choose(RankSearch search)
    {
        double[][] rows = Correlations.Standardized(search.Envelopes.Data.Rows);
        double[][] chance = Vectors.Transpose(search.Job.Map("Shifting the muscles", Surrogates, surrogate =>
            {
                var random = new RandomStream(search.Seed, "parallel-shifts", surrogate);
                return new PrincipalAxes([.. rows.Select(row => Rotated(row, random.Below(row.Length)))]).Variances;
            }));
        int rank = new PrincipalAxes(rows)
            .Variances.TakeWhile(
                (eigenvalue, i) => eigenvalue > Stats.Quantile(Stats.Sorted(chance[i]), ChanceQuantile)
            )
            .Count();
        if (rank == 0 && rows.Length > 1)
        {
            search.Warnings.Add(
                "The parallel rule found the muscles no more correlated than by chance, and gave a rank of 1. They may share no synergies, or the record may be too short."
            );
        }

        return Math.Clamp(rank, 1, search.MostRank);
    }

    // Smooth series correlate by chance far more than shuffled ones, so a shuffle would find synergies in independent muscles.
    private static double[] Rotated(double[] row, int samples) => [.. row.AsSpan(samples), .. row.AsSpan(0, samples)];
}
