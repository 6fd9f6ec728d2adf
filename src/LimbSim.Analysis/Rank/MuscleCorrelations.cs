using MathNet.Numerics.LinearAlgebra;

namespace LimbSim.Analysis;

/// <summary>The correlations between muscles, and how many independent samples they are worth.</summary>
internal sealed class MuscleCorrelations
{
    // More samples than this make the correlations no surer than the model is true.
    private const int MostSamples = 60_000;

    private const double RestingQuantile = 0.05;

    // The variance of a product is taken between stretches, which must outlast a burst.
    private const int SamplesInStretch = 50;
    private const int LeastStretches = 8;
    private const int MostStretches = 40;

    /// <summary>There must be two or more rows, none flat, and at least <see cref="LeastSamples"/> samples.</summary>
    public MuscleCorrelations(double[][] rows, bool areAmplitudes)
    {
        double[][] standardized = Correlations.Standardized(Thinned(rows));
        double[][] series = areAmplitudes ? Evened(standardized) : standardized;
        Matrix =
            MeanProducts(series, ..) + Matrix<double>.Build.DenseDiagonal(rows.Length, CommonFactors.LeastOwnVariance);
        IndependentSamples = CountIndependent(series, Matrix);
    }

    public static int LeastSamples => 2 * LeastStretches;

    /// <summary>Its diagonal is raised a little, so that data without noise can be inverted.</summary>
    public Matrix<double> Matrix { get; }

    /// <summary>The number of independent normal samples that would leave the correlations as uncertain.</summary>
    public double IndependentSamples { get; }

    private static double[][] Thinned(double[][] rows)
    {
        int stride = 1 + (rows[0].Length / MostSamples);
        return stride == 1
            ? rows
            : RowWise.Pick(rows, [.. Enumerable.Range(0, rows[0].Length / stride).Select(step => step * stride)]);
    }

    /// <summary>
    /// Noise grows with the signal, so a few busy moments would decide everything. Each sample is divided by one plus
    /// the muscles' mean activity then, which leaves it the same mixture of synergies.
    /// </summary>
    private static double[][] Evened(double[][] standardized)
    {
        double[] activity = Vectors.Combine([.. standardized.Select(AboveRest)], [.. standardized.Select(_ => 1.0)]);
        double usual = Math.Max(double.Epsilon, Stats.Mean(activity));
        double[] factors = Array.ConvertAll(activity, level => 1 / (1 + (level / usual)));
        double[] weights = Vectors.Product(factors, factors);
        return [.. standardized.Select(Weighted)];

        double[] Weighted(double[] row)
        {
            double mean = Vectors.Dot(row, weights) / Vectors.Sum(weights);
            return AtUnitPower(Vectors.Product(Vectors.Shifted(row, -mean), factors));
        }
    }

    private static double[] AboveRest(double[] row)
    {
        double rest = Stats.Quantile(Stats.Sorted(row), RestingQuantile);
        return Array.ConvertAll(row, value => Math.Max(0, value - rest));
    }

    private static double[] AtUnitPower(double[] series) =>
        Vectors.Scaled(Vectors.Unit(series), Math.Sqrt(series.Length));

    private static Matrix<double> MeanProducts(double[][] series, Range samples)
    {
        int count = samples.GetOffsetAndLength(series[0].Length).Length;
        double MeanProduct(int i, int j) => Vectors.Dot(series[i].AsSpan(samples), series[j].AsSpan(samples)) / count;
        return Matrix<double>.Build.Dense(series.Length, series.Length, MeanProduct);
    }

    /// <summary>
    /// For n independent normal samples, a correlation r has a mean product whose variance is (1 + r²) / n. That
    /// variance is measured between stretches, on what the other muscles leave of each, so that slow and spiky
    /// remainders both count for less.
    /// </summary>
    private static double CountIndependent(double[][] series, Matrix<double> correlations)
    {
        double[][] remainders =
        [
            .. correlations.Inverse().ToRowArrays().Select(factors => AtUnitPower(Vectors.Combine(series, factors))),
        ];
        int stretches = Math.Clamp(series[0].Length / SamplesInStretch, LeastStretches, MostStretches);
        int length = series[0].Length / stretches;
        Matrix<double>[] products =
        [
            .. Enumerable.Range(0, stretches).Select(i => MeanProducts(remainders, (i * length)..((i + 1) * length))),
        ];
        var inverseCounts = new List<double>();
        for (int row = 0; row < series.Length; row++)
        {
            for (int column = 0; column < row; column++)
            {
                double[] byStretch = [.. products.Select(matrix => matrix[row, column])];
                double varianceOfMean = Stats.Variance(byStretch) / (stretches - 1);
                inverseCounts.Add(varianceOfMean / (1 + Math.Pow(Stats.Mean(byStretch), 2)));
            }
        }

        return Math.Min(series[0].Length, 1 / inverseCounts.Average());
    }
}
