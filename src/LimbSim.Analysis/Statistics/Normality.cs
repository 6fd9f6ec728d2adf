using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace LimbSim.Analysis;

/// <summary>Whether a sample could have come from a normal distribution.</summary>
internal static class Normality
{
    private const int LeastCount = 3;

    // The exact sum would underflow not far above this.
    private const int MostExactCount = 1000;

    /// <summary>
    /// The Kolmogorov-Smirnov test against the normal with the sample's own mean and standard deviation. The p value
    /// takes those as known (no Lilliefors correction), so the test rejects far less often than its level.
    /// </summary>
    public static TestResult KolmogorovSmirnov(ReadOnlySpan<double> values)
    {
        int n = values.Length;
        if (n < LeastCount || Stats.IsFlat(values))
        {
            return TestResult.Impossible;
        }

        double distance = DistanceFromNormal(values);
        if (n > MostExactCount)
        {
            return new(distance, Significance.KolmogorovTail(distance * Math.Sqrt(n)));
        }

        return new(distance, Math.Clamp(1 - ChanceWithin(distance, n), 0, 1));
    }

    /// <summary>
    /// The sample's distribution function is a staircase, so each step is measured at its foot and top.
    /// </summary>
    private static double DistanceFromNormal(ReadOnlySpan<double> values)
    {
        int n = values.Length;
        double mean = Stats.Mean(values);
        double deviation = Math.Sqrt(Stats.Variance(values) * n / (n - 1));
        double[] sorted = Stats.Sorted(values);
        return Enumerable.Range(0, n).Max(DistanceAtStep);

        double DistanceAtStep(int i)
        {
            double expected = Normal.CDF(mean, deviation, sorted[i]);
            return Math.Max(expected - ((double)i / n), ((i + 1.0) / n) - expected);
        }
    }

    /// <summary>
    /// Durbin's formula: the middle entry of the nth power of a matrix, times n! / nⁿ. The distance is written as
    /// (k − h) / n, with k whole and h between 0 and 1.
    /// </summary>
    private static double ChanceWithin(double distance, int n)
    {
        int k = (int)(n * distance) + 1;
        double[][] matrix = DurbinMatrix(size: (2 * k) - 1, h: k - (n * distance));
        int middle = k - 1;
        var state = new double[matrix.Length];
        state[middle] = 1;
        for (int step = 1; step <= n; step++)
        {
            state = [.. matrix.Select(row => Vectors.Dot(row, state) * step / n)];
        }

        return state[middle];
    }

    /// <summary>
    /// Entries are 1 / (row − column + 1)!, and zero where that number is negative. The first column and the last row
    /// are cut down by powers of h.
    /// </summary>
    private static double[][] DurbinMatrix(int size, double h)
    {
        double[][] matrix = RowWise.Zeros(size, size);
        for (int row = 0; row < size; row++)
        {
            for (int column = 0; column <= Math.Min(row + 1, size - 1); column++)
            {
                int steps = row - column + 1;
                double inFirstColumn = column == 0 ? Math.Pow(h, steps) : 0;
                double inLastRow = row == size - 1 ? Math.Pow(h, steps) : 0;
                double inCorner = steps == size ? Math.Pow(Math.Max(0, (2 * h) - 1), size) : 0;
                matrix[row][column] = (1 - inFirstColumn - inLastRow + inCorner) / SpecialFunctions.Factorial(steps);
            }
        }

        return matrix;
    }
}
