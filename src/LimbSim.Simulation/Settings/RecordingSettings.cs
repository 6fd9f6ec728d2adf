namespace LimbSim.Simulation;

/// <summary>
/// The electrodes, the spectrum of the EMG that they see, and the faults of the recording, which are off by default.
/// </summary>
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

    /// <summary>
    /// The share of amplitude that each channel picks up from each of its neighbours in the list of muscles.
    /// </summary>
    [Within(0, 1)]
    public double Crosstalk { get; init; }

    /// <summary>The standard deviation of the slow wander in the logarithm of each electrode's gain.</summary>
    [Within(0, 3)]
    public double GainDrift { get; init; }

    /// <summary>The time constant of that wander.</summary>
    [Within(0.1, 86_400)]
    public double GainDriftS { get; init; } = 10;

    /// <summary>The RMS of mains hum as a share of the channel's, in the median channel.</summary>
    [Within(0, 1000)]
    public double Mains { get; init; }

    /// <summary>The frequency of the hum.</summary>
    [Within(1, 50_000)]
    public double MainsHz { get; init; } = 50;

    /// <summary>The standard deviation of the logarithm of the channels' shares of hum.</summary>
    [Within(0, 3)]
    public double MainsSpread { get; init; } = 0.3;

    /// <summary>
    /// The RMS of motion artefact as a share of each channel's. It follows the joints' acceleration, or in open loop is
    /// random transients.
    /// </summary>
    [Within(0, 1000)]
    public double MotionArtifact { get; init; }

    /// <summary>The artefact's low-pass cut-off, or where the amplitude spectrum of a transient has halved.</summary>
    [Within(0.1, 1000)]
    public double MotionArtifactHz { get; init; } = 10;

    /// <summary>In open loop, the mean rate of transients in each channel.</summary>
    [Within(0.001, 100)]
    public double MotionArtifactPerS { get; init; } = 1;

    /// <summary>The RMS of the ECG as a share of the first muscle's channel's.</summary>
    [Within(0, 1000)]
    public double Ecg { get; init; }

    /// <summary>Each muscle's share of ECG over that of the muscle before it.</summary>
    [Within(0, 1)]
    public double EcgFalloff { get; init; } = 0.7;

    /// <summary>The mean heart rate.</summary>
    [Within(20, 300)]
    public double HeartRateBpm { get; init; } = 70;

    /// <summary>The standard deviation of the logarithm of the intervals between beats.</summary>
    [Within(0, 0.5)]
    public double HeartRateSpread { get; init; } = 0.05;

    /// <summary>The share of each channel's largest absolute value that is cut off.</summary>
    [Within(0, 0.999)]
    public double Clipping { get; init; }

    /// <summary>The share of time for which each channel reads exactly zero.</summary>
    [Within(0, 0.999)]
    public double Dropouts { get; init; }

    /// <summary>The length of one dropout, rounded to whole samples.</summary>
    [Within(0.01, 3_600_000)]
    public double DropoutMs { get; init; } = 100;

    /// <summary>
    /// Records only this many muscles, chosen by the seed. A larger count keeps those of a smaller one.
    /// </summary>
    [Within(1, 1024)]
    public int? ChannelCount { get; init; }

    /// <summary>Records only these muscles, in the order given.</summary>
    public IReadOnlyList<string>? Channels { get; init; }

    /// <summary>Which muscles <see cref="ChannelCount"/> keeps.</summary>
    public ChannelSelection ChannelChoice { get; init; } = ChannelSelection.Random;

    /// <summary>What makes the EMG.</summary>
    public EmgSource Source { get; init; } = EmgSource.Noise;

    /// <summary>
    /// The change in the logarithm of an electrode's gain for each centimetre that its muscle lengthens from rest.
    /// </summary>
    [Within(-1, 1)]
    public double LengthGainPerCm { get; init; }
}

/// <summary>What makes the EMG.</summary>
public enum EmgSource
{
    /// <summary>Gaussian noise, as large as the excitation.</summary>
    Noise,

    /// <summary>The summed action potentials of a pool of motor units.</summary>
    MotorUnits,
}

/// <summary>Which muscles get an electrode, when not all do. A larger count keeps those of a smaller one.</summary>
public enum ChannelSelection
{
    /// <summary>Any, chosen by the seed.</summary>
    Random,

    /// <summary>Those with the greatest maximum force.</summary>
    Strongest,

    /// <summary>A run of neighbours in the list of muscles, from a place chosen by the seed.</summary>
    Neighbors,

    /// <summary>Each true synergy's largest weight in turn: the best case, which only a simulator can know.</summary>
    Dominant,
}
