using MathNet.Numerics.LinearAlgebra;

namespace LimbSim.Analysis;

/// <summary>The eigenvectors of a few long series' covariance, largest variance first.</summary>
internal sealed class PrincipalAxes
{
    // Seven significant digits in a file leave rounding of about 1e-14 of the variance.
    private const double NegligibleShare = 1e-12;

    private readonly BlockedMatrix blocks;

    public PrincipalAxes(double[][] rows)
    {
        int count = rows.Length;
        (blocks, Means) = (new(rows), Array.ConvertAll(rows, row => Stats.Mean(row)));
        double[] products = blocks.Sum(count * count, (first, end, sums) =>
        {
            System.Numerics.Vector<double>[] centered = BlockedMatrix.NewBlock(count);
            for (int block = first; block < end; block++)
            {
                blocks.Load(block, centered, Means);
                BlockKernels.AddProducts(centered, centered, sums);
            }
        });
        (Variances, Directions) = SymmetricEigen.Of(
            Matrix<double>.Build.Dense(count, count, products) / blocks.SampleCount
        );
        Dimension = Variances.Count(variance => variance > NegligibleShare * Variances[0]);
    }

    public double[] Means { get; }

    public double[] Variances { get; }

    /// <summary>One unit vector an axis.</summary>
    public double[][] Directions { get; }

    /// <summary>The number of axes along which the data vary by more than rounding.</summary>
    public int Dimension { get; }

    /// <summary>The leading components at unit variance.</summary>
    public double[][] Whitened(int count) =>
        count == 0
            ? []
            : blocks.MixInto(
                new(count, blocks.SampleCount),
                [.. Directions.Take(count).SelectMany((axis, i) => Vectors.Scaled(axis, 1 / Math.Sqrt(Variances[i])))],
                Means
            );

    /// <summary>The sum of the series less their means, each times its factor.</summary>
    public double[] Combined(double[] factors) => blocks.MixInto(new(1, blocks.SampleCount), factors, Means)[0];
}
