namespace LimbSim.Analysis;

/// <summary>Every movement's three components, sorted into three groups by likeness and not by variance.</summary>
internal sealed class LoadingClusters
{
    private const int Count = Movement.Components;

    /// <param name="prefix">PC or VM.</param>
    /// <param name="factors">One for each movement.</param>
    /// <param name="pooled">The same decomposition of all the movements together, which fixes the signs.</param>
    /// <param name="seed">For k-means.</param>
    public LoadingClusters(string prefix, Factors[] factors, Factors pooled, long seed)
    {
        Names = [.. Enumerable.Range(1, Count).Select(number => Invariant($"{prefix}{number}"))];

        // A component's sign is arbitrary, and k-means would part a vector from its own negative.
        double[][][] signed =
        [
            .. factors.Select(each =>
                each.Loadings.Select(vector =>
                        Vectors.Scaled(
                            vector,
                            Math.CopySign(
                                1,
                                pooled.Loadings.Select(axis => Vectors.Cosine(axis, vector)).MaxBy(Math.Abs)
                            )
                        )
                    )
                    .ToArray()
            ),
        ];
        double[][] centers =
        [
            .. KMeans
                .Centers([.. signed.SelectMany(vectors => vectors)], Count, seed)
                .OrderByDescending(center => Vectors.Length(center)),
        ];
        (int[] Members, bool WasRepaired)[] assigned = [.. signed.Select(vectors => Assign(vectors, centers))];
        RepairedCount = assigned.Count(each => each.WasRepaired);
        double[][][] Sorted(Func<Factors, double[][]> part) =>
            [
                .. centers.Select(
                    (center, cluster) =>
                        factors
                            .Select(
                                (each, movement) =>
                                {
                                    int member = assigned[movement].Members[cluster];
                                    return Vectors.Scaled(
                                        part(each)[member],
                                        Math.CopySign(1, Vectors.Dot(each.Loadings[member], center))
                                    );
                                }
                            )
                            .ToArray()
                ),
            ];
        (Loadings, TimeCourses) = (Sorted(each => each.Loadings), Sorted(each => each.Scores));
        Means = [.. Loadings.Select(MeanOf)];
        Distances =
        [
            .. Loadings.Select(
                (vectors, cluster) => vectors.Select(vector => KMeans.Distance(vector, Means[cluster])).ToArray()
            ),
        ];
    }

    public string[] Names { get; }

    /// <summary>By cluster, movement and muscle.</summary>
    public double[][][] Loadings { get; }

    /// <summary>By cluster, movement and sample, at unit variance.</summary>
    public double[][][] TimeCourses { get; }

    /// <summary>By cluster and muscle.</summary>
    public double[][] Means { get; }

    /// <summary>From the cluster's mean, by cluster and movement.</summary>
    public double[][] Distances { get; }

    /// <summary>The movements that had two vectors in one cluster.</summary>
    public int RepairedCount { get; }

    public static double[] MeanOf(IEnumerable<double[]> vectors) =>
        [.. Vectors.Transpose([.. vectors]).Select(values => Stats.Mean(values))];

    /// <summary>Which vector each cluster gets. Of those that share a cluster the nearest stays, and the others fill the empty ones.</summary>
    public static (int[] Members, bool WasRepaired) Assign(double[][] vectors, double[][] centers)
    {
        int[] all = [.. Enumerable.Range(0, Count)],
            members = [.. all.Select(_ => -1)];
        foreach (
            IGrouping<int, int> rivals in all.GroupBy(vector =>
                all.MinBy(cluster => KMeans.Distance(vectors[vector], centers[cluster]))
            )
        )
        {
            members[rivals.Key] = rivals.MinBy(vector => KMeans.Distance(vectors[vector], centers[rivals.Key]));
        }

        int[] empty = [.. all.Where(cluster => members[cluster] < 0)];
        foreach (int cluster in empty)
        {
            members[cluster] = all.Except(members).MinBy(vector => KMeans.Distance(vectors[vector], centers[cluster]));
        }

        return (members, empty.Length > 0);
    }
}
