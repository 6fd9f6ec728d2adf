namespace LimbSim.Analysis;

/// <summary>The rule of Cheung et al. (2009), Methods, "Estimating the Number of Muscle Synergies".</summary>
internal static class CuspRule
{
    public const string Description =
        "the first rank at which the slope of the cross-validated R² falls below 75% of that for shuffled data";

    private const double ShareOfChanceSlope = 0.75;
    private const int Splits = 10,
        LeastMuscles = 3;

    // A longer half is thinned at random: there are 20 fits at each rank, and neighbouring samples say much the same.
    private const int SamplesInHalf = 600;

    public static int Choose(RankSearch search)
    {
        Envelopes envelopes = search.Envelopes;
        int[][] episodes = Episodes.Of(envelopes);
        int most = Math.Min(
            envelopes.MuscleCount,
            episodes.Select(episode => episode.Length).Order().Take(episodes.Length / 2).Sum()
        );
        if (most < LeastMuscles)
        {
            return search.DeferTo(
                RankRule.Vaf,
                "The cusp rule needs three muscles, and three samples in each half, to measure a slope, so the vaf rule chose the rank."
            );
        }

        double[][] rows = envelopes.Data.Rows,
            shuffled = Shuffled(rows, search.Seed);
        (int[] Fitted, int[] HeldOut)[] halves =
        [
            .. Enumerable.Range(0, Splits).Select(split => Halves(episodes, new(search.Seed, "cusp-halves", split))),
        ];
        HeldOutFit[] fits =
        [
            .. new[] { rows, shuffled }.SelectMany(data =>
                halves.Select(half => new HeldOutFit(search, data, half.Fitted, half.HeldOut))
            ),
        ];
        List<(double Real, double Chance)> r2 = search.HeldOutR2;
        for (int rank = 1; rank <= most; rank++)
        {
            double[] each = search.Job.Map(
                Invariant($"Cross-validating {search.Method.Name} at rank {rank}"),
                fits.Length,
                i => fits[i].R2At(rank)
            );
            r2.Add((each[..Splits].Average(), each[Splits..].Average()));

            // The least-squares slope through three evenly spaced points is half the rise from the first to the last.
            if (rank >= 3 && r2[^1].Real - r2[^3].Real < ShareOfChanceSlope * (r2[^1].Chance - r2[^3].Chance))
            {
                return rank - 1;
            }
        }

        search.Warnings.Add(
            Invariant(
                $"The cusp rule found no cusp, so it gave the highest rank, {most}. The muscles may share no synergies: try --rank parallel."
            )
        );
        return most;
    }

    /// <summary>Across time and muscles both, as in the paper.</summary>
    private static double[][] Shuffled(double[][] rows, long seed)
    {
        double[] values = [.. rows.SelectMany(row => row)];
        new RandomStream(seed, "cusp-shuffle").Shuffle(values);
        return [.. values.Chunk(rows[0].Length)];
    }

    private static (int[] Fitted, int[] HeldOut) Halves(int[][] episodes, RandomStream random)
    {
        int[][] order = [.. episodes];
        random.Shuffle(order);
        return (Samples(order[..(order.Length / 2)]), Samples(order[(order.Length / 2)..]));

        int[] Samples(int[][] half)
        {
            int[] samples = [.. half.SelectMany(episode => episode)];
            random.Shuffle(samples);
            return [.. samples.Take(SamplesInHalf).Order()];
        }
    }
}
