namespace LimbSim.Analysis;

/// <summary>How many synergies two arms share, and how many each has alone. They are stored in this order.</summary>
internal readonly record struct SynergyCounts(int Shared, int FirstOnly, int SecondOnly)
{
    public int Total => Shared + FirstOnly + SecondOnly;

    public Range OfFirstOnly => Shared..(Shared + FirstOnly);

    public Range OfSecondOnly => (Shared + FirstOnly)..;
}

/// <summary>
/// NMF of two arms' pooled envelopes, with each arm's drives held at zero on the other's specific synergies.
/// </summary>
internal sealed class PooledNmf
{
    private const int RandomStarts = 2;
    private const int MostSamples = 8192;
    private const int MostIterations = 1000;
    private const double Tolerance = 1e-4;

    private readonly double[][] firstWeights;
    private readonly double[][] secondWeights;
    private readonly double[][] firstRows;
    private readonly double[][] secondRows;
    private readonly long seed;
    private readonly int firstBlockCount;
    private readonly BlockedMatrix pooled;

    /// <summary>Both subjects must have envelopes, with no value below zero.</summary>
    public PooledNmf(Subject first, Subject second, long seed)
    {
        this.seed = seed;
        firstWeights = first.Weights.Columns;
        secondWeights = second.Weights.Columns;
        firstRows = Subsample.Of(first.Envelopes!.Rows, MostSamples, seed);
        secondRows = Subsample.Of(second.Envelopes!.Rows, MostSamples, seed);

        // Zeros fill out the first arm's last block, so that each block belongs to one arm.
        var firstBlocks = new BlockedMatrix(firstRows);
        var padding = new double[firstBlocks.PaddingCount];
        firstBlockCount = firstBlocks.BlockCount;
        pooled = new([.. firstRows.Zip(secondRows, (early, late) => (double[])[.. early, .. padding, .. late])]);
    }

    /// <summary>The best of one start from each arm's own synergies and some random ones.</summary>
    public SharedSynergies Fit(SynergyCounts counts, CancellationToken cancellationToken)
    {
        NmfSolution best = Workers.Map(1 + RandomStarts, SolveFrom).MinBy(solution => solution.Residual)!;
        double[][] weights = [.. best.Weights.Chunk(firstRows.Length)];
        double[][] shared = weights[..counts.Shared];
        double[][] firstOnly = weights[counts.OfFirstOnly];
        double[][] secondOnly = weights[counts.OfSecondOnly];
        double firstR2 = R2([.. shared, .. firstOnly], firstRows);
        double secondR2 = R2([.. shared, .. secondOnly], secondRows);
        return new(shared, firstOnly, secondOnly, firstR2, secondR2);

        NmfSolution SolveFrom(int start)
        {
            var solver = new NmfSolver(pooled, counts.Total, NmfSolver.RoundingShare, HeldAtZero);
            return solver.Solve(StartingWeights(counts, start), Tolerance, MostIterations, cancellationToken);
        }

        Range HeldAtZero(int block) => block < firstBlockCount ? counts.OfSecondOnly : counts.OfFirstOnly;
    }

    private static double R2(double[][] weights, double[][] rows) =>
        FitQuality.Of(rows, new Components(weights, LeastSquares.NonNegativeDrives(weights, rows))).R2;

    private static double[][] AllBut(double[][] weights, IEnumerable<int> taken) =>
        [.. weights.Where((_, i) => !taken.Contains(i))];

    /// <summary>Start 0 uses what stage I found, as far as that goes. The rest is random.</summary>
    private double[] StartingWeights(SynergyCounts counts, int start)
    {
        var random = new RandomStream(seed, "shared-start", start);
        (double[][] shared, double[][] firstOnly, double[][] secondOnly) =
            start == 0 ? FromStageOne(counts.Shared) : ([], [], []);
        double[][] synergies =
        [
            .. FilledOut(shared, counts.Shared, random),
            .. FilledOut(firstOnly, counts.FirstOnly, random),
            .. FilledOut(secondOnly, counts.SecondOnly, random),
        ];
        return RowWise.Joined(synergies.Select(weights => Vectors.Unit(Array.ConvertAll(weights, Math.Abs))));
    }

    /// <summary>The most alike pairs start as the shared synergies, and the rest as the specific ones.</summary>
    private (double[][] Shared, double[][] FirstOnly, double[][] SecondOnly) FromStageOne(int sharedCount)
    {
        SynergyMatch[] matches = Alignment.Of(firstWeights, secondWeights, AlignmentRule.Optimal);
        SynergyMatch[] closest = [.. matches.OrderByDescending(match => match.Cosine).Take(sharedCount)];
        double[][] firstOnly = AllBut(firstWeights, closest.Select(match => match.First));
        double[][] secondOnly = AllBut(secondWeights, closest.Select(match => match.Second));
        return ([.. closest.Select(SumOfPair)], firstOnly, secondOnly);
    }

    private double[] SumOfPair(SynergyMatch match) =>
        Vectors.Combine([Vectors.Unit(firstWeights[match.First]), Vectors.Unit(secondWeights[match.Second])], [1, 1]);

    /// <summary>Exactly <paramref name="count"/> synergies: the known ones, and then random ones.</summary>
    private List<double[]> FilledOut(double[][] known, int count, RandomStream random)
    {
        List<double[]> synergies = [.. known.Take(count)];
        while (synergies.Count < count)
        {
            synergies.Add([.. firstWeights[0].Select(_ => 1 - random.Uniform())]);
        }

        return synergies;
    }
}
