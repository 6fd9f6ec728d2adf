namespace LimbSim.Analysis;

/// <summary>What the errors made in predicting each muscle from the others say about a fit.</summary>
/// <param name="IndependentSamples">How many independent samples the bins are worth.</param>
/// <param name="StandardErrorRad">The synergies' likely error of angle, from that many samples.</param>
/// <param name="Recurrence">
/// Near 1 if the errors owe nothing to the drives, and more if they keep time with them, as in every step of a walk.
/// </param>
/// <param name="Memory">The errors' autocorrelation over the drives' half-life; near 0 if they are brief.</param>
/// <param name="OwnPower">The share of a muscle's mean square that is activity of its own, brief or slow.</param>
internal sealed record HeldOutCheck(
    double IndependentSamples,
    double StandardErrorRad,
    double Recurrence,
    double Memory,
    double OwnPower
)
{
    // The shifts are spread by the golden ratio, so that no rhythm keeps step with them, and stay clear of zero.
    private const int Shifts = 32;
    private const double GoldenShare = 0.618034;
    private const double LeastShiftShare = 0.1;

    private const int NearHalfLives = 2;
    private const int LeastBinsForEachLag = 8;

    public static HeldOutCheck Of(OwnActivityModel model, int halfLifeBins)
    {
        double[][] errors = Standardized(model.HeldOutErrors);
        double[][] drives = Standardized(model.Drives);
        int bins = errors[0].Length;

        // The correlation of n independent pairs has a mean square of 1 / n.
        double meanSquare = Enumerable.Range(0, Shifts).Average(shift => MeanSquaredCorrelation(errors, drives, shift));
        double binsInSample = Math.Max(1, bins * meanSquare);

        // Bartlett's formula gives the same number from near lags alone, unless the errors recur.
        int lags = Math.Min(bins / LeastBinsForEachLag, (NearHalfLives * halfLifeBins) + 1);
        double nearProducts = Enumerable
            .Range(1, Math.Max(0, lags - 1))
            .Sum(lag => Autocorrelation(errors, lag) * Autocorrelation(drives, lag));
        double standardErrorRad = Math.Sqrt(binsInSample * model.AngleVariance());
        double recurrence = binsInSample / Math.Max(1, 1 + (2 * nearProducts));
        double memory = Autocorrelation(errors, Math.Min(halfLifeBins, bins - 1));
        return new(IndependentSamples: bins / binsInSample, standardErrorRad, recurrence, memory, model.OwnPower);
    }

    private static double[][] Standardized(double[][] rows) =>
        [.. rows.Select(row => Vectors.Unit(Stats.Centered(row)))];

    private static double Autocorrelation(double[][] rows, int lag) =>
        rows.Average(row => Vectors.Dot(row.AsSpan(lag), row.AsSpan(..^lag)));

    /// <summary>Over every error and every drive, with the errors moved round the record.</summary>
    private static double MeanSquaredCorrelation(double[][] errors, double[][] drives, int shift)
    {
        double share = double.Lerp(LeastShiftShare, 1 - LeastShiftShare, shift * GoldenShare % 1);
        int lag = (int)(share * errors[0].Length);
        double sum = 0;
        foreach (double[] error in errors)
        {
            double[] moved = [.. error.AsSpan(lag), .. error.AsSpan(0, lag)];
            foreach (double[] drive in drives)
            {
                double correlation = Vectors.Dot(moved, drive);
                sum += correlation * correlation;
            }
        }

        return sum / errors.Length / drives.Length;
    }
}
