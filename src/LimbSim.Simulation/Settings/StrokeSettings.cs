namespace LimbSim.Simulation;

/// <summary>
/// How the affected arm differs from the unaffected arm of the same seed. Synergies that none of these counts takes are
/// preserved.
/// </summary>
public sealed record StrokeSettings : ISettings
{
    /// <summary>Synergies replaced by ones that only this arm has.</summary>
    [Within(0, 64)]
    public int Specific { get; init; }

    /// <summary>The angle by which each of those must lie outside the span of the unaffected arm's synergies.</summary>
    [Within(0, 90)]
    public double SpecificDeg { get; init; } = 55;

    /// <summary>Pairs of synergies that have become one.</summary>
    [Within(0, 32)]
    public int Merged { get; init; }

    /// <summary>Synergies that have come apart into two.</summary>
    [Within(0, 64)]
    public int Split { get; init; }

    /// <summary>The standard deviation of the logarithm of a factor on how readily each synergy is recruited.</summary>
    [Within(0, 3)]
    public double DriveChange { get; init; } = 0.4;

    /// <summary>The movements' size, as a share of the unaffected arm's.</summary>
    [Within(0.01, 1)]
    public double ReachShare { get; init; } = 0.8;

    /// <summary>How many times longer each movement takes.</summary>
    [Within(0.1, 10)]
    public double Slowing { get; init; } = 1.3;
}
