using System.Buffers;
using System.Numerics.Tensors;

namespace LimbSim.Simulation;

/// <summary>EMG as a band-limited Gaussian carrier, as large as the excitation.</summary>
internal sealed class NoiseCarrier : IEmgSource
{
    private readonly long seed;
    private readonly AmplifierBand band;
    private readonly double carrierRms;

    public NoiseCarrier(SimulationSettings settings)
    {
        seed = settings.Seed;
        band = new(settings);

        // White noise of unit variance comes out with the length of the impulse response as its RMS.
        carrierRms = band.LengthOf([1]);
    }

    public double Emit(int muscle, double[] samples, double gainMv, MotionLog? motion)
    {
        int settlingSamples = band.SettlingSamples;
        double[] buffer = ArrayPool<double>.Shared.Rent(settlingSamples + samples.Length);
        Span<double> carrier = buffer.AsSpan(0, settlingSamples + samples.Length);
        new RandomStream(seed, "carrier", muscle).FillWithNormals(carrier);
        band.Keep(carrier);
        TensorPrimitives.Multiply(samples, carrier[settlingSamples..], samples);
        TensorPrimitives.Multiply(samples, gainMv / carrierRms, samples);
        ArrayPool<double>.Shared.Return(buffer);
        return gainMv;
    }
}
