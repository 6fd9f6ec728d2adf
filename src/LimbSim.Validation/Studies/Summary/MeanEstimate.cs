using MathNet.Numerics.Distributions;

namespace LimbSim.Validation;

/// <summary>
/// The mean of independent values, with Student's 95% interval. Values that are not finite are left out.
/// </summary>
internal readonly record struct MeanEstimate(int Count, double Mean, double Low, double High)
{
    private const double UpperQuantile = 0.975;

    public bool ExcludesZero => Low * High > 0;

    /// <summary>With one value the interval is NaN, and with none the mean is too.</summary>
    public static MeanEstimate Of(IEnumerable<double> values)
    {
        double[] finite = [.. values.Where(double.IsFinite)];
        double mean = MeanOf(finite);
        if (finite.Length < 2)
        {
            return new(finite.Length, mean, double.NaN, double.NaN);
        }

        // This variance divides by n, so a further n - 1 makes it the unbiased variance of the mean.
        int freedom = finite.Length - 1;
        double standardError = Math.Sqrt(Stats.Variance(finite) / freedom);
        double reach = StudentT.InvCDF(location: 0, scale: 1, freedom, UpperQuantile) * standardError;
        return new(finite.Length, mean, mean - reach, mean + reach);
    }

    /// <summary>The mean alone.</summary>
    public static double MeanOf(IEnumerable<double> values) =>
        values.Where(double.IsFinite).DefaultIfEmpty(double.NaN).Average();
}
