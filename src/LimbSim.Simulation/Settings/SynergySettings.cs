namespace LimbSim.Simulation;

/// <summary>The true synergies: drawn from the seed, or given. On the arm, each has a controller of its own.</summary>
public sealed record SynergySettings : ISettings
{
    /// <summary>The number of synergies to draw.</summary>
    [Within(1, 64)]
    public int Count { get; init; } = 6;

    /// <summary>The fewest dominant muscles in a synergy.</summary>
    [Within(1, 1024)]
    public int MinDominant { get; init; } = 2;

    /// <summary>The most dominant muscles in a synergy.</summary>
    [Within(1, 1024)]
    public int MaxDominant { get; init; } = 4;

    /// <summary>One dominant muscle has weight 1, and the others lie between this and 1.</summary>
    [Within(0, 1)]
    public double MinDominantWeight { get; init; } = 0.4;

    /// <summary>The remaining muscles have weights between 0 and this.</summary>
    [Within(0, 1)]
    public double Overlap { get; init; } = 0.1;

    /// <summary>The dominant muscles are redrawn until each synergy is this far from the span of the others.</summary>
    [Within(0, 90)]
    public double DistinctnessDeg { get; init; } = 30;

    /// <summary>Further muscles that each synergy takes in, which broadens it about the same core.</summary>
    [Within(0, 1024)]
    public int Supporting { get; init; }

    /// <summary>The weight of those muscles.</summary>
    [Within(0, 1)]
    public double SupportingWeight { get; init; } = 0.35;

    /// <summary>
    /// Draws the synergies from this seed in place of the scenario's, so that subjects with different seeds share them.
    /// </summary>
    [Within(0, long.MaxValue)]
    public long? Seed { get; init; }

    /// <summary>
    /// The standard deviation of the logarithm of a factor on each weight, drawn from the scenario's seed: how subjects
    /// differ.
    /// </summary>
    [Within(0, 3)]
    public double Variation { get; init; }

    /// <summary>Weights to use in place of drawn ones: a list for each synergy, a value for each muscle.</summary>
    [Within(0, 1e6)]
    public IReadOnlyList<IReadOnlyList<double>>? Weights { get; init; }

    /// <summary>In open loop, the drive that a pulse of amplitude 1 gives.</summary>
    [Within(1e-6, 1)]
    public double OpenLoopDrive { get; init; } = 0.1;

    /// <summary>The number of synergies, given or drawn.</summary>
    internal int Rank => Weights?.Count ?? Count;
}
