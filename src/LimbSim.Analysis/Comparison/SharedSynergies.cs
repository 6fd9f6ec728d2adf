namespace LimbSim.Analysis;

/// <summary>
/// Stage II of Cheung et al. (2009): synergies shared by two arms and specific to each, extracted together from their pooled envelopes.
/// Weights are one array a synergy, of unit length.
/// </summary>
internal sealed record SharedSynergies(
    double[][] Shared,
    double[][] FirstOnly,
    double[][] SecondOnly,
    double FirstR2,
    double SecondR2
)
{
    private const int RandomStarts = 2,
        MostSamples = 8192,
        MostIterations = 1000;
    private const double Tolerance = 1e-4,
        NegligibleResidualShare = 1e-7;

    /// <summary>Shares more and more synergies until the specific ones are unlike. If the ranks differ, the smaller is then raised while that shares more.</summary>
    public static SharedSynergies Search(Subject first, Subject second, long seed, CancellationToken cancellationToken)
    {
        (int firstRank, int secondRank) = (first.Weights.Rank, second.Weights.Rank);
        SharedSynergies best = AtRanks(firstRank, secondRank, 0);
        while (firstRank != secondRank)
        {
            (firstRank, secondRank) =
                firstRank < secondRank ? (firstRank + 1, secondRank) : (firstRank, secondRank + 1);
            SharedSynergies next = AtRanks(firstRank, secondRank, best.Shared.Length);
            if (next.Shared.Length <= best.Shared.Length)
            {
                break;
            }

            best = next;
        }

        return best;

        SharedSynergies AtRanks(int firstCount, int secondCount, int leastShared) =>
            Enumerable
                .Range(leastShared, Math.Min(firstCount, secondCount) - leastShared + 1)
                .Select(shared =>
                    Fit(first, second, shared, firstCount - shared, secondCount - shared, seed, cancellationToken)
                )
                .First(fit =>
                    fit.FirstOnly.Length == 0
                    || fit.SecondOnly.Length == 0
                    || Subspaces.PrincipalCosines(fit.FirstOnly, fit.SecondOnly)[0]
                        < SubspaceThreshold.Of(fit.FirstOnly, fit.SecondOnly, seed)
                );
    }

    /// <summary>NMF of the pooled data, with each arm's drives held at zero on the other's specific synergies.</summary>
    public static SharedSynergies Fit(
        Subject first,
        Subject second,
        int shared,
        int firstOnly,
        int secondOnly,
        long seed,
        CancellationToken cancellationToken
    )
    {
        double[][] a = Subsample.Of(first.Envelopes!.Rows, MostSamples, seed),
            b = Subsample.Of(second.Envelopes!.Rows, MostSamples, seed);

        // Zeros fill out the first arm's last block, so that each block belongs to one arm.
        int firstBlocks = (a[0].Length + BlockedMatrix.BlockSamples - 1) / BlockedMatrix.BlockSamples,
            rank = shared + firstOnly + secondOnly;
        var pooled = new BlockedMatrix([
            .. a.Zip(b, (x, y) =>
                (double[])[.. x, .. new double[(firstBlocks * BlockedMatrix.BlockSamples) - x.Length], .. y]
            ),
        ]);
        Range Held(int block) => block < firstBlocks ? (shared + firstOnly).. : shared..(shared + firstOnly);
        double[][] weights =
        [
            .. Workers
                .Map(1 + RandomStarts, start =>
                    new NmfSolver(pooled, rank, NegligibleResidualShare, Held).Solve(
                        Start(
                            first,
                            second,
                            shared,
                            firstOnly,
                            secondOnly,
                            new(seed, "shared-start", start),
                            isRandom: start > 0
                        ),
                        Tolerance,
                        MostIterations,
                        cancellationToken
                    )
                )
                .MinBy(solution => solution.Residual)!
                .Weights.Chunk(a.Length),
        ];
        (double[][] both, double[][] ofFirst, double[][] ofSecond) = (
            weights[..shared],
            weights[shared..^secondOnly],
            weights[^secondOnly..]
        );
        return new(both, ofFirst, ofSecond, R2([.. both, .. ofFirst], a), R2([.. both, .. ofSecond], b));
    }

    private static double R2(double[][] weights, double[][] rows) =>
        FitQuality.Of(rows, new(weights, LeastSquares.NonNegativeDrives(weights, rows))).R2;

    /// <summary>From stage I: its most alike pairs start as the shared synergies, and the rest as the specific ones.</summary>
    private static double[] Start(
        Subject first,
        Subject second,
        int shared,
        int firstOnly,
        int secondOnly,
        RandomStream random,
        bool isRandom
    )
    {
        (double[][] a, double[][] b) = (first.Weights.Columns, second.Weights.Columns);
        SynergyMatch[] matches = isRandom
            ? []
            : [.. Alignment.Of(a, b, AlignmentRule.Optimal).OrderByDescending(match => match.Cosine).Take(shared)];
        IEnumerable<double[]> Filled(IEnumerable<double[]> known, int count) =>
            (isRandom ? [] : known)
                .Concat(Enumerable.Range(0, count).Select(_ => a[0].Select(_ => 1 - random.Uniform()).ToArray()))
                .Take(count);
        return
        [
            .. Filled(
                    matches.Select(match =>
                        Vectors.Combine([Vectors.Unit(a[match.First]), Vectors.Unit(b[match.Second])], [1, 1])
                    ),
                    shared
                )
                .Concat(Filled(a.Where((_, i) => matches.All(match => match.First != i)), firstOnly))
                .Concat(Filled(b.Where((_, i) => matches.All(match => match.Second != i)), secondOnly))
                .SelectMany(weights => Vectors.Unit([.. weights.Select(Math.Abs)])),
        ];
    }
}
