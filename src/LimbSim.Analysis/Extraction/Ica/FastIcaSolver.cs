using System.Runtime.CompilerServices;
using MathNet.Numerics.LinearAlgebra;
using Lanes = System.Numerics.Vector<double>;

namespace LimbSim.Analysis;

/// <summary>The symmetric fixed-point iteration w ← E[z g(w·z)] − E[g′] w on whitened data.</summary>
internal sealed class FastIcaSolver(BlockedMatrix white, FastIcaContrast contrast)
{
    // E[log cosh] of a standard normal variable.
    private const double GaussianLogCosh = 0.3745672075;

    // Nearly Gaussian components can swing between two points; half steps settle them.
    private const int UndampedIterations = 40;

    private readonly int count = white.RowCount;

    public Unmixing Solve(
        Matrix<double> start,
        double tolerance,
        int maxIterations,
        CancellationToken cancellationToken
    )
    {
        Unmixing result = new(Orthogonal(start));
        while (!result.Converged && result.Iterations < maxIterations)
        {
            cancellationToken.ThrowIfCancellationRequested();
            (Matrix<double> next, double negentropy) = Update(result.Matrix);
            double[] cosines = [.. next.TransposeAndMultiply(result.Matrix).Diagonal()];
            if (result.Iterations >= UndampedIterations)
            {
                next = Orthogonal(
                    result.Matrix + next.MapIndexed((row, _, value) => cosines[row] < 0 ? -value : value)
                );
            }

            result = new(
                next,
                -negentropy,
                cosines.All(cosine => 1 - Math.Abs(cosine) < tolerance),
                result.Iterations + 1
            );
        }

        return result;
    }

    /// <summary>The nearest orthogonal matrix.</summary>
    private static Matrix<double> Orthogonal(Matrix<double> matrix)
    {
        var svd = matrix.Svd();
        return svd.U * svd.VT;
    }

    private (Matrix<double> Next, double Negentropy) Update(Matrix<double> unmixing)
    {
        int width = BlockedMatrix.RowVectors;
        double[] matrix = unmixing.ToRowMajorArray();
        double[] means = Vectors.Scaled(white.Sum(count * (count + 2), (first, end, sums) =>
            {
                Lanes[] data = BlockedMatrix.NewBlock(count),
                    sources = BlockedMatrix.NewBlock(count);
                for (int block = first; block < end; block++)
                {
                    white.Load(block, data);
                    BlockKernels.Mix(matrix, data, sources);
                    for (int i = 0; i < count; i++)
                    {
                        ApplyContrast(sources.AsSpan(i * width, width), sums.AsSpan((count * count) + (2 * i), 2));
                    }

                    BlockKernels.AddProducts(sources, data, sums);
                }
            }), 1.0 / white.SampleCount);

        // A padded sample is a source of zero, where only the slope of tanh is not zero.
        (double paddingSlope, double gaussian) =
            contrast == FastIcaContrast.LogCosh
                ? ((double)white.PaddingCount / white.SampleCount, GaussianLogCosh)
                : (0, 0);
        Matrix<double> next = unmixing.MapIndexed(
            (i, j, weight) => means[(i * count) + j] - ((means[(count * count) + (2 * i) + 1] - paddingSlope) * weight),
            Zeros.Include
        );
        return (
            Orthogonal(next),
            Enumerable.Range(0, count).Sum(i => Math.Pow(means[(count * count) + (2 * i)] - gaussian, 2))
        );
    }

    /// <summary>Replaces a source by g of it, and adds up G and g′.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ApplyContrast(Span<Lanes> source, Span<Lanes> sums)
    {
        (Lanes total, Lanes slope, Lanes factor) = (sums[0], sums[1], Lanes.One);
        if (contrast == FastIcaContrast.LogCosh)
        {
            foreach (ref Lanes u in source)
            {
                DensityTerms terms = LogCosh.At(u);
                (u, total, factor, slope) = (
                    terms.Score,
                    total + terms.Loss,
                    factor * terms.Factor,
                    slope + terms.Slope
                );
            }
        }
        else
        {
            foreach (ref Lanes u in source)
            {
                (u, total, slope) = (u * u, total + (u * u * u * (1.0 / 3)), slope + u + u);
            }
        }

        (sums[0], sums[1]) = (total - System.Numerics.Vector.Log(factor), slope);
    }
}
