using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace LimbSim.Analysis;

/// <summary>Whether a sample could have come from a normal distribution.</summary>
internal static class Normality
{
    // The exact sum would underflow not far above this.
    private const int MostExactCount = 1000;

    /// <summary>
    /// The Kolmogorov-Smirnov test against the normal with the sample's own mean and standard deviation. The p value takes those as
    /// known (no Lilliefors correction), so the test rejects far less often than its level.
    /// </summary>
    public static TestResult KolmogorovSmirnov(ReadOnlySpan<double> values)
    {
        int n = values.Length;
        if (n < 3 || Stats.IsFlat(values))
        {
            return TestResult.Impossible;
        }

        double mean = Stats.Mean(values),
            deviation = Math.Sqrt(Stats.Variance(values) * n / (n - 1));
        double distance = Stats
            .Sorted(values)
            .Select(value => Normal.CDF(mean, deviation, value))
            .Select((share, i) => Math.Max(share - ((double)i / n), ((i + 1.0) / n) - share))
            .Max();
        return new(
            distance,
            n <= MostExactCount
                ? Math.Clamp(1 - ChanceWithin(distance, n), 0, 1)
                : Significance.KolmogorovTail(distance * Math.Sqrt(n))
        );
    }

    /// <summary>Durbin's formula: the middle entry of the nth power of a matrix, times n! / nⁿ.</summary>
    private static double ChanceWithin(double distance, int n)
    {
        int k = (int)(n * distance) + 1,
            size = (2 * k) - 1;
        double h = k - (n * distance);
        double Entry(int row, int column) =>
            row - column + 1 is >= 0 and var steps
                ? (
                    1
                    - (column == 0 ? Math.Pow(h, steps) : 0)
                    - (row == size - 1 ? Math.Pow(h, steps) : 0)
                    + (steps == size ? Math.Pow(Math.Max(0, (2 * h) - 1), size) : 0)
                ) / SpecialFunctions.Factorial(steps)
                : 0;
        double[][] matrix =
        [
            .. Enumerable
                .Range(0, size)
                .Select(row => Enumerable.Range(0, size).Select(column => Entry(row, column)).ToArray()),
        ];
        double[] state = [.. Enumerable.Range(0, size).Select(i => i == k - 1 ? 1.0 : 0)];
        for (int step = 1; step <= n; step++)
        {
            state = [.. matrix.Select(row => Vectors.Dot(row, state) * step / n)];
        }

        return state[k - 1];
    }
}
