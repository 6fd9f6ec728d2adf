using MathNet.Numerics.LinearAlgebra;

namespace LimbSim.Analysis;

/// <summary>The correlations between muscles, and how many independent samples they are worth.</summary>
internal sealed class MuscleCorrelations
{
    public const int LeastSamples = 16;

    // Enough chance correlations to know their variance to within about 5%.
    private const int ShiftsTried = 1000;

    // A shift of under this share of the record, either way round, would leave two series nearly in step.
    private const double LeastShiftShare = 0.05;

    // Its multiples spread evenly over 0 to 1, and fall in with no rhythm.
    private const double GoldenShare = 0.6180339887498949;

    private double? independentSamples;

    /// <summary>There must be two or more rows, none flat, and at least <see cref="LeastSamples"/> samples.</summary>
    public MuscleCorrelations(double[][] rows)
    {
        Series = Correlations.Standardized(rows);
        double MeanProduct(int i, int j) => Vectors.Dot(Series[i], Series[j]) / rows[0].Length;
        Matrix =
            Matrix<double>.Build.Dense(rows.Length, rows.Length, MeanProduct)
            + Matrix<double>.Build.DenseDiagonal(rows.Length, CommonFactors.LeastOwnVariance);

        double[][] precisions = Matrix.Inverse().ToRowArrays();
        UnsharedVariances = [.. precisions.Select((row, muscle) => 1 / row[muscle])];
        Remainders = [.. precisions.Select(RemainderOf)];

        double[] RemainderOf(double[] row, int muscle) => Vectors.Combine(Series, Vectors.Scaled(row, 1 / row[muscle]));
    }

    /// <summary>The rows, each with a mean of 0 and a variance of 1.</summary>
    public double[][] Series { get; }

    /// <summary>Its diagonal is raised a little, so that data without noise can be inverted.</summary>
    public Matrix<double> Matrix { get; }

    /// <summary>What regression on the other muscles leaves of each of <see cref="Series"/>.</summary>
    public double[][] Remainders { get; }

    /// <summary>The remainders' variances, as <see cref="Matrix"/> implies them. None is zero.</summary>
    public double[] UnsharedVariances { get; }

    /// <summary>The number of independent samples that would leave the correlations as uncertain.</summary>
    public double IndependentSamples => independentSamples ??= CountIndependentSamples();

    /// <summary>
    /// With n independent samples, unrelated series have correlations whose variance is 1 / n. The remainders are made
    /// unrelated by shifting one against another, so that slow and rhythmic ones both count for less.
    /// </summary>
    private double CountIndependentSamples()
    {
        double[][] units = Array.ConvertAll(Remainders, remainder => Vectors.Unit(remainder));
        (int First, int Second)[] pairs =
        [
            .. from first in Enumerable.Range(0, units.Length)
            from second in Enumerable.Range(0, first)
            select (first, second),
        ];
        int samples = units[0].Length;
        int tries = Math.Max(ShiftsTried, pairs.Length);
        double sumOfSquares = 0;
        for (int trial = 0; trial < tries; trial++)
        {
            (int first, int second) = pairs[trial % pairs.Length];
            double shiftShare = double.Lerp(LeastShiftShare, 1 - LeastShiftShare, trial * GoldenShare % 1);
            int shift = Math.Max(1, (int)(shiftShare * samples));
            sumOfSquares += Math.Pow(CircularProduct(units[first], units[second], shift), 2);
        }

        return Math.Min(samples, tries / sumOfSquares);
    }

    private static double CircularProduct(ReadOnlySpan<double> first, ReadOnlySpan<double> second, int shift) =>
        Vectors.Dot(first[shift..], second[..^shift]) + Vectors.Dot(first[..shift], second[^shift..]);
}
