namespace LimbSim.Analysis;

/// <summary>The principal cosine above which a dimension counts as shared: what a little noise would leave of a set's likeness to itself.</summary>
internal static class SubspaceThreshold
{
    // Cheung et al. (2009), Methods, "Synergy Similarity".
    private const int Draws = 1000;
    private const double NoiseDeviation = 0.1,
        Percentile = 0.025;

    // Sets that span all their muscles agree whatever the noise, and rounding must not part them.
    private const double MostThreshold = 1 - 1e-9;

    /// <summary>The two sets, at unit length, are corrupted in turn.</summary>
    public static double Of(double[][] first, double[][] second, long seed)
    {
        var random = new RandomStream(seed, "subspace-threshold");
        double[] least =
        [
            .. Enumerable
                .Range(0, Draws)
                .Select(draw =>
                {
                    double[][] set = draw % 2 == 0 ? first : second;
                    return Subspaces
                        .PrincipalCosines(
                            set,
                            [
                                .. set.Select(weights =>
                                    Vectors.Combine(
                                        [Vectors.Unit(weights), random.Normals(weights.Length)],
                                        [1, NoiseDeviation]
                                    )
                                ),
                            ]
                        )
                        .LastOrDefault(1);
                }),
        ];
        return Math.Min(Stats.Quantile(Stats.Sorted(least), Percentile), MostThreshold);
    }
}
