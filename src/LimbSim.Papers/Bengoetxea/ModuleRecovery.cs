namespace LimbSim.Papers;

/// <summary>One movement's three principal components, held against the planted modules.</summary>
/// <param name="Subject">Who made the movement, from 0.</param>
/// <param name="VariancePercent">What the three components hold.</param>
/// <param name="LargestAngleDeg">Between their subspace and the modules'.</param>
/// <param name="IsFirstAllPositive">Whether PC1 looks like co-contraction.</param>
/// <param name="AreOthersReciprocal">Whether PC2 and PC3 each have clear loadings of both signs.</param>
/// <param name="NearestDeg">From each module to its nearest component: co-contraction, and then the two axes.</param>
internal sealed record ModuleRecovery(
    int Subject,
    double VariancePercent,
    double LargestAngleDeg,
    bool IsFirstAllPositive,
    bool AreOthersReciprocal,
    double[] NearestDeg
)
{
    public const double LeastClearLoading = 0.1;

    public double CoContractionDeg => NearestDeg[0];

    public double WorseAxisDeg => Math.Max(NearestDeg[1], NearestDeg[2]);

    /// <summary>The <paramref name="loadings"/> are the movement's PC1 to PC3, as they were clustered.</summary>
    public static ModuleRecovery Of(Movement movement, double[][] loadings, SynergyWeights planted, Envelopes envelopes)
    {
        double[][] modules = DrawingTruth.Standardized(planted, envelopes, movement);
        double[] nearestDeg = [.. modules.Select(module => AngleToNearestDeg(module, loadings))];
        double largestAngleDeg = DrawingTruth.LargestAngleDeg(planted, envelopes, movement);
        bool isFirstAllPositive = loadings[0].Min() > 0;
        bool areOthersReciprocal = loadings[1..].All(IsReciprocal);
        return new(
            movement.Subject,
            100 * movement.VarianceShare,
            largestAngleDeg,
            isFirstAllPositive,
            areOthersReciprocal,
            nearestDeg
        );
    }

    private static bool IsReciprocal(double[] loadings) =>
        loadings.Min() < -LeastClearLoading && loadings.Max() > LeastClearLoading;

    private static double AngleToNearestDeg(double[] module, double[][] components) =>
        Angle.DegreesFromCosine(components.Max(component => Math.Abs(Vectors.Cosine(component, module))));
}
