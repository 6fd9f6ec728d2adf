namespace LimbSim.Validation;

/// <summary>The choices that a comparison of stored results leaves open. What is null is chosen to suit them.</summary>
internal sealed record ComparisonChoices(long Seed)
{
    public WeightScale? Scale { get; init; }

    public AlignmentRule Alignment { get; init; } = AlignmentRule.Greedy;

    public DurationBand? Band { get; init; }

    public int? ClusterCount { get; init; }
}

/// <summary>
/// How alike the synergies of some results are. Of more than two, the members here compare the first two groups' mean
/// synergies, or with one group its most typical result and its mean.
/// </summary>
public sealed class ResultComparison
{
    private ResultComparison(Comparison parts, WeightScale scale)
    {
        Parts = parts;
        Scale = scale;
        PairComparison pair = parts.Pair;
        Pairs = [.. pair.Matches.Select(Named)];
        MeanCosine = pair.Matches.Average(match => match.Cosine);
        Cohort = parts.Cohort is { } cohort ? new(cohort, parts.Packets) : null;

        (string, string, double) Named(SynergyMatch match) =>
            (pair.First.SynergyNames[match.First], pair.Second.SynergyNames[match.Second], match.Cosine);
    }

    /// <summary>
    /// The synergies' names, paired one to one for the largest total, with the absolute cosine of each pair.
    /// </summary>
    public IReadOnlyList<(string First, string Second, double Cosine)> Pairs { get; }

    /// <summary>The mean of those cosines, which papers call scalar products.</summary>
    public double MeanCosine { get; }

    /// <summary>The cosines of the principal angles between the two subspaces, largest first.</summary>
    public IReadOnlyList<double> PrincipalCosines => [.. Parts.Pair.PrincipalCosines];

    /// <summary>How many of those are as large as noise alone would leave them.</summary>
    public int SharedDimension => Parts.Pair.SharedDimension;

    internal Comparison Parts { get; }

    internal WeightScale Scale { get; }

    /// <summary>With more than two results.</summary>
    internal CohortSummary? Cohort { get; }

    /// <summary>
    /// Compares two results in the recordings' own scale, which suits those from the same electrodes.
    /// </summary>
    /// <exception cref="InputException">They have different muscles.</exception>
    public static ResultComparison Of(
        AnalysisResult first,
        AnalysisResult second,
        long seed = 1,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(first);
        ArgumentNullException.ThrowIfNull(second);
        IReadOnlyList<string> muscles = first.Synergies.Weights!.Muscles;
        Subject[] subjects = [SubjectReader.Of(first, "first", muscles), SubjectReader.Of(second, "second", muscles)];
        ComparisonSettings settings = SettingsOf(new(seed), IcaSpace.Principal);
        return new(Comparison.Of(subjects, settings, Job.InScope(cancellationToken)), WeightScale.Recorded);
    }

    /// <summary>Compares stored results, as <c>limbsim compare</c> does.</summary>
    /// <param name="paths">Results, files of weights, or folders of results, each of which is a group.</param>
    /// <param name="groups">The group of each path, if they are not to be the folders.</param>
    /// <param name="seed">Fixes every random stream.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="InputException">They cannot be read, are only one, or have different muscles.</exception>
    public static ResultComparison OfFolders(
        IReadOnlyList<string> paths,
        IReadOnlyList<string>? groups = null,
        long seed = 1,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(paths);
        if (paths.Count == 0)
        {
            throw new ArgumentException("Name at least two results, or a folder of them.", nameof(paths));
        }

        return OfPlaces(SubjectFolders.Find(paths, groups), new(seed), Job.InScope(cancellationToken));
    }

    /// <summary>
    /// Writes <c>comparison.json</c> into a folder, over any file of that name. It has every measure.
    /// </summary>
    public void Save(string folder)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(folder);
        Json.Write(Path.Combine(folder, "comparison.json"), Json.Document(ComparisonJson.Of(this)));
    }

    internal static ResultComparison OfPlaces(SubjectPlace[] places, ComparisonChoices choices, Job job)
    {
        WeightScale scale = choices.Scale ?? SubjectReader.UsualScale(places);
        IcaSpace space = SubjectReader.AreFullIca(places) ? IcaSpace.Full : IcaSpace.Principal;
        Subject[] subjects = SubjectReader.Read(places, scale, job);
        return new(Comparison.Of(subjects, SettingsOf(choices, space), job), scale);
    }

    private static ComparisonSettings SettingsOf(ComparisonChoices choices, IcaSpace space)
    {
        var ica = new Infomax
        {
            Density = IcaDensity.Logistic,
            Space = space,
            Seed = choices.Seed,
        };
        return new(ica)
        {
            Rule = choices.Alignment,
            Band = choices.Band,
            ClusterCount = choices.ClusterCount,
        };
    }
}
