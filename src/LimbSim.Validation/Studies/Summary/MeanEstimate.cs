using MathNet.Numerics.Distributions;

namespace LimbSim.Validation;

/// <summary>The mean of independent values, with Student's 95% interval. Values that are not finite are left out.</summary>
internal readonly record struct MeanEstimate(int Count, double Mean, double Low, double High)
{
    public static MeanEstimate Of(IEnumerable<double> values)
    {
        double[] finite = [.. values.Where(double.IsFinite)];
        double mean = finite.Length > 0 ? finite.Average() : double.NaN;
        double reach =
            finite.Length > 1
                ? StudentT.InvCDF(0, 1, finite.Length - 1, 0.975)
                    * Math.Sqrt(Stats.Variance(finite) / (finite.Length - 1))
                : double.NaN;
        return new(finite.Length, mean, mean - reach, mean + reach);
    }
}
