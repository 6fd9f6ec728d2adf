namespace LimbSim.Analysis;

/// <summary>One cluster of loadings, such as PC2, as it appears in every movement.</summary>
/// <param name="Name">PC or VM, and its number.</param>
/// <param name="Loadings">By movement and muscle.</param>
/// <param name="TimeCourses">By movement and sample, at unit variance.</param>
/// <param name="MeanLoadings">By muscle.</param>
/// <param name="Distances">Of each movement's loadings from the mean ones.</param>
internal sealed record MovementComponent(
    string Name,
    double[][] Loadings,
    double[][] TimeCourses,
    double[] MeanLoadings,
    double[] Distances
)
{
    public static IEnumerable<MovementComponent> AllIn(LoadingClusters clusters)
    {
        foreach ((int i, string name) in clusters.Names.Index())
        {
            yield return new(
                name,
                clusters.Loadings[i],
                clusters.TimeCourses[i],
                clusters.Means[i],
                clusters.Distances[i]
            );
        }
    }
}
