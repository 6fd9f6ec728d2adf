using MathNet.Numerics.LinearAlgebra;
using Lanes = System.Numerics.Vector<double>;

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
        blocks = new(rows);
        Means = RowWise.Means(rows);
        double[] products = blocks.Sum(count * count, AddCenteredProducts);
        Matrix<double> covariance = Matrix<double>.Build.Dense(count, count, products) / blocks.SampleCount;
        (Variances, Directions) = SymmetricEigen.Of(covariance);
        Dimension = Variances.Count(variance => variance > NegligibleShare * Variances[0]);
    }

    public double[] Means { get; }

    public double[] Variances { get; }

    /// <summary>One unit vector an axis.</summary>
    public double[][] Directions { get; }

    /// <summary>The number of axes along which the data vary by more than rounding.</summary>
    public int Dimension { get; }

    /// <summary>The matrix that takes the centred series to the leading components at unit variance.</summary>
    public double[][] Whitening(int count) =>
        RowWise.Scaled(Directions[..count], Variances.Select(variance => 1 / Math.Sqrt(variance)));

    /// <summary>The leading components at unit variance.</summary>
    public double[][] Whitened(int count)
    {
        if (count == 0)
        {
            return [];
        }

        return blocks.MixInto(new(count, blocks.SampleCount), RowWise.Joined(Whitening(count)), Means);
    }

    /// <summary>The sum of the series less their means, each times its factor.</summary>
    public double[] Combined(double[] factors) => blocks.MixInto(new(1, blocks.SampleCount), factors, Means)[0];

    private void AddCenteredProducts(int firstBlock, int endBlock, Lanes[] sums)
    {
        Lanes[] centered = BlockedMatrix.NewBlock(blocks.RowCount);
        for (int block = firstBlock; block < endBlock; block++)
        {
            blocks.Load(block, centered, Means);
            BlockKernels.AddProducts(centered, centered, sums);
        }
    }
}
