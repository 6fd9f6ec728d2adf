namespace LimbSim.Validation;

/// <summary>What some weights leave of envelopes. A twin is tuned until its profile is the real one's.</summary>
/// <param name="Level">The envelopes' mean.</param>
/// <param name="Variances">Of each muscle's residual.</param>
/// <param name="QuietShare">The share of the squared residuals that falls where a muscle is below its median.</param>
/// <param name="Correlation">Of the residuals with themselves, <paramref name="Lag"/> samples later.</param>
/// <param name="Lag">By default, where that correlation has about halved.</param>
internal sealed record NoiseProfile(double Level, double[] Variances, double QuietShare, double Correlation, int Lag)
{
    public static NoiseProfile Of(double[][] rows, double[][] weights, int? lag = null)
    {
        double[][] centered = [.. rows.Select(row => Stats.Centered(row))],
            drives = LeastSquares.Drives(weights, centered);
        double[][] fits =
        [
            .. rows.Select((_, muscle) => Vectors.Combine(drives, [.. weights.Select(column => column[muscle])])),
        ];
        double[][] residuals = [.. centered.Zip(fits, (row, fit) => Vectors.Combine([row, fit], [1, -1]))];
        double[] squares = [.. residuals.Select(row => Vectors.Dot(row, row))];
        double total = squares.Sum() + double.Epsilon,
            quiet = fits.Zip(residuals, (fit, row) =>
                    Stats.Median(fit) is var median
                        ? row.Where((_, i) => fit[i] <= median).Sum(value => value * value)
                        : 0
                )
                .Sum();
        int count = rows[0].Length;
        double CorrelationAt(int shift) =>
            shift < count ? residuals.Sum(row => Vectors.Dot(row.AsSpan(shift), row.AsSpan(..^shift))) / total : 0;
        int chosen = lag
            ?? Enumerable.Range(1, Math.Max(1, count / 4)).FirstOrDefault(shift => CorrelationAt(shift) < 0.6, 1);
        return new(
            rows.Average(row => Stats.Mean(row)),
            [.. squares.Select(sum => sum / count)],
            quiet / total,
            CorrelationAt(chosen),
            chosen
        );
    }
}
