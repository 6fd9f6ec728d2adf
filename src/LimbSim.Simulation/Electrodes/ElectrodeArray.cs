using System.Buffers;
using System.Numerics.Tensors;

namespace LimbSim.Simulation;

/// <summary>Turns excitation into raw EMG: a band-limited random carrier for each muscle, as large as its excitation times its electrode's gain.</summary>
internal sealed class ElectrodeArray(SimulationSettings settings, Musculature musculature)
{
    private const int LowEdgeOrder = 2, HighEdgeOrder = 4;

    private readonly string[] names = [.. musculature.Muscles.Select(muscle => muscle.Name)];
    private readonly double[] gainsMv =
        [.. new RandomStream(settings.Seed, "electrode-gains").Normals(musculature.Muscles.Length).Select(draw => settings.Recording.GainMv * Math.Exp(settings.Recording.GainSpread * draw))];

    private readonly SectionFilter lowEdge = Butterworth.HighPass(LowEdgeOrder, settings.Recording.CarrierLowHz, settings.RateHz);
    private readonly SectionFilter highEdge = Butterworth.LowPass(HighEdgeOrder, settings.Recording.CarrierHighHz, settings.RateHz);

    /// <summary>The synergies as the electrodes see them, gain included.</summary>
    public SynergyWeights Weights => new(names, [.. musculature.Weights.Select(weights => Vectors.Product(weights, gainsMv))]);

    private int SettlingSamples => lowEdge.SettlingSamples + highEdge.SettlingSamples;

    /// <summary>Writes the EMG over the excitations, which are not needed again.</summary>
    public Recording Record(Clock clock)
    {
        double[][] rows = musculature.Pool.Excitations;
        double carrierRms = Vectors.Length(Band((double[])[1, .. new double[2 * SettlingSamples]]));
        Workers.For(rows.Length, muscle =>
        {
            double[] buffer = ArrayPool<double>.Shared.Rent(SettlingSamples + clock.Count);
            Span<double> carrier = buffer.AsSpan(0, SettlingSamples + clock.Count);
            new RandomStream(settings.Seed, "carrier", muscle).FillWithNormals(carrier);
            TensorPrimitives.Multiply(rows[muscle], Band(carrier)[SettlingSamples..], rows[muscle]);
            TensorPrimitives.Multiply(rows[muscle], gainsMv[muscle] / carrierRms, rows[muscle]);
            ArrayPool<double>.Shared.Return(buffer);
        });
        return new(names, rows, clock) { Source = "the simulated EMG", Unit = "mV" };
    }

    private Span<double> Band(Span<double> samples)
    {
        lowEdge.Forward(samples);
        highEdge.Forward(samples);
        return samples;
    }
}
