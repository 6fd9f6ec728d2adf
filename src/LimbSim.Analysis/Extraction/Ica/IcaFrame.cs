using MathNet.Numerics.LinearAlgebra;

namespace LimbSim.Analysis;

/// <summary>
/// What every ICA here shares: whitening, seeded starts, and turning an unmixing back into weights and drives.
/// </summary>
internal sealed class IcaFrame(IIcaMethod method, CancellationToken cancellationToken)
{
    private const int ScreeningSamples = 8192;

    // A subsample is only nearly white, and one that misses a rare source is not even of full rank.
    private const double LeastSubsampleVariance = 0.25;

    private const double MostVarianceLeftOut = 0.1;

    private bool IsFull => method.Space == IcaSpace.Full;

    /// <summary>Where the method searches and from how many starts, for a Methods paragraph.</summary>
    public static string DescribeSearch(IIcaMethod method)
    {
        string space =
            method.Space == IcaSpace.Full
                ? "as many components as channels, of which those projecting the most variance were kept"
                : "in the leading principal subspace";
        return Invariant($"{space}; the best of {Wording.Count(method.Restarts, "random start")}, seed {method.Seed}");
    }

    public Extraction Extract(Envelopes envelopes, int rank)
    {
        RankRange.Check(envelopes, rank);
        Components all = Separate(envelopes, rank, IsFull ? envelopes.MuscleCount : rank);
        Components? minor = IsFull ? new(all.Weights[rank..], all.Drives[rank..]) : null;
        return new(envelopes, all.Leading(rank)) { Minor = minor };
    }

    /// <summary>In the principal subspace ICA only rotates, so its fit at every rank is that of PCA.</summary>
    public Components Decompose(Envelopes envelopes) =>
        IsFull
            ? Separate(envelopes, envelopes.MuscleCount, envelopes.MuscleCount)
            : Pca.Leading(envelopes, envelopes.MuscleCount, cancellationToken);

    /// <summary>The columns of the mixing matrix, which undoes the unmixing and then the whitening.</summary>
    private static double[][] WeightsOf(Matrix<double> unmixing, PrincipalAxes axes)
    {
        int dimension = unmixing.RowCount;
        double[] deviations = [.. axes.Variances.Take(dimension).Select(Math.Sqrt)];
        Matrix<double> directions = Matrix<double>.Build.DenseOfColumnArrays(axes.Directions[..dimension]);
        Matrix<double> unwhitening = directions * Matrix<double>.Build.DenseOfDiagonalArray(deviations);
        return (unwhitening * unmixing.Inverse()).ToColumnArrays();
    }

    /// <summary>
    /// The drives are written over the whitened data. They are not centred, so that a silent muscle gives a drive near
    /// zero.
    /// </summary>
    private static double[][] DrivesOf(Matrix<double> unmixing, PrincipalAxes axes, BlockedMatrix white)
    {
        var whitenedSilence = new double[white.RowCount];
        for (int axis = 0; axis < whitenedSilence.Length; axis++)
        {
            whitenedSilence[axis] = -Vectors.Dot(axes.Directions[axis], axes.Means) / Math.Sqrt(axes.Variances[axis]);
        }

        return white.MixInto(white, unmixing.ToRowMajorArray(), whitenedSilence);
    }

    private static IEnumerable<string> DimensionWarning(int dimension, int rank)
    {
        if (dimension < rank)
        {
            yield return Invariant(
                $"The data span only {Wording.Count(dimension, "dimension")}, "
                    + $"so the components beyond that have no drive. Use a rank of {dimension}."
            );
        }
    }

    /// <summary>
    /// Noise that grows with a drive is not independent of it, and full ICA may share the drive out among that noise's
    /// components.
    /// </summary>
    private static IEnumerable<string> SplitWarning(Components all, PrincipalAxes axes, int rank)
    {
        if (all.Weights.Length <= rank)
        {
            yield break;
        }

        double total = axes.Variances.Sum();
        double possibleShare = axes.Variances.Take(rank).Sum() / total;
        double keptShare = all.Leading(rank).ProjectedVariances().Sum() / total;
        if (possibleShare - keptShare > MostVarianceLeftOut)
        {
            yield return Invariant(
                $"The {rank} leading components of full ICA hold {100 * keptShare:F0}% of the variance, "
                    + $"where {rank} dimensions could hold {100 * possibleShare:F0}%. "
                    + $"It has probably split drives among components: try --ica-space principal."
            );
        }
    }

    /// <summary>
    /// Finds <paramref name="count"/> components, of which the first <paramref name="rank"/> will be kept.
    /// </summary>
    private Components Separate(Envelopes envelopes, int rank, int count)
    {
        var axes = new PrincipalAxes(envelopes.Data.Rows);
        int dimension = Math.Min(count, axes.Dimension);
        if (dimension == 0)
        {
            throw InputException.At(
                envelopes.Data.Source,
                $"the conditioned data never change, so ICA has nothing to separate. "
                    + $"Check the recipe, and the cycles chosen."
            );
        }

        var white = new BlockedMatrix(axes.Whitened(dimension));
        Unmixing best = BestUnmixing(white);

        // Axes with no variance fill out the count, and get no drive.
        double[][] weights = [.. WeightsOf(best.Matrix, axes), .. axes.Directions[dimension..count]];
        double[][] drives =
        [
            .. DrivesOf(best.Matrix, axes, white),
            .. RowWise.Zeros(count - dimension, envelopes.SampleCount),
        ];
        var found = new Components(weights, drives)
        {
            Means = axes.Means,
            Converged = best.Converged,
            Iterations = best.Iterations,
        };
        Components ordered = found.WithSignsFixed(bySkew: true).ByVariance();
        return ordered with { Warnings = [.. DimensionWarning(dimension, rank), .. SplitWarning(ordered, axes, rank)] };
    }

    /// <summary>A long record's starts are compared on a subsample, which is whitened afresh.</summary>
    private Unmixing BestUnmixing(BlockedMatrix white)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(method.Restarts, "restarts");
        double[][] few = Subsample.Of(white.Rows, ScreeningSamples, method.Seed);
        if (few == white.Rows)
        {
            return BestStart(white);
        }

        var fewAxes = new PrincipalAxes(few);
        if (fewAxes.Variances[^1] < LeastSubsampleVariance)
        {
            return BestStart(white);
        }

        Matrix<double> rewhitening = Matrix<double>.Build.DenseOfRowArrays(fewAxes.Whitening(few.Length));
        Unmixing screened = BestStart(new(fewAxes.Whitened(few.Length)));
        Unmixing final = method.Unmix(white, screened.Matrix * rewhitening, cancellationToken);
        return final with { Iterations = screened.Iterations + final.Iterations };
    }

    private Unmixing BestStart(BlockedMatrix white)
    {
        Unmixing[] unmixings = Workers.Map(method.Restarts, start =>
            method.Unmix(white, RandomRotation(white.RowCount, start), cancellationToken)
        );
        return unmixings.MinBy(unmixing => unmixing.Cost)!;
    }

    private Matrix<double> RandomRotation(int size, int start)
    {
        double[] entries = new RandomStream(method.Seed, "ica-start", start).Normals(size * size);
        return Matrix<double>.Build.Dense(size, size, entries).QR().Q;
    }
}
