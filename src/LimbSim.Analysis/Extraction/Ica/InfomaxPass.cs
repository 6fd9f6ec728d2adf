using System.Numerics;
using System.Runtime.CompilerServices;
using MathNet.Numerics.LinearAlgebra;
using Lanes = System.Numerics.Vector<double>;

namespace LimbSim.Analysis;

/// <summary>
/// The loss at one unmixing, with its relative gradient: a square matrix row by row for u ← (I + E) u, then one entry for each bias.
/// </summary>
internal sealed record InfomaxPoint(
    Matrix<double> Unmixing,
    double[] Biases,
    double[] Variants,
    double Loss,
    double[] Gradient,
    SourceMoments[] Sources
);

/// <summary>The one pass over the data that an Infomax iteration needs.</summary>
internal static class InfomaxPass<TDensity>
    where TDensity : struct, ISourceDensity
{
    private const int MomentCount = 7;

    public static InfomaxPoint Evaluate(
        BlockedMatrix white,
        Matrix<double> unmixing,
        double[] biases,
        double[] variants
    )
    {
        int count = white.RowCount,
            width = BlockedMatrix.RowVectors;
        double[] matrix = unmixing.ToRowMajorArray();
        double[] means = Vectors.Scaled(white.Sum(count * (count + MomentCount), (first, end, sums) =>
            {
                Lanes[] data = BlockedMatrix.NewBlock(count),
                    sources = BlockedMatrix.NewBlock(count),
                    scores = BlockedMatrix.NewBlock(count);
                for (int block = first; block < end; block++)
                {
                    white.Load(block, data);
                    BlockKernels.Mix(matrix, data, sources);
                    for (int i = 0; i < count; i++)
                    {
                        Score(
                            sources.AsSpan(i * width, width),
                            biases[i],
                            variants[i],
                            scores.AsSpan(i * width, width),
                            sums.AsSpan((count * count) + (i * MomentCount), MomentCount)
                        );
                    }

                    BlockKernels.AddProducts(scores, sources, sums);
                }
            }), 1.0 / white.SampleCount);

        var moments = new SourceMoments[count];
        double[] gradient = means[..(count * (count + 1))];
        double paddingShare = (double)white.PaddingCount / white.SampleCount;
        for (int i = 0; i < count; i++)
        {
            // Each padded sample was counted as a source of zero.
            DensityTerms padding = TDensity.At(new(biases[i]), variants[i]);
            double paddingLoss = padding.Loss[0] - (TDensity.FactorPower(variants[i]) * Math.Log(padding.Factor[0]));
            ReadOnlySpan<double> m = means.AsSpan((count * count) + (i * MomentCount));
            moments[i] = new(
                m[0] - (paddingShare * paddingLoss),
                m[1] - (paddingShare * padding.Score[0]),
                m[2] - (paddingShare * padding.Slope[0]),
                m[3],
                m[4],
                m[5],
                m[6],
                means[(i * count) + i]
            );
            gradient[(i * count) + i] -= 1;
            gradient[(count * count) + i] = moments[i].Score;
        }

        double logDeterminant = unmixing.LU().U.Diagonal().Sum(pivot => Math.Log(Math.Abs(pivot)));
        return new(unmixing, biases, variants, moments.Sum(source => source.Loss) - logDeterminant, gradient, moments);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Score(
        ReadOnlySpan<Lanes> source,
        double bias,
        double variant,
        Span<Lanes> scores,
        Span<Lanes> sums
    )
    {
        Lanes loss = sums[0],
            score = sums[1],
            slope = sums[2],
            slopeU = sums[3],
            slopeUU = sums[4],
            uu = sums[5],
            uuu = sums[6],
            factor = Lanes.One;
        for (int v = 0; v < source.Length; v++)
        {
            Lanes u = source[v],
                square = u * u;
            DensityTerms terms = TDensity.At(u + Vector.Create(bias), variant);
            scores[v] = terms.Score;
            (loss, factor, score, slope) = (
                loss + terms.Loss,
                factor * terms.Factor,
                score + terms.Score,
                slope + terms.Slope
            );
            (slopeU, slopeUU, uu, uuu) = (
                slopeU + (terms.Slope * u),
                slopeUU + (terms.Slope * square),
                uu + square,
                uuu + (square * u)
            );
        }

        loss -= TDensity.FactorPower(variant) is not 0 and var power ? Vector.Log(factor) * power : default;
        (sums[0], sums[1], sums[2], sums[3], sums[4], sums[5], sums[6]) = (
            loss,
            score,
            slope,
            slopeU,
            slopeUU,
            uu,
            uuu
        );
    }
}
