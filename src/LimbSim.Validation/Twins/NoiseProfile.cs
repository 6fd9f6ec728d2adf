namespace LimbSim.Validation;

/// <summary>What some weights leave of envelopes. A twin is tuned until its profile is the real one's.</summary>
/// <param name="Level">The envelopes' mean.</param>
/// <param name="Variances">Of each muscle's residual.</param>
/// <param name="QuietShare">The share of the squared residuals that falls where a muscle is below its median.</param>
/// <param name="Correlation">Of the residuals with themselves, <paramref name="Lag"/> samples later.</param>
/// <param name="Lag">By default, where that correlation has about halved.</param>
internal sealed record NoiseProfile(double Level, double[] Variances, double QuietShare, double Correlation, int Lag)
{
    private const double CorrelationAtUsualLag = 0.6;

    public static NoiseProfile Of(double[][] rows, double[][] weights, int? lag = null)
    {
        double[][] centered = [.. rows.Select(row => Stats.Centered(row))];
        double[][] drives = LeastSquares.Drives(weights, centered);
        double[][] fits = [.. Vectors.Transpose(weights).Select(muscle => Vectors.Combine(drives, muscle))];
        double[][] residuals = [.. centered.Zip(fits, (row, fit) => Vectors.Combine([row, fit], [1, -1]))];
        double[] sumsOfSquares = [.. residuals.Select(row => Vectors.Dot(row, row))];

        // The least positive number keeps a perfect fit from dividing by zero.
        double total = sumsOfSquares.Sum() + double.Epsilon;
        int samples = rows[0].Length;
        int chosenLag = lag ?? UsualLag();
        double level = rows.Average(row => Stats.Mean(row));
        double[] variances = [.. sumsOfSquares.Select(sum => sum / samples)];
        double quietShare = fits.Zip(residuals, QuietSumOfSquares).Sum() / total;
        return new(level, variances, quietShare, CorrelationAt(chosenLag), chosenLag);

        double CorrelationAt(int shift) =>
            shift < samples ? residuals.Sum(row => Vectors.Dot(row.AsSpan(shift), row.AsSpan(..^shift))) / total : 0;

        int UsualLag() =>
            Enumerable
                .Range(1, Math.Max(1, samples / 4))
                .FirstOrDefault(shift => CorrelationAt(shift) < CorrelationAtUsualLag, defaultValue: 1);
    }

    private static double QuietSumOfSquares(double[] fit, double[] residual)
    {
        double median = Stats.Median(fit);
        return residual.Where((_, sample) => fit[sample] <= median).Sum(value => value * value);
    }
}
