namespace LimbSim.Simulation;

/// <summary>
/// Each muscle's pool of motor units, after Fuglevand, Winter and Patla (1993). It is used where the recording's source
/// is <see cref="EmgSource.MotorUnits"/>.
/// </summary>
public sealed record MotorUnitSettings : ISettings
{
    /// <summary>The units in each muscle.</summary>
    [Within(1, 2000)]
    public int Count { get; init; } = 120;

    /// <summary>The last unit's threshold. Thresholds rise exponentially to it from 1.</summary>
    [Within(1, 1000)]
    public double ThresholdRange { get; init; } = 30;

    /// <summary>The last unit's twitch. Twitches rise exponentially to it from 1.</summary>
    [Within(1, 1000)]
    public double TwitchRange { get; init; } = 100;

    /// <summary>A unit's rate at its threshold. It gains 1 Hz for each further unit of the thresholds' scale.</summary>
    [Within(1, 100)]
    public double LeastRateHz { get; init; } = 8;

    /// <summary>The highest rate of the first unit.</summary>
    [Within(1, 200)]
    public double FirstPeakRateHz { get; init; } = 35;

    /// <summary>The highest rate of the last unit, which it reaches at full excitation.</summary>
    [Within(1, 200)]
    public double LastPeakRateHz { get; init; } = 25;

    /// <summary>The standard deviation of the intervals between a unit's spikes, as a share of their mean.</summary>
    [Within(0, 0.3)]
    public double IntervalSpread { get; init; } = 0.2;

    /// <summary>The time to the peak of a twitch of size 1. The largest twitch takes a third as long.</summary>
    [Within(5, 1000)]
    public double TwitchMs { get; init; } = 90;

    /// <summary>The median time between the two peaks of an action potential, which sets the EMG's spectrum.</summary>
    [Within(0.1, 50)]
    public double PotentialMs { get; init; } = 4.5;

    /// <summary>An action potential's height grows as this power of its unit's twitch.</summary>
    [Within(0, 2)]
    public double PotentialExponent { get; init; } = 0.75;

    /// <summary>Whether the units' twitches make the force, in place of smooth activation.</summary>
    public bool MakeForce { get; init; }
}
