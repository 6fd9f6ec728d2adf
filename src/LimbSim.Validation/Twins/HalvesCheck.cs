namespace LimbSim.Validation;

/// <summary>
/// The one prediction of a twin that real data can check: the mean angle between the weights of a record's two halves.
/// </summary>
/// <param name="RealDeg">Between the real halves.</param>
/// <param name="PredictedDeg">The geometric mean over the replicates, and their range.</param>
internal sealed record HalvesCheck(double RealDeg, Bracket PredictedDeg)
{
    public const double MostRatio = 2;

    // Smaller angles are all alike, and zero has no logarithm.
    private const double LeastAngleDeg = 0.1;

    /// <summary>Above 1, the real halves disagree more than the twin's.</summary>
    public double Ratio => Math.Max(RealDeg, LeastAngleDeg) / PredictedDeg.Value;

    public bool Passes => Ratio is >= 1 / MostRatio and <= MostRatio;

    public static HalvesCheck From(double realDeg, double[] replicatesDeg)
    {
        double meanLog = replicatesDeg.Average(angleDeg => Math.Log(Math.Max(angleDeg, LeastAngleDeg)));
        return new(realDeg, Bracket.About(Math.Exp(meanLog), replicatesDeg));
    }
}
