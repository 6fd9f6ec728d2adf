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

        return new(weights, Drives, Bursts, Gates)
        {
            Names = Names,
            Source = Source,
            Patterns = patterns,
        };
    }

    internal static string[] NumberedNames(int rank) =>
        [.. Enumerable.Range(1, rank).Select(number => Invariant($"S{number}"))];

    internal SynergySet WithBursts(IEnumerable<Burst>? bursts) =>
        new(Weights, Drives, bursts, Gates)
        {
            Names = Names,
            Source = Source,
            Patterns = Patterns,
        };

    /// <summary>The set as the named muscles alone show it.</summary>
    internal SynergySet WithMuscles(IReadOnlyList<string> muscles) =>
        new(Weights?.WithMuscles(muscles, Source ?? "the truth"), Drives, Bursts, Gates)
        {
            Names = Names,
            Source = Source,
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
