namespace LimbSim.Analysis;

/// <summary>The choices that a comparison leaves open.</summary>
/// <param name="Ica">For joined records; its seed is that of every other random draw too.</param>
internal sealed record ComparisonSettings(Infomax Ica)
{
    public AlignmentRule Rule { get; init; }

    public DurationBand? Band { get; init; }

    public int? ClusterCount { get; init; }
}

/// <summary>Everything that can be said of some results together. A part is null where the results lack what it needs.</summary>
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

    public static Comparison Of(IReadOnlyList<Subject> subjects, ComparisonSettings settings, Job job)
    {
        long seed = settings.Ica.Seed;
        if (subjects is [var first, var second])
        {
            bool canPool = subjects.All(subject => subject.Envelopes?.Rows.All(row => row.Min() >= 0) == true);
            return new(new PairComparison(first, second, seed))
            {
                Shared = canPool
                    ? job.Stage("Searching for shared synergies", () =>
                        SharedSynergies.Search(first, second, seed, job.Cancellation)
                    )
                    : null,
            };
        }

        var cohort = new Cohort(subjects, settings.Rule);
        Subject[] means =
        [
            .. cohort.Groups.Select(group => new Subject(
                group.Name + " mean",
                group.Name,
                new(subjects[0].Weights.Muscles, group.MeanWeights)
            )),
        ];
        bool hasTwoGroups = means.Length == 2;
        return new(
            means.Length > 1
                ? new PairComparison(means[0], means[1], seed)
                : new(subjects[cohort.TemplateIndex], means[0], seed)
        )
        {
            Cohort = cohort,
            Clusters = SynergyCluster.Of(subjects, settings.ClusterCount),
            Joint =
                hasTwoGroups && subjects.All(subject => subject is { Envelopes: not null, Mixing: not null })
                    ? new(cohort, settings.Ica, job)
                    : null,
            Packets =
                hasTwoGroups && subjects.All(subject => subject.Drives is { Clock.IsInSeconds: true })
                    ? new(cohort, settings.Band, job)
                    : null,
        };
    }
}
