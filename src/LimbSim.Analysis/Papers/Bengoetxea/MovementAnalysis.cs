namespace LimbSim.Analysis;

/// <summary>The analysis of Bengoetxea et al. (2015): each movement's components, clustered and compared.</summary>
internal sealed class MovementAnalysis
{
    public MovementAnalysis(Envelopes envelopes, Recipe recipe, long seed, Job job)
    {
        (Muscles, Subjects, Movements) = (
            envelopes.Data.Channels,
            envelopes.Filtered.Count,
            Movement.In(envelopes, recipe)
        );
        if (Movements.Length < 2)
        {
            throw InputException.At(
                envelopes.Data.Source,
                $"the bengoetxea recipe compares movements, and there is only one (the reaches of a condition count as one). Mark at least two in --events."
            );
        }

        double[][][] standardized = [.. Movements.Select(movement => Correlations.Standardized(movement.Rows))];
        Factors pooled = Factors.Of(
            [.. Muscles.Select((_, muscle) => standardized.SelectMany(rows => rows[muscle]).ToArray())],
            Movement.Components
        );
        Both = job.Map<LoadingClusters>("Clustering the loadings", 2, i =>
            i == 0
                ? new("PC", [.. Movements.Select(movement => movement.Principal)], pooled, seed)
                : new("VM", [.. Movements.Select(movement => movement.Principal.Rotated())], pooled.Rotated(), seed)
        );
        Contrasts = MovementContrast.Of(Movements);
        Dispersion = new([.. Both.SelectMany(clusters => clusters.Distances)]);
    }

    public IReadOnlyList<string> Muscles { get; }

    /// <summary>The number of recordings.</summary>
    public int Subjects { get; }

    public Movement[] Movements { get; }

    /// <summary>The principal components, then the varimax ones.</summary>
    public LoadingClusters[] Both { get; }

    public LoadingClusters Principal => Both[0];

    public LoadingClusters Varimax => Both[1];

    public MovementContrast[] Contrasts { get; }

    /// <summary>Of the distances from the clusters' means, with PC1 to VM3 as its groups.</summary>
    public Anova Dispersion { get; }

    public TestResult PrincipalAgainstVarimax => Dispersion.Planned([1, 1, 1, -1, -1, -1]);

    /// <summary>By cluster and muscle, over all the movements.</summary>
    public static TestResult[][] NormalityOf(LoadingClusters clusters) =>
        [
            .. clusters.Loadings.Select(loadings =>
                Vectors.Transpose(loadings).Select(muscle => Normality.KolmogorovSmirnov(muscle)).ToArray()
            ),
        ];

    /// <summary>PC1 to VM3.</summary>
    public LoadingTest[] Test(MovementContrast contrast) =>
        [.. Both.SelectMany(clusters => contrast.Test(Movements, clusters))];
}
