namespace LimbSim.Analysis;

/// <summary>The rule of Cheung et al. (2009), Methods, "Estimating the Number of Muscle Synergies".</summary>
internal static class CuspRule
{
    public const string Description =
        "the first rank at which the slope of the cross-validated R² falls below 75% of that for shuffled data";

    private const double ShareOfChanceSlope = 0.75;
    private const int Splits = 10;
    private const int RanksInSlope = 3;

    // A longer half is thinned at random: there are 20 fits at each rank, and neighbouring samples say much the same.
    private const int SamplesInHalf = 600;

    public static int Choose(RankSearch search)
    {
        int[][] episodes = Episodes.Of(search.Envelopes);
        int leastSamplesInHalf = episodes.Select(episode => episode.Length).Order().Take(episodes.Length / 2).Sum();
        int mostRank = Math.Min(search.Envelopes.MuscleCount, leastSamplesInHalf);
        if (mostRank < RanksInSlope)
        {
            return search.DeferTo(
                RankRule.Vaf,
                "The cusp rule needs three muscles, and three samples in each half, to measure a slope, "
                    + "so the vaf rule chose the rank."
            );
        }

        HeldOutFit[] fits = RealThenShuffledFits(search, episodes);
        List<(double Real, double Chance)> curves = search.HeldOutR2;
        for (int rank = 1; rank <= mostRank; rank++)
        {
            string stage = Invariant($"Cross-validating {search.Method.Name} at rank {rank}");
            double[] r2 = search.Job.Map(stage, fits.Length, i => fits[i].R2At(rank));
            curves.Add((r2[..Splits].Average(), r2[Splits..].Average()));
            if (rank >= RanksInSlope && HasFlattened(curves))
            {
                // The slope belongs to the middle rank of the three.
                return rank - 1;
            }
        }

        search.Warnings.Add(
            Invariant(
                $"The cusp rule found no cusp, so it gave the highest rank, {mostRank}. "
                    + $"The muscles may share no synergies: try --rank parallel."
            )
        );
        return mostRank;
    }

    /// <summary>
    /// The least-squares slope through three evenly spaced points is half the rise from the first to the last.
    /// </summary>
    private static bool HasFlattened(List<(double Real, double Chance)> curves)
    {
        double realRise = curves[^1].Real - curves[^RanksInSlope].Real;
        double chanceRise = curves[^1].Chance - curves[^RanksInSlope].Chance;
        return realRise < ShareOfChanceSlope * chanceRise;
    }

    /// <summary>A fit for each split of the data, and then for the same splits of the shuffled data.</summary>
    private static HeldOutFit[] RealThenShuffledFits(RankSearch search, int[][] episodes)
    {
        double[][] rows = search.Envelopes.Data.Rows;
        double[][] shuffled = Shuffled(rows, search.Seed);
        var fits = new HeldOutFit[2 * Splits];
        for (int split = 0; split < Splits; split++)
        {
            (int[] fitted, int[] heldOut) = Halves(episodes, new RandomStream(search.Seed, "cusp-halves", split));
            fits[split] = new(search, rows, fitted, heldOut);
            fits[Splits + split] = new(search, shuffled, fitted, heldOut);
        }

        return fits;
    }

    /// <summary>Across time and muscles both, as in the paper.</summary>
    private static double[][] Shuffled(double[][] rows, long seed)
    {
        double[] values = RowWise.Joined(rows);
        new RandomStream(seed, "cusp-shuffle").Shuffle(values);
        return [.. values.Chunk(rows[0].Length)];
    }

    private static (int[] Fitted, int[] HeldOut) Halves(int[][] episodes, RandomStream random)
    {
        int[][] shuffled = [.. episodes];
        random.Shuffle(shuffled);
        int middle = shuffled.Length / 2;
        return (SomeSamplesOf(shuffled[..middle], random), SomeSamplesOf(shuffled[middle..], random));
    }

    private static int[] SomeSamplesOf(int[][] episodes, RandomStream random)
    {
        int[] samples = [.. episodes.SelectMany(episode => episode)];
        random.Shuffle(samples);
        return [.. samples.Take(SamplesInHalf).Order()];
    }
}
