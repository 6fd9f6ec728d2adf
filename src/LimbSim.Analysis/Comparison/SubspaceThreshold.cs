namespace LimbSim.Analysis;

/// <summary>
/// The principal cosine above which a dimension counts as shared: what a little noise would leave of a set's likeness
/// to itself.
/// </summary>
internal static class SubspaceThreshold
{
    // Cheung et al. (2009), Methods, "Synergy Similarity".
    private const int Draws = 1000;
    private const double NoiseDeviation = 0.1;
    private const double Quantile = 0.025;

    // Sets that span all their muscles agree whatever the noise, and rounding must not part them.
    private const double MostThreshold = 1 - 1e-9;

    /// <summary>The two sets, at unit length, are corrupted in turn.</summary>
    public static double Of(double[][] first, double[][] second, long seed)
    {
        var random = new RandomStream(seed, "subspace-threshold");
        var leastCosines = new double[Draws];
        for (int draw = 0; draw < Draws; draw++)
        {
            double[][] set = draw % 2 == 0 ? first : second;
            double[][] corrupted = [.. set.Select(weights => Corrupted(weights, random))];
            leastCosines[draw] = Subspaces.PrincipalCosines(set, corrupted).LastOrDefault(1);
        }

        return Math.Min(Stats.Quantile(Stats.Sorted(leastCosines), Quantile), MostThreshold);
    }

    private static double[] Corrupted(double[] weights, RandomStream random) =>
        Vectors.Combine([Vectors.Unit(weights), random.Normals(weights.Length)], [1, NoiseDeviation]);
}
