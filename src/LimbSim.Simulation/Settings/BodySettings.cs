namespace LimbSim.Simulation;

/// <summary>
/// What a real body adds to a tidy sum of synergies. All of it is off by default. It acts on the drives and the
/// excitation, so it moves the arm too.
/// </summary>
public sealed record BodySettings : ISettings
{
    /// <summary>The root mean square excitation of each muscle's own slow drive.</summary>
    [Within(0, 1)]
    public double OwnDrive { get; init; }

    /// <summary>The frequency at which that drive's amplitude spectrum has halved.</summary>
    [Within(0.01, 10)]
    public double OwnDriveHz { get; init; } = 1.5;

    /// <summary>The median height, in excitation, of the bursts that each muscle has to itself.</summary>
    [Within(0, 1)]
    public double OwnBursts { get; init; }

    /// <summary>Their mean rate in each muscle.</summary>
    [Within(0.001, 10)]
    public double OwnBurstsPerS { get; init; } = 0.2;

    /// <summary>Their mean width at half maximum. Widths are spread evenly by half of it to either side.</summary>
    [Within(80, 10_000)]
    public double OwnBurstMs { get; init; } = 250;

    /// <summary>
    /// The standard deviation of the logarithm of a slowly wandering gain on each muscle's excitation.
    /// </summary>
    [Within(0, 1)]
    public double GainWander { get; init; }

    /// <summary>The frequency at which that wander's amplitude spectrum has halved.</summary>
    [Within(0.01, 10)]
    public double GainWanderHz { get; init; } = 1;

    /// <summary>The median muscle's excitation at rest.</summary>
    [Within(0, 1)]
    public double Resting { get; init; }

    /// <summary>The standard deviation of the logarithm of the muscles' resting levels.</summary>
    [Within(0, 3)]
    public double RestingSpread { get; init; } = 0.3;

    /// <summary>Each muscle's commands reach it late, by a time drawn evenly between zero and this.</summary>
    [Within(0, 1000)]
    public double ConductionMs { get; init; }

    /// <summary>
    /// The standard deviation of the logarithm of a factor on each weight, drawn afresh for every burst.
    /// </summary>
    [Within(0, 1)]
    public double WeightJitter { get; init; }

    /// <summary>The standard deviation of the logarithm of the synergies' sizes.</summary>
    [Within(0, 2)]
    public double SizeSpread { get; init; }

    /// <summary>The mean of a slow part of each drive that never rests, as a share of the pulses' amplitude.</summary>
    [Within(0, 10)]
    public double TonicDrive { get; init; }

    /// <summary>
    /// The root mean square of a slow part that all drives share, likewise. It makes them correlated.
    /// </summary>
    [Within(0, 10)]
    public double CommonDrive { get; init; }

    /// <summary>The frequency at which the amplitude spectra of those two slow parts have halved.</summary>
    [Within(0.01, 10)]
    public double SlowDriveHz { get; init; } = 0.5;

    /// <summary>Whether any muscle has activity that no synergy gave it.</summary>
    internal bool HasOwnActivity => OwnDrive > 0 || OwnBursts > 0 || Resting > 0;

    /// <summary>Whether the drives have a slow part beneath their pulses.</summary>
    internal bool HasBackground => TonicDrive > 0 || CommonDrive > 0;

    /// <summary>Whether anything is on that acts between the drives and the muscles.</summary>
    internal bool ActsOnMuscles => HasOwnActivity || GainWander > 0 || ConductionMs > 0 || WeightJitter > 0;
}
