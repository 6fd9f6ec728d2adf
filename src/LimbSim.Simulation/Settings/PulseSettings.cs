namespace LimbSim.Simulation;

/// <summary>The random pulse trains that gate the controllers. Pulses of one train never overlap.</summary>
public sealed record PulseSettings : ISettings
{
    /// <summary>The shape of a pulse.</summary>
    public PulseShape Shape { get; init; } = PulseShape.RaisedCosine;

    /// <summary>The full width at half maximum.</summary>
    [Within(5, 60_000)]
    public double FwhmMs { get; init; } = 275;

    /// <summary>Widths are spread evenly this far to either side of <see cref="FwhmMs"/>.</summary>
    [Within(0, 60_000)]
    public double FwhmJitterMs { get; init; }

    /// <summary>
    /// The mean of the exponential pause from the end of one pulse to the start of the next. It sets the rate.
    /// </summary>
    [Within(0, 3600)]
    public double MeanPauseS { get; init; } = 1;

    /// <summary>The median amplitude.</summary>
    [Within(1e-6, 100)]
    public double Amplitude { get; init; } = 1;

    /// <summary>The standard deviation of the logarithm of the amplitudes.</summary>
    [Within(0, 3)]
    public double AmplitudeSpread { get; init; } = 0.3;

    /// <summary>The standard deviation, as a share of the gate, of a slow noise that roughens the pulses.</summary>
    [Within(0, 10)]
    public double Roughness { get; init; }

    /// <summary>The frequency at which that noise's amplitude spectrum has halved.</summary>
    [Within(0.1, 1000)]
    public double RoughnessHz { get; init; } = 15;

    /// <summary>The share of pulses that all gates fire together.</summary>
    [Within(0, 1)]
    public double Coupling { get; init; }
}

/// <summary>The shape of a pulse, and with it the time that a pulse of a given width lasts.</summary>
public enum PulseShape
{
    /// <summary>One cycle of a raised cosine; lasts twice its width.</summary>
    RaisedCosine,

    /// <summary>A Gaussian, cut off at three times its width.</summary>
    Gaussian,

    /// <summary>A triangle; lasts twice its width.</summary>
    Triangle,

    /// <summary>Fully on for its width.</summary>
    Rectangle,

    /// <summary>A fast rise and a slow decay, t·exp(1 − t), cut off at four times its width.</summary>
    Alpha,

    /// <summary>
    /// No pulses, as a control: Gaussian noise smoothed over the width, about a mean of one standard deviation, and
    /// clipped at zero.
    /// </summary>
    SmoothNoise,
}
