namespace LimbSim.Analysis;

/// <summary>One step of a hierarchical clustering. Each cluster goes by its lowest member.</summary>
internal readonly record struct Linkage(int Kept, int Absorbed, double Height);

/// <summary>Ward's clustering by the Lance-Williams recurrence, on Minkowski distances, as MATLAB and SciPy do it.</summary>
internal static class Ward
{
    public static Linkage[] Link(double[][] points, double power)
    {
        double[][] squares =
        [
            .. points.Select(a =>
                points
                    .Select(b => Math.Pow(a.Zip(b, (x, y) => Math.Pow(Math.Abs(x - y), power)).Sum(), 2 / power))
                    .ToArray()
            ),
        ];
        int[] sizes = [.. points.Select(_ => 1)];
        List<int> live = [.. Enumerable.Range(0, points.Length)];
        var steps = new List<Linkage>();
        while (live.Count > 1)
        {
            (int a, int b) = live.SelectMany((first, i) => live.Skip(i + 1).Select(second => (first, second)))
                .MinBy(pair => squares[pair.first][pair.second]);
            steps.Add(new(a, b, Math.Sqrt(squares[a][b])));
            live.Remove(b);
            foreach (int other in live.Where(other => other != a))
            {
                squares[a][other] = squares[other][a] =
                    (
                        ((sizes[a] + sizes[other]) * squares[a][other])
                        + ((sizes[b] + sizes[other]) * squares[b][other])
                        - (sizes[other] * squares[a][b])
                    ) / (sizes[a] + sizes[b] + sizes[other]);
            }

            sizes[a] += sizes[b];
        }

        return [.. steps];
    }

    /// <summary>Each cluster's members, when there are <paramref name="count"/> clusters; the largest first.</summary>
    public static int[][] Cut(Linkage[] steps, int count)
    {
        List<int>[] members = [.. Enumerable.Range(0, steps.Length + 1).Select(point => new List<int> { point })];
        foreach (Linkage step in steps.Take(steps.Length + 1 - count))
        {
            members[step.Kept].AddRange(members[step.Absorbed]);
            members[step.Absorbed].Clear();
        }

        return
        [
            .. members
                .Where(cluster => cluster.Count > 0)
                .Select(cluster => cluster.Order().ToArray())
                .OrderByDescending(cluster => cluster.Length),
        ];
    }
}
