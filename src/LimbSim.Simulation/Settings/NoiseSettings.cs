namespace LimbSim.Simulation;

/// <summary>Motor, sensor and recording noise.</summary>
public sealed record NoiseSettings : ISettings
{
    /// <summary>
    /// The standard deviation, as a share of the signal, of the noise on each controller and on each muscle.
    /// </summary>
    [Within(0, 10)]
    public double SignalDependent { get; init; } = 0.1;

    /// <summary>
    /// The standard deviation of the feedback, as a share of the distance from rest to target (for velocity, that a
    /// second).
    /// </summary>
    [Within(0, 10)]
    public double Sensor { get; init; } = 0.05;

    /// <summary>The corner frequency of the motor and sensor noise.</summary>
    [Within(0.01, 100_000)]
    public double BandwidthHz { get; init; } = 50;

    /// <summary>Each channel's power over that of its added white noise; infinity adds none.</summary>
    [Within(-60, double.PositiveInfinity)]
    public double RecordingSnrDb { get; init; } = 30;
}
