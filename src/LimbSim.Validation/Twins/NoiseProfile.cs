namespace LimbSim.Validation;

/// <summary>What some weights leave of envelopes. A twin is tuned until its profile is the real one's.</summary>
/// <param name="Level">The envelopes' mean.</param>
/// <param name="Variances">Of each muscle's residual.</param>
internal sealed record NoiseProfile(double Level, double[] Variances)
{
    public static NoiseProfile Of(double[][] rows, double[][] weights)
    {
        double[][] drives = LeastSquares.Drives(weights, rows);
        double[][] fits = [.. Vectors.Transpose(weights).Select(muscle => Vectors.Combine(drives, muscle))];
        double[] variances = [.. rows.Zip(fits, (row, fit) => Stats.Variance(Vectors.Combine([row, fit], [1, -1])))];
        return new(rows.Average(row => Stats.Mean(row)), variances);
    }
}
