namespace LimbSim.Core;

/// <summary>
/// Synergies, true or estimated. It has weights, drives or both; every part lists the synergies in the order of
/// <see cref="Names"/>.
/// </summary>
public sealed class SynergySet
{
    /// <summary>Makes a set from the parts that are known.</summary>
    public SynergySet(
        SynergyWeights? weights,
        Recording? drives = null,
        IEnumerable<Burst>? bursts = null,
        Recording? gates = null
    )
    {
        int rank = RankOf(weights, drives);
        Bursts = bursts?.ToArray();
        bool drivesFit = drives is null || drives.Channels.Count == rank;
        bool gatesFit = gates is null || gates.Channels.Count == rank;
        bool burstsFit = Bursts is null || Bursts.All(burst => burst.Synergy >= 0 && burst.Synergy < rank);
        if (!drivesFit || !gatesFit || !burstsFit)
        {
            throw new ArgumentException("The weights, drives, gates and bursts must be of the same synergies.");
        }

        Names = drives?.Channels ?? NumberedNames(rank);
        Weights = weights;
        Drives = drives;
        Gates = gates;
    }

    /// <summary>A set with these parts, and all else as in <paramref name="like"/>.</summary>
    private SynergySet(SynergySet like, SynergyWeights? weights, IEnumerable<Burst>? bursts)
        : this(weights, like.Drives, bursts, like.Gates)
    {
        Names = like.Names;
        Source = like.Source;
        Patterns = like.Patterns;
        Uses = like.Uses;
        Modules = like.Modules;
        Torques = like.Torques;
    }

    /// <summary>The synergies' names: those of the drives, or S1, S2 and so on.</summary>
    public IReadOnlyList<string> Names { get; internal init; }

    /// <summary>The number of synergies.</summary>
    public int Rank => Names.Count;

    /// <summary>The weights in the recording's own scale; null where none are constant, as in torque mode.</summary>
    public SynergyWeights? Weights { get; }

    /// <summary>One channel a synergy; weights times drives give the muscles' amplitudes.</summary>
    public Recording? Drives { get; }

    /// <summary>The pulse trains as commanded, before feedback reshaped them. Only a truth has them.</summary>
    public Recording? Gates { get; }

    /// <summary>The drives' bursts; null if they were not timed.</summary>
    public IReadOnlyList<Burst>? Bursts { get; }

    /// <summary>
    /// Each synergy's waveform for every muscle, if they unfold in time. The weights and drives are then only the
    /// nearest synchronous synergy to each.
    /// </summary>
    public TemporalPatterns? Patterns { get; private init; }

    /// <summary>
    /// For time-varying synergies, each one's amplitude and onset in every trial. The <see cref="Patterns"/> then have
    /// a point for each sample of the drives.
    /// </summary>
    public IReadOnlyList<SynergyUse>? Uses { get; private init; }

    /// <summary>For the space-by-time model, the temporal modules of which the drives are made.</summary>
    public TemporalModules? Modules { get; private init; }

    /// <summary>
    /// The torque at each joint for a unit of each synergy's drive, at the rest posture. Only an arm's truth has them.
    /// </summary>
    public SynergyWeights? Torques { get; private init; }

    /// <summary>Whether each trial may start a pattern at a time of its own.</summary>
    internal bool HasShiftingPatterns => Patterns is not null && Uses is not null;

    /// <summary>Where the set came from, for messages.</summary>
    internal string? Source { get; init; }

    /// <summary>The median of the bursts' widths; null if there are none.</summary>
    internal double? MedianFwhmMs =>
        Bursts is { Count: > 0 } ? Stats.Median([.. Bursts.Select(burst => burst.FwhmMs)]) : null;

    /// <summary>
    /// The same set with a pattern for each synergy, over the muscles of its weights. A set with no weights takes the
    /// nearest to each pattern.
    /// </summary>
    public SynergySet WithPatterns(TemporalPatterns patterns)
    {
        ArgumentNullException.ThrowIfNull(patterns);
        SynergyWeights weights = Weights ?? patterns.NearestWeights();
        if (patterns.Rank != Rank || !AreSameInAnyOrder(patterns.Muscles, weights.Muscles))
        {
            throw new ArgumentException(
                "The patterns must be of the set's own synergies and muscles.",
                nameof(patterns)
            );
        }

        return new(this, weights, Bursts) { Patterns = patterns };
    }

    internal static string[] NumberedNames(int rank) =>
        [.. Enumerable.Range(1, rank).Select(number => Invariant($"S{number}"))];

    internal SynergySet WithBursts(IEnumerable<Burst>? bursts) => new(this, Weights, bursts);

    internal SynergySet WithUses(IReadOnlyList<SynergyUse>? uses) => new(this, Weights, Bursts) { Uses = uses };

    internal SynergySet WithModules(TemporalModules? modules) => new(this, Weights, Bursts) { Modules = modules };

    internal SynergySet WithTorques(SynergyWeights? torques) => new(this, Weights, Bursts) { Torques = torques };

    /// <summary>The set as the named muscles alone show it.</summary>
    internal SynergySet WithMuscles(IReadOnlyList<string> muscles) =>
        new(this, Weights?.WithMuscles(muscles, Source ?? "the truth"), Bursts)
        {
            Patterns = Patterns?.WithMuscles(muscles, Source ?? "the truth"),
        };

    private static int RankOf(SynergyWeights? weights, Recording? drives)
    {
        if (weights is not null)
        {
            return weights.Rank;
        }

        return drives?.Channels.Count ?? throw new ArgumentException("A synergy set needs weights or drives.");
    }

    private static bool AreSameInAnyOrder(IEnumerable<string> first, IEnumerable<string> second) =>
        first.Order(StringComparer.Ordinal).SequenceEqual(second.Order(StringComparer.Ordinal));
}
