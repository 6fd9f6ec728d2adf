namespace LimbSim.Simulation;

/// <summary>The band of frequencies that the EMG is held to.</summary>
internal sealed class AmplifierBand(SimulationSettings settings)
{
    private const int LowEdgeOrder = 2;
    private const int HighEdgeOrder = 4;

    private readonly SectionFilter lowEdge = Butterworth.HighPass(
        LowEdgeOrder,
        settings.Recording.CarrierLowHz,
        settings.RateHz
    );
    private readonly SectionFilter highEdge = Butterworth.LowPass(
        HighEdgeOrder,
        settings.Recording.CarrierHighHz,
        settings.RateHz
    );

    public int SettlingSamples => lowEdge.SettlingSamples + highEdge.SettlingSamples;

    /// <summary>Filters in place, forwards only, as an amplifier does.</summary>
    public void Keep(Span<double> samples)
    {
        lowEdge.Forward(samples);
        highEdge.Forward(samples);
    }

    /// <summary>The root of the summed squares of a brief waveform, once it has been filtered.</summary>
    public double LengthOf(ReadOnlySpan<double> waveform)
    {
        double[] response = [.. waveform, .. new double[2 * SettlingSamples]];
        Keep(response);
        return Vectors.Length(response);
    }
}
