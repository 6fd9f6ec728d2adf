using MathNet.Numerics.LinearAlgebra;

namespace LimbSim.Analysis;

/// <summary>An unmixing of whitened data. A lower cost is better.</summary>
internal sealed record Unmixing(Matrix<double> Matrix, double Cost = 0, bool Converged = false, int Iterations = 0);

/// <summary>What every ICA here shares: whitening, seeded starts, and turning an unmixing back into weights and drives.</summary>
internal sealed class IcaFrame(
    IcaSpace space,
    int restarts,
    long seed,
    Func<BlockedMatrix, Matrix<double>, Unmixing> solve
)
{
    private const int ScreeningSamples = 8192;
    private const double MostVarianceLeftOut = 0.1;

    public static string Describe(IcaSpace space) =>
        space == IcaSpace.Full
            ? "as many components as channels, of which those projecting the most variance were kept"
            : "in the leading principal subspace";

    public Extraction Extract(Envelopes envelopes, int rank)
    {
        ExtractionMethods.CheckRank(envelopes, rank);
        Components all = Components(envelopes, rank, space == IcaSpace.Full ? envelopes.MuscleCount : rank);
        return new(envelopes, all.Leading(rank))
        {
            Minor = space == IcaSpace.Full ? new(all.Weights[rank..], all.Drives[rank..]) : null,
        };
    }

    /// <summary>In the principal subspace ICA only rotates, so its fit at every rank is that of PCA.</summary>
    public Components Nested(Envelopes envelopes, CancellationToken cancellationToken) =>
        space == IcaSpace.Full
            ? Components(envelopes, envelopes.MuscleCount, envelopes.MuscleCount)
            : Pca.Leading(envelopes, envelopes.MuscleCount, cancellationToken);

    private Components Components(Envelopes envelopes, int rank, int count)
    {
        double[][] rows = envelopes.Data.Rows;
        var axes = new PrincipalAxes(rows);
        int dimension = Math.Min(count, axes.Dimension);
        if (dimension == 0)
        {
            throw InputException.At(
                envelopes.Data.Source,
                $"the conditioned data never change, so ICA has nothing to separate. Check the recipe, and the cycles chosen."
            );
        }

        var white = new BlockedMatrix(axes.Whitened(dimension));
        Unmixing best = Best(white.Rows);
        Matrix<double> directions = Matrix<double>.Build.DenseOfColumnArrays(axes.Directions[..dimension]);
        Matrix<double> deviations = Matrix<double>.Build.DenseOfDiagonalArray([
            .. axes.Variances.Take(dimension).Select(Math.Sqrt),
        ]);

        // The drives replace the whitened data. They are not centred, so that a silent muscle gives a drive near zero. Axes with no variance get no drive.
        double[] origins =
        [
            .. Enumerable
                .Range(0, dimension)
                .Select(axis => -Vectors.Dot(axes.Directions[axis], axes.Means) / Math.Sqrt(axes.Variances[axis])),
        ];
        double[][] drives =
        [
            .. white.MixInto(white, best.Matrix.ToRowMajorArray(), origins),
            .. new BlockedMatrix(count - dimension, envelopes.SampleCount).Rows,
        ];
        Components all = new Components(
            [
                .. (directions * deviations * best.Matrix.Inverse()).ToColumnArrays(),
                .. axes.Directions[dimension..count],
            ],
            drives
        )
        {
            Means = axes.Means,
            Converged = best.Converged,
            Iterations = best.Iterations,
            Warnings =
                dimension < rank
                    ?
                    [
                        Invariant(
                            $"The data span only {Wording.Count(dimension, "dimension")}, so the components beyond that have no drive. Use a rank of {dimension}."
                        ),
                    ]
                    : [],
        }
            .WithSignsFixed(bySkew: true)
            .ByVariance();
        return all with { Warnings = [.. all.Warnings, .. SplitWarning(all, axes, rank)] };
    }

    /// <summary>Noise that grows with a drive is not independent of it, and full ICA may share the drive out among that noise's components.</summary>
    private static IEnumerable<string> SplitWarning(Components all, PrincipalAxes axes, int rank)
    {
        double total = axes.Variances.Sum(),
            possible = axes.Variances.Take(rank).Sum() / total;
        if (
            all.Weights.Length > rank
            && all.Leading(rank).ProjectedVariances().Sum() / total is var kept
            && possible - kept > MostVarianceLeftOut
        )
        {
            yield return Invariant(
                $"The {rank} leading components of full ICA hold {100 * kept:F0}% of the variance, where {rank} dimensions could hold {100 * possible:F0}%. It has probably split drives among components: try --ica-space principal."
            );
        }
    }

    private Unmixing Best(double[][] white)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(restarts);
        double[][] few = Subsample.Of(white, ScreeningSamples, seed);

        // A subsample is only nearly white, and one that misses a rare source is not even of full rank.
        var fewAxes = new PrincipalAxes(few);
        if (few == white || fewAxes.Variances[^1] < 0.25)
        {
            return BestStart(new(white));
        }

        Matrix<double> rewhitening = Matrix<double>.Build.DenseOfRowArrays(
            fewAxes.Directions.Zip(fewAxes.Variances, (axis, variance) => Vectors.Scaled(axis, 1 / Math.Sqrt(variance)))
        );
        Unmixing screened = BestStart(new(fewAxes.Whitened(few.Length))),
            final = solve(new(white), screened.Matrix * rewhitening);
        return final with { Iterations = screened.Iterations + final.Iterations };
    }

    private Unmixing BestStart(BlockedMatrix white) =>
        Workers
            .Map(restarts, start => solve(white, RandomRotation(white.RowCount, start)))
            .MinBy(unmixing => unmixing.Cost)!;

    private Matrix<double> RandomRotation(int size, int start) =>
        Matrix<double>.Build.Dense(size, size, new RandomStream(seed, "ica-start", start).Normals(size * size)).QR().Q;
}
