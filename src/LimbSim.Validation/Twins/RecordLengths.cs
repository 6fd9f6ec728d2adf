namespace LimbSim.Validation;

/// <summary>
/// The error of the weights with half the record, as measured, and with four times it, as extrapolated.
/// </summary>
internal sealed record RecordLengths(double HalfDeg, double FourfoldDeg)
{
    private const double VarianceRemovedByFourfold = 0.75;

    /// <summary>
    /// The squared error is a bias plus a variance that is inversely proportional to the length. Halving doubles the
    /// variance, so the rise in the squared error is the whole record's variance.
    /// </summary>
    public static RecordLengths From(double halfDeg, double wholeDeg)
    {
        double squaredError = wholeDeg * wholeDeg;
        double variance = Math.Clamp((halfDeg * halfDeg) - squaredError, 0, squaredError);
        return new(halfDeg, Math.Sqrt(squaredError - (VarianceRemovedByFourfold * variance)));
    }
}
