namespace LimbSim.Simulation;

/// <summary>The electrodes, and the spectrum of the EMG that they see.</summary>
public sealed record RecordingSettings : ISettings
{
    /// <summary>The lower edge of the EMG's band.</summary>
    [Within(1, 50_000)]
    public double CarrierLowHz { get; init; } = 20;

    /// <summary>The upper edge of the EMG's band.</summary>
    [Within(1, 50_000)]
    public double CarrierHighHz { get; init; } = 450;

    /// <summary>The median electrode's RMS voltage at full excitation.</summary>
    [Within(1e-6, 1e6)]
    public double GainMv { get; init; } = 1;

    /// <summary>The standard deviation of the logarithm of the electrodes' gains.</summary>
    [Within(0, 3)]
    public double GainSpread { get; init; } = 0.2;
}
