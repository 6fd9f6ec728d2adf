using System.Buffers;
using System.Numerics.Tensors;

namespace LimbSim.Simulation;

/// <summary>EMG as a band-limited Gaussian carrier, as large as the excitation.</summary>
internal sealed class NoiseCarrier : IEmgSource
{
    private const int LowEdgeOrder = 2;
    private const int HighEdgeOrder = 4;

    private readonly long seed;
    private readonly SectionFilter lowEdge;
    private readonly SectionFilter highEdge;
    private readonly int settlingSamples;
    private readonly double carrierRms;

    public NoiseCarrier(SimulationSettings settings)
    {
        seed = settings.Seed;
        lowEdge = Butterworth.HighPass(LowEdgeOrder, settings.Recording.CarrierLowHz, settings.RateHz);
        highEdge = Butterworth.LowPass(HighEdgeOrder, settings.Recording.CarrierHighHz, settings.RateHz);
        settlingSamples = lowEdge.SettlingSamples + highEdge.SettlingSamples;

        // White noise of unit variance comes out with the length of the impulse response as its RMS.
        double[] impulse = [1, .. new double[2 * settlingSamples]];
        KeepBand(impulse);
        carrierRms = Vectors.Length(impulse);
    }

    public void Emit(int muscle, double[] samples, double gainMv, MotionLog? motion)
    {
        double[] buffer = ArrayPool<double>.Shared.Rent(settlingSamples + samples.Length);
        Span<double> carrier = buffer.AsSpan(0, settlingSamples + samples.Length);
        new RandomStream(seed, "carrier", muscle).FillWithNormals(carrier);
        KeepBand(carrier);
        TensorPrimitives.Multiply(samples, carrier[settlingSamples..], samples);
        TensorPrimitives.Multiply(samples, gainMv / carrierRms, samples);
        ArrayPool<double>.Shared.Return(buffer);
    }

    private void KeepBand(Span<double> samples)
    {
        lowEdge.Forward(samples);
        highEdge.Forward(samples);
    }
}
