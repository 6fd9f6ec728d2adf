namespace LimbSim.Analysis;

/// <summary>Every movement's three components, sorted into three groups by likeness and not by variance.</summary>
internal sealed class LoadingClusters
{
    private const int Count = Movement.Components;
    private const int Unassigned = -1;

    /// <param name="prefix">PC or VM.</param>
    /// <param name="factors">One for each movement.</param>
    /// <param name="pooled">The same decomposition of all the movements together, which fixes the signs.</param>
    /// <param name="seed">For k-means.</param>
    public LoadingClusters(string prefix, Factors[] factors, Factors pooled, long seed)
    {
        Names = [.. Enumerable.Range(1, Count).Select(number => Invariant($"{prefix}{number}"))];
        double[][][] signed = [.. factors.Select(movement => SignedLike(pooled, movement))];
        double[][] centers = CentersOf(signed, seed);
        (int[] Members, bool WasRepaired)[] assigned = [.. signed.Select(vectors => Assign(vectors, centers))];
        RepairedCount = assigned.Count(each => each.WasRepaired);

        Loadings = new double[Count][][];
        TimeCourses = new double[Count][][];
        for (int cluster = 0; cluster < Count; cluster++)
        {
            Loadings[cluster] = new double[factors.Length][];
            TimeCourses[cluster] = new double[factors.Length][];
            for (int movement = 0; movement < factors.Length; movement++)
            {
                int member = assigned[movement].Members[cluster];
                double[] loadings = factors[movement].Loadings[member];
                double sign = Math.CopySign(1, Vectors.Dot(loadings, centers[cluster]));
                Loadings[cluster][movement] = Vectors.Scaled(loadings, sign);
                TimeCourses[cluster][movement] = Vectors.Scaled(factors[movement].Scores[member], sign);
            }
        }

        Means = [.. Loadings.Select(MeanOf)];
        Distances = [.. Loadings.Zip(Means, DistancesFrom)];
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

    /// <summary>Over all the clusters.</summary>
    public double MeanDistance => Distances.Average(ofCluster => ofCluster.Average());

    /// <summary>The movements that had two vectors in one cluster.</summary>
    public int RepairedCount { get; }

    public static double[] MeanOf(IEnumerable<double[]> vectors) =>
        [.. Vectors.Transpose([.. vectors]).Select(values => Stats.Mean(values))];

    /// <summary>
    /// Which vector each cluster gets. Of those that share a cluster the nearest stays, and the others fill the empty
    /// ones.
    /// </summary>
    public static (int[] Members, bool WasRepaired) Assign(double[][] vectors, double[][] centers)
    {
        int[] all = [.. Enumerable.Range(0, Count)];
        int NearestCluster(int vector) => all.MinBy(cluster => KMeans.Distance(vectors[vector], centers[cluster]));
        int NearestTo(int cluster, IEnumerable<int> candidates) =>
            candidates.MinBy(vector => KMeans.Distance(vectors[vector], centers[cluster]));

        int[] members = [.. Enumerable.Repeat(Unassigned, Count)];
        foreach (IGrouping<int, int> rivals in all.GroupBy(NearestCluster))
        {
            members[rivals.Key] = NearestTo(rivals.Key, rivals);
        }

        int[] empty = [.. all.Where(cluster => members[cluster] == Unassigned)];
        foreach (int cluster in empty)
        {
            members[cluster] = NearestTo(cluster, all.Except(members));
        }

        return (members, empty.Length > 0);
    }

    /// <summary>A component's sign is arbitrary, and k-means would part a vector from its own negative.</summary>
    private static double[][] SignedLike(Factors pooled, Factors movement)
    {
        double NearestCosine(double[] vector) =>
            pooled.Loadings.Select(axis => Vectors.Cosine(axis, vector)).MaxBy(Math.Abs);

        return [.. movement.Loadings.Select(vector => Vectors.Scaled(vector, Math.CopySign(1, NearestCosine(vector))))];
    }

    /// <summary>The longest first.</summary>
    private static double[][] CentersOf(double[][][] byMovement, long seed)
    {
        double[][] vectors = [.. byMovement.SelectMany(ofMovement => ofMovement)];
        return [.. KMeans.Centers(vectors, Count, seed).OrderByDescending(center => Vectors.Length(center))];
    }

    private static double[] DistancesFrom(double[][] vectors, double[] mean) =>
        [.. vectors.Select(vector => KMeans.Distance(vector, mean))];
}
