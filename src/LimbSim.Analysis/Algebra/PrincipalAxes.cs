using MathNet.Numerics.LinearAlgebra;

namespace LimbSim.Analysis;

/// <summary>The eigenvectors of a few long series' covariance, largest variance first.</summary>
internal sealed class PrincipalAxes
{
    // Seven significant digits in a file leave rounding of about 1e-14 of the variance.
    private const double NegligibleShare = 1e-12;

    public PrincipalAxes(double[][] rows)
    {
        int count = rows.Length;
        Means = [.. rows.Select(row => Stats.Mean(row))];
        Centered = [.. rows.Select((row, i) => Vectors.Shifted(row, -Means[i]))];
        var blocks = new BlockedMatrix(Centered);
        double[] products = blocks.Sum(count * count, (first, end, sums) =>
        {
            for (int block = first; block < end; block++)
            {
                BlockKernels.AddProducts(blocks.Block(block), blocks.Block(block), sums);
            }
        });
        (Variances, Directions) = SymmetricEigen.Of(Matrix<double>.Build.Dense(count, count, products) / blocks.SampleCount);
        Dimension = Variances.Count(variance => variance > NegligibleShare * Variances[0]);
    }

    public double[] Means { get; }

    /// <summary>The series less their means.</summary>
    public double[][] Centered { get; }

    public double[] Variances { get; }

    /// <summary>One unit vector an axis.</summary>
    public double[][] Directions { get; }

    /// <summary>The number of axes along which the data vary by more than rounding.</summary>
    public int Dimension { get; }

    /// <summary>The leading components at unit variance.</summary>
    public double[][] Whitened(int count) => Workers.Map(count, axis => Vectors.Combine(Centered, Vectors.Scaled(Directions[axis], 1 / Math.Sqrt(Variances[axis]))));
}
