namespace LimbSim.Analysis;

/// <summary>One step of a hierarchical clustering. Each cluster goes by its lowest member.</summary>
internal readonly record struct Linkage(int Kept, int Absorbed, double Height);

/// <summary>
/// Ward's clustering by the Lance-Williams recurrence, on Minkowski distances, as MATLAB and SciPy do it.
/// </summary>
internal static class Ward
{
    /// <summary>Joins the two nearest clusters until one is left. Of equally near pairs, the first is joined.</summary>
    public static Linkage[] Link(double[][] points, double power)
    {
        double[][] squares = RowWise.Pairwise(points, points, (first, second) => SquaredDistance(first, second, power));
        int[] sizes = [.. points.Select(_ => 1)];
        List<int> live = [.. Enumerable.Range(0, points.Length)];
        var steps = new List<Linkage>();
        while (live.Count > 1)
        {
            (int kept, int absorbed) = PairsOf(live).MinBy(pair => squares[pair.First][pair.Second]);
            steps.Add(new(kept, absorbed, Math.Sqrt(squares[kept][absorbed])));
            live.Remove(absorbed);
            foreach (int other in live.Where(other => other != kept))
            {
                double fromKept = (sizes[kept] + sizes[other]) * squares[kept][other];
                double fromAbsorbed = (sizes[absorbed] + sizes[other]) * squares[absorbed][other];
                double between = sizes[other] * squares[kept][absorbed];
                double square = (fromKept + fromAbsorbed - between) / (sizes[kept] + sizes[absorbed] + sizes[other]);
                squares[kept][other] = square;
                squares[other][kept] = square;
            }

            sizes[kept] += sizes[absorbed];
        }

        return [.. steps];
    }

    /// <summary>Each cluster's members, when there are <paramref name="count"/> clusters; the largest first.</summary>
    public static int[][] Cut(Linkage[] steps, int count)
    {
        int pointCount = steps.Length + 1;
        List<int>[] members = [.. Enumerable.Range(0, pointCount).Select(point => new List<int> { point })];
        foreach (Linkage step in steps.Take(pointCount - count))
        {
            members[step.Kept].AddRange(members[step.Absorbed]);
            members[step.Absorbed].Clear();
        }

        IEnumerable<int[]> clusters = members
            .Where(cluster => cluster.Count > 0)
            .Select(cluster => cluster.Order().ToArray());
        return [.. clusters.OrderByDescending(cluster => cluster.Length)];
    }

    private static double SquaredDistance(double[] first, double[] second, double power)
    {
        double sumOfPowers = first.Zip(second, (x, y) => Math.Pow(Math.Abs(x - y), power)).Sum();
        return Math.Pow(sumOfPowers, 2 / power);
    }

    private static IEnumerable<(int First, int Second)> PairsOf(List<int> clusters)
    {
        for (int i = 0; i < clusters.Count; i++)
        {
            for (int j = i + 1; j < clusters.Count; j++)
            {
                yield return (clusters[i], clusters[j]);
            }
        }
    }
}
