using System.Runtime.CompilerServices;
using MathNet.Numerics.LinearAlgebra;
using Lanes = System.Numerics.Vector<double>;

namespace LimbSim.Analysis;

/// <summary>
/// The symmetric fixed-point iteration w ← E[z g(w·z)] − E[g′] w on whitened data z, where g is the derivative of the
/// contrast G.
/// </summary>
internal sealed class FastIcaSolver(BlockedMatrix white, FastIcaContrast contrast)
{
    // E[log cosh] of a standard normal variable.
    private const double GaussianLogCosh = 0.3745672075;

    // Nearly Gaussian components can swing between two points; half steps settle them.
    private const int UndampedIterations = 40;

    // A pass gathers the square matrix E[g z], and then these for each source.
    private const int ContrastSum = 0;
    private const int SlopeSum = 1;
    private const int SumsPerSource = 2;

    private readonly int count = white.RowCount;

    public Unmixing Solve(
        Matrix<double> start,
        double tolerance,
        int maxIterations,
        CancellationToken cancellationToken
    )
    {
        Unmixing result = new(NearestOrthogonal(start));
        while (!result.Converged && result.Iterations < maxIterations)
        {
            cancellationToken.ThrowIfCancellationRequested();
            (Matrix<double> next, double negentropy) = Update(result.Matrix);
            double[] cosines = [.. next.TransposeAndMultiply(result.Matrix).Diagonal()];
            if (result.Iterations >= UndampedIterations)
            {
                next = Halfway(result.Matrix, next, cosines);
            }

            bool converged = cosines.All(cosine => 1 - Math.Abs(cosine) < tolerance);
            result = new(next, -negentropy, converged, result.Iterations + 1);
        }

        return result;
    }

    /// <summary>A component's sign means nothing, so each new row is first turned to face its old one.</summary>
    private static Matrix<double> Halfway(Matrix<double> old, Matrix<double> next, double[] cosines)
    {
        Matrix<double> facing = next.MapIndexed((row, _, value) => cosines[row] < 0 ? -value : value);
        return NearestOrthogonal(old + facing);
    }

    private static Matrix<double> NearestOrthogonal(Matrix<double> matrix)
    {
        var svd = matrix.Svd();
        return svd.U * svd.VT;
    }

    /// <summary>The next unmixing, and the negentropy of this one: the sum of (E[G] − E[G of a Gaussian])².</summary>
    private (Matrix<double> Next, double Negentropy) Update(Matrix<double> unmixing)
    {
        double[] means = MeansOverData(unmixing.ToRowMajorArray());

        // A padded sample is a source of zero, where only the slope of tanh is not zero.
        bool isLogCosh = contrast == FastIcaContrast.LogCosh;
        double paddingSlope = isLogCosh ? (double)white.PaddingCount / white.SampleCount : 0;
        double gaussianContrast = isLogCosh ? GaussianLogCosh : 0;

        Matrix<double> next = Matrix<double>.Build.Dense(count, count);
        double negentropy = 0;
        for (int i = 0; i < count; i++)
        {
            double meanSlope = means[FirstSumOf(i) + SlopeSum] - paddingSlope;
            for (int j = 0; j < count; j++)
            {
                next[i, j] = means[(i * count) + j] - (meanSlope * unmixing[i, j]);
            }

            negentropy += Math.Pow(means[FirstSumOf(i) + ContrastSum] - gaussianContrast, 2);
        }

        return (NearestOrthogonal(next), negentropy);
    }

    private int FirstSumOf(int source) => (count * count) + (source * SumsPerSource);

    private double[] MeansOverData(double[] unmixing)
    {
        double[] totals = white.Sum(count * (count + SumsPerSource), AddBlocks);
        return Vectors.Scaled(totals, 1.0 / white.SampleCount);

        void AddBlocks(int firstBlock, int endBlock, Lanes[] sums)
        {
            int width = BlockedMatrix.RowVectors;
            Lanes[] data = BlockedMatrix.NewBlock(count);
            Lanes[] sources = BlockedMatrix.NewBlock(count);
            for (int block = firstBlock; block < endBlock; block++)
            {
                white.Load(block, data);
                BlockKernels.Mix(unmixing, data, sources);
                for (int i = 0; i < count; i++)
                {
                    ApplyContrast(sources.AsSpan(i * width, width), sums.AsSpan(FirstSumOf(i), SumsPerSource));
                }

                BlockKernels.AddProducts(sources, data, sums);
            }
        }
    }

    /// <summary>Replaces a source by g of it, and adds up G and g′.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ApplyContrast(Span<Lanes> source, Span<Lanes> sums)
    {
        Lanes total = sums[ContrastSum];
        Lanes slope = sums[SlopeSum];
        Lanes factor = Lanes.One;
        if (contrast == FastIcaContrast.LogCosh)
        {
            foreach (ref Lanes u in source)
            {
                DensityTerms terms = LogCosh.At(u);
                u = terms.Score;
                total += terms.Loss;
                factor *= terms.Factor;
                slope += terms.Slope;
            }
        }
        else
        {
            // G = u³ / 3, g = u² and g′ = 2u.
            foreach (ref Lanes value in source)
            {
                Lanes u = value;
                value = u * u;
                total += u * u * u * (1.0 / 3);
                slope = slope + u + u;
            }
        }

        sums[ContrastSum] = total - System.Numerics.Vector.Log(factor);
        sums[SlopeSum] = slope;
    }
}
