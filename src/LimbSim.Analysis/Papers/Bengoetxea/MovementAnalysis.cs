namespace LimbSim.Analysis;

/// <summary>The analysis of Bengoetxea et al. (2015): each movement's components, clustered.</summary>
internal sealed class MovementAnalysis
{
    /// <summary>Varimax has Kaiser's normalisation if it <paramref name="normalizesRows"/>.</summary>
    public MovementAnalysis(Envelopes envelopes, Recipe recipe, long seed, Job job, bool normalizesRows = true)
    {
        Muscles = envelopes.Data.Channels;
        Subjects = envelopes.Filtered.Count;
        Movements = Movement.In(envelopes, recipe);
        if (Movements.Length < 2)
        {
            throw InputException.At(
                envelopes.Data.Source,
                $"the bengoetxea recipe compares movements, and there is only one "
                    + $"(the reaches of a condition count as one). Mark at least two in --events."
            );
        }

        Factors pooled = Pooled(Movements);
        Factors[] principal = [.. Movements.Select(movement => movement.Principal)];
        LoadingClusters OfPrincipal() => new("PC", principal, pooled, seed);
        Factors Rotated(Factors factors) => factors.Rotated(normalizesRows);
        LoadingClusters OfVarimax() => new("VM", [.. principal.Select(Rotated)], Rotated(pooled), seed);

        Both = job.Map("Clustering the loadings", 2, i => i == 0 ? OfPrincipal() : OfVarimax());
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

    /// <summary>The clusters of both kinds, PC1 to VM3.</summary>
    public MovementComponent[] Components => [.. Both.SelectMany(MovementComponent.AllIn)];

    public MovementContrast[] Contrasts { get; }

    /// <summary>Of the distances from the clusters' means, with PC1 to VM3 as its groups.</summary>
    public Anova Dispersion { get; }

    public TestResult PrincipalAgainstVarimax => Dispersion.Planned([1, 1, 1, -1, -1, -1]);

    /// <summary>By cluster and muscle, over all the movements.</summary>
    public static TestResult[][] NormalityOf(LoadingClusters clusters) =>
        [.. clusters.Loadings.Select(NormalityByMuscle)];

    /// <summary>PC1 to VM3.</summary>
    public LoadingTest[] Test(MovementContrast contrast) =>
        [.. Both.SelectMany(clusters => contrast.Test(Movements, clusters))];

    /// <summary>
    /// For each recording, whether muscles take different parts in the principal components: the interaction of muscle
    /// and component in the sizes of the loadings. As in the paper, it is over the eights of one orientation and
    /// posture, those of the first. It is null for a recording with under two of them.
    /// </summary>
    public Interaction?[] Participation()
    {
        Movement? first = Movements.FirstOrDefault(movement => movement.IsEight);
        bool IsLikeFirst(Movement movement) =>
            movement.IsEight && movement.Orientation == first?.Orientation && movement.Condition == first.Condition;
        double[][] SizesIn(int movement) =>
            [.. Principal.Loadings.Select(cluster => Array.ConvertAll(cluster[movement], Math.Abs))];

        ILookup<int, double[][]> bySubject = Movements
            .Index()
            .Where(each => IsLikeFirst(each.Item))
            .ToLookup(each => each.Item.Subject, each => SizesIn(each.Index));
        Interaction? Of(int subject) =>
            bySubject[subject].Count() > 1 ? RepeatedMeasures.InteractionIn([.. bySubject[subject]]) : null;
        return [.. Enumerable.Range(0, Subjects).Select(Of)];
    }

    /// <summary>
    /// What each principal component alone rebuilds of a muscle in a movement, about that muscle's mean.
    /// </summary>
    public double[][] Rebuilt(int movement, int muscle)
    {
        double[] envelope = Movements[movement].Rows[muscle];
        double mean = Stats.Mean(envelope);
        double deviation = Stats.StandardDeviation(envelope);
        double[] By(double[][] loadings, double[][] courses) =>
            Vectors.Shifted(Vectors.Scaled(courses[movement], deviation * loadings[movement][muscle]), mean);

        return [.. Principal.Loadings.Zip(Principal.TimeCourses, By)];
    }

    private static TestResult[] NormalityByMuscle(double[][] loadings) =>
        [.. Vectors.Transpose(loadings).Select(muscle => Normality.KolmogorovSmirnov(muscle))];

    /// <summary>The components of all the movements end to end, each movement standardised on its own.</summary>
    private static Factors Pooled(Movement[] movements)
    {
        double[][][] standardized = [.. movements.Select(movement => Correlations.Standardized(movement.Rows))];
        double[] EndToEnd(int muscle) => [.. standardized.SelectMany(rows => rows[muscle])];

        return Factors.Of([.. standardized[0].Select((_, muscle) => EndToEnd(muscle))], Movement.Components);
    }
}
