using System.Numerics;
using System.Runtime.CompilerServices;
using MathNet.Numerics.LinearAlgebra;
using Lanes = System.Numerics.Vector<double>;

namespace LimbSim.Analysis;

/// <summary>
/// The loss at one unmixing, with its relative gradient: a square matrix row by row for u ← (I + E) u, then one entry
/// for each bias.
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
    // A pass gathers the square matrix E[ψ uᵀ], and then these for each source. They are named as in SourceMoments.
    private const int LossSum = 0;
    private const int ScoreSum = 1;
    private const int SlopeSum = 2;
    private const int SlopeUSum = 3;
    private const int SlopeUUSum = 4;
    private const int UUSum = 5;
    private const int UUUSum = 6;
    private const int SumsPerSource = 7;

    /// <summary>
    /// The loss is Σ E[−log p(uᵢ + bᵢ)] − log |det U|, and its gradient is E[ψ uᵀ] − I and then E[ψ].
    /// </summary>
    public static InfomaxPoint Evaluate(
        BlockedMatrix white,
        Matrix<double> unmixing,
        double[] biases,
        double[] variants
    )
    {
        int count = white.RowCount;
        double[] means = MeansOverData(white, unmixing.ToRowMajorArray(), biases, variants);
        double paddingShare = (double)white.PaddingCount / white.SampleCount;
        var moments = new SourceMoments[count];
        double[] gradient = means[..(count * (count + 1))];
        for (int i = 0; i < count; i++)
        {
            int diagonal = (i * count) + i;
            SourceMoments padded = MomentsFrom(means.AsSpan(FirstSumOf(i, count)), scoreU: means[diagonal]);
            moments[i] = WithoutPadding(padded, paddingShare, biases[i], variants[i]);
            gradient[diagonal] -= 1;
            gradient[(count * count) + i] = moments[i].Score;
        }

        double logDeterminant = unmixing.LU().U.Diagonal().Sum(pivot => Math.Log(Math.Abs(pivot)));
        double loss = moments.Sum(source => source.Loss) - logDeterminant;
        return new(unmixing, biases, variants, loss, gradient, moments);
    }

    private static int FirstSumOf(int source, int count) => (count * count) + (source * SumsPerSource);

    private static SourceMoments MomentsFrom(ReadOnlySpan<double> means, double scoreU) =>
        new(
            means[LossSum],
            means[ScoreSum],
            means[SlopeSum],
            means[SlopeUSum],
            means[SlopeUUSum],
            means[UUSum],
            means[UUUSum],
            scoreU
        );

    /// <summary>
    /// Each padded sample was counted as a source of zero, so only the means with no factor u feel it.
    /// </summary>
    private static SourceMoments WithoutPadding(SourceMoments padded, double paddingShare, double bias, double variant)
    {
        DensityTerms padding = TDensity.At(new(bias), variant);
        double paddingLoss = padding.Loss[0] - (TDensity.FactorPower(variant) * Math.Log(padding.Factor[0]));
        return padded with
        {
            Loss = padded.Loss - (paddingShare * paddingLoss),
            Score = padded.Score - (paddingShare * padding.Score[0]),
            Slope = padded.Slope - (paddingShare * padding.Slope[0]),
        };
    }

    private static double[] MeansOverData(BlockedMatrix white, double[] unmixing, double[] biases, double[] variants)
    {
        int count = white.RowCount;
        double[] totals = white.Sum(count * (count + SumsPerSource), AddBlocks);
        return Vectors.Scaled(totals, 1.0 / white.SampleCount);

        void AddBlocks(int firstBlock, int endBlock, Lanes[] sums)
        {
            int width = BlockedMatrix.RowVectors;
            Lanes[] data = BlockedMatrix.NewBlock(count);
            Lanes[] sources = BlockedMatrix.NewBlock(count);
            Lanes[] scores = BlockedMatrix.NewBlock(count);
            for (int block = firstBlock; block < endBlock; block++)
            {
                white.Load(block, data);
                BlockKernels.Mix(unmixing, data, sources);
                for (int i = 0; i < count; i++)
                {
                    Span<Lanes> ownSums = sums.AsSpan(FirstSumOf(i, count), SumsPerSource);
                    Score(
                        sources.AsSpan(i * width, width),
                        biases[i],
                        variants[i],
                        scores.AsSpan(i * width, width),
                        ownSums
                    );
                }

                BlockKernels.AddProducts(scores, sources, sums);
            }
        }
    }

    /// <summary>Writes one source's scores in one block, and adds to its sums.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Score(
        ReadOnlySpan<Lanes> source,
        double bias,
        double variant,
        Span<Lanes> scores,
        Span<Lanes> sums
    )
    {
        Lanes loss = sums[LossSum];
        Lanes score = sums[ScoreSum];
        Lanes slope = sums[SlopeSum];
        Lanes slopeU = sums[SlopeUSum];
        Lanes slopeUU = sums[SlopeUUSum];
        Lanes uu = sums[UUSum];
        Lanes uuu = sums[UUUSum];
        Lanes factor = Lanes.One;
        for (int v = 0; v < source.Length; v++)
        {
            Lanes u = source[v];
            Lanes square = u * u;
            DensityTerms terms = TDensity.At(u + Vector.Create(bias), variant);
            scores[v] = terms.Score;
            loss += terms.Loss;
            factor *= terms.Factor;
            score += terms.Score;
            slope += terms.Slope;
            slopeU += terms.Slope * u;
            slopeUU += terms.Slope * square;
            uu += square;
            uuu += square * u;
        }

        double factorPower = TDensity.FactorPower(variant);
        if (factorPower != 0)
        {
            loss -= Vector.Log(factor) * factorPower;
        }

        sums[LossSum] = loss;
        sums[ScoreSum] = score;
        sums[SlopeSum] = slope;
        sums[SlopeUSum] = slopeU;
        sums[SlopeUUSum] = slopeUU;
        sums[UUSum] = uu;
        sums[UUUSum] = uuu;
    }
}
