namespace LimbSim.Analysis;

/// <summary>The choices that a comparison leaves open.</summary>
/// <param name="Ica">For joined records; its seed is that of every other random draw too.</param>
internal sealed record ComparisonSettings(Infomax Ica)
{
    public AlignmentRule Rule { get; init; }

    public DurationBand? Band { get; init; }

    public int? ClusterCount { get; init; }
}

/// <summary>
/// Everything that can be said of some results together. A part is null where the results lack what it needs.
/// </summary>
/// <param name="Pair">The two results; or two groups' means; or the template and the one group's mean.</param>
internal sealed record Comparison(PairComparison Pair)
{
    /// <summary>With two results whose envelopes are known and not negative.</summary>
    public SharedSynergies? Shared { get; init; }

    /// <summary>With more than two results.</summary>
    public Cohort? Cohort { get; init; }

    /// <summary>Likewise.</summary>
    public SynergyCluster[]? Clusters { get; init; }

    /// <summary>With two groups whose envelopes are known.</summary>
    public JointIca? Joint { get; init; }

    /// <summary>With two groups whose drives are known.</summary>
    public PacketContrast? Packets { get; init; }

    public static Comparison Of(IReadOnlyList<Subject> subjects, ComparisonSettings settings, Job job) =>
        subjects is [var first, var second]
            ? OfTwo(first, second, settings.Ica.Seed, job)
            : OfMany(subjects, settings, job);

    private static Comparison OfTwo(Subject first, Subject second, long seed, Job job)
    {
        var comparison = new Comparison(new PairComparison(first, second, seed));
        if (!HasNonNegativeEnvelopes(first) || !HasNonNegativeEnvelopes(second))
        {
            return comparison;
        }

        SharedSynergies shared = job.Stage("Searching for shared synergies", () =>
            SharedSynergies.Search(first, second, seed, job.Cancellation)
        );
        return comparison with { Shared = shared };
    }

    private static Comparison OfMany(IReadOnlyList<Subject> subjects, ComparisonSettings settings, Job job)
    {
        var cohort = new Cohort(subjects, settings.Rule);
        bool hasTwoGroups = cohort.Groups.Length == 2;
        bool canJoin = subjects.All(subject => subject is { Envelopes: not null, Mixing: not null });
        bool areTimed = subjects.All(subject => subject.Drives is { Clock.IsInSeconds: true });
        PairComparison pair = HeadlinePair(cohort, settings.Ica.Seed);
        SynergyCluster[] clusters = SynergyCluster.Of(subjects, settings.ClusterCount);
        JointIca? joint = hasTwoGroups && canJoin ? new(cohort, settings.Ica, job) : null;
        PacketContrast? packets = hasTwoGroups && areTimed ? new(cohort, settings.Band, job) : null;
        return new(pair)
        {
            Cohort = cohort,
            Clusters = clusters,
            Joint = joint,
            Packets = packets,
        };
    }

    private static bool HasNonNegativeEnvelopes(Subject subject) =>
        subject.Envelopes is { } envelopes && envelopes.Rows.All(row => row.Min() >= 0);

    /// <summary>The first two groups' means; or, if there is one group, the template and its mean.</summary>
    private static PairComparison HeadlinePair(Cohort cohort, long seed)
    {
        IReadOnlyList<string> muscles = cohort.Subjects[0].Weights.Muscles;
        Subject[] means =
        [
            .. cohort.Groups.Select(group => new Subject(
                group.Name + " mean",
                group.Name,
                new(muscles, group.MeanWeights)
            )),
        ];
        return means.Length > 1
            ? new(means[0], means[1], seed)
            : new(cohort.Subjects[cohort.TemplateIndex], means[0], seed);
    }
}
