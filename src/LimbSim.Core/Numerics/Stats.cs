using System.Numerics.Tensors;
using System.Runtime.CompilerServices;

namespace LimbSim.Core;

/// <summary>Summaries of one or two series. Variances divide by the count.</summary>
internal static class Stats
{
    public static double Mean(ReadOnlySpan<double> values) => Vectors.Sum(values) / values.Length;

    public static double[] Centered(ReadOnlySpan<double> values) => Vectors.Shifted(values, -Mean(values));

    public static double Variance(ReadOnlySpan<double> values) =>
        Vectors.SumOfSquaresAbout(values, Mean(values)) / values.Length;

    public static double StandardDeviation(ReadOnlySpan<double> values) => Math.Sqrt(Variance(values));

    public static double Rms(ReadOnlySpan<double> values) => Math.Sqrt(Vectors.Dot(values, values) / values.Length);

    public static bool IsFlat(ReadOnlySpan<double> values) =>
        TensorPrimitives.Min(values) == TensorPrimitives.Max(values);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Skewness(ReadOnlySpan<double> values)
    {
        double mean = Mean(values);
        double squares = 0;
        double cubes = 0;
        foreach (double value in values)
        {
            double square = (value - mean) * (value - mean);
            squares += square;
            cubes += square * (value - mean);
        }

        return squares > 0 ? cubes / values.Length / Math.Pow(squares / values.Length, 1.5) : 0;
    }

    /// <summary>Pearson's r; 0 if either series is flat.</summary>
    public static double Correlation(ReadOnlySpan<double> first, ReadOnlySpan<double> second) =>
        IsFlat(first) || IsFlat(second) ? 0 : Vectors.Cosine(Centered(first), Centered(second));

    /// <summary>The least-squares line of <paramref name="y"/> on <paramref name="x"/>.</summary>
    public static (double Slope, double Intercept) FitLine(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        double[] centered = Centered(x);
        double slope = IsFlat(x) ? 0 : Vectors.Dot(centered, y) / Vectors.Dot(centered, centered);
        return (slope, Mean(y) - (slope * Mean(x)));
    }

    public static double Median(ReadOnlySpan<double> values) => Quantile(Sorted(values), 0.5);

    public static double[] Sorted(ReadOnlySpan<double> values) => RisingOrder.Sorted(values);

    /// <summary>The quantile of values in rising order, by linear interpolation.</summary>
    public static double Quantile(ReadOnlySpan<double> sorted, double share) =>
        FractionalIndex.ValueAt(sorted, share * (sorted.Length - 1));
}
