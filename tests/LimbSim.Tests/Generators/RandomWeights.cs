namespace LimbSim.Tests;

/// <summary>Draws synergies' weights, owing nothing to the simulator's way of doing so.</summary>
internal static class RandomWeights
{
    private const double MostCosine = 0.8;

    /// <summary>
    /// From 8 to 16 muscles, and at least twice the rank, so that the synergies can be told from what muscles have
    /// alone.
    /// </summary>
    public static int MuscleCount(int rank, Random random) => random.Next(Math.Max(8, 2 * rank), 17);

    /// <summary>One array a synergy. No two are nearly alike.</summary>
    public static double[][] Draw(int rank, int muscles, bool areDense, Random random)
    {
        while (true)
        {
            double[][] weights = areDense ? Dense(rank, muscles, random) : Sparse(rank, muscles, random);
            IEnumerable<double> cosines =
                from i in Enumerable.Range(0, rank)
                from earlier in weights.Take(i)
                select Vectors.Cosine(weights[i], earlier);
            if (cosines.All(cosine => cosine < MostCosine))
            {
                return weights;
            }
        }
    }

    /// <summary>Exponential weights: every muscle has some part in every synergy.</summary>
    private static double[][] Dense(int rank, int muscles, Random random)
    {
        double[] One() =>
            Vectors.Unit([.. Enumerable.Range(0, muscles).Select(_ => -Math.Log(1 - random.NextDouble()))]);
        return [.. Enumerable.Range(0, rank).Select(_ => Vectors.Scaled(One(), 1.5))];
    }

    /// <summary>The muscles are dealt out to the synergies, and each synergy borrows one or two more.</summary>
    private static double[][] Sparse(int rank, int muscles, Random random)
    {
        int[] order = [.. Enumerable.Range(0, muscles)];
        random.Shuffle(order);
        var weights = new double[rank][];
        for (int synergy = 0; synergy < rank; synergy++)
        {
            weights[synergy] = [.. order.Select(_ => 0.12 * random.NextDouble())];
            for (int borrowed = random.Next(1, 3); borrowed > 0; borrowed--)
            {
                weights[synergy][random.Next(muscles)] = 0.3 + (0.5 * random.NextDouble());
            }

            for (int turn = synergy; turn < muscles; turn += rank)
            {
                weights[synergy][order[turn]] = 0.5 + (0.5 * random.NextDouble());
            }
        }

        return weights;
    }
}
