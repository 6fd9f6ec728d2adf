using System.Buffers;
using System.Numerics.Tensors;

namespace LimbSim.Simulation;

/// <summary>Turns excitation into raw EMG: a band-limited random carrier for each muscle, as large as its excitation times its electrode's gain.</summary>
internal sealed class ElectrodeArray(SimulationSettings settings, Musculature musculature)
{
    private const int LowEdgeOrder = 2,
        HighEdgeOrder = 4;

    private readonly int[] recorded = RecordedMuscles.Of(settings);
    private readonly double[] gainsMv =
    [
        .. new RandomStream(settings.Seed, "electrode-gains")
            .Normals(musculature.Muscles.Length)
            .Select(draw => settings.Recording.GainMv * Math.Exp(settings.Recording.GainSpread * draw)),
    ];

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

    /// <summary>The synergies as each recorded muscle's own electrode sees them, gain included.</summary>
    public SynergyWeights Weights =>
        new(
            Names,
            [.. musculature.Weights.Select(weights => Vectors.Pick(Vectors.Product(weights, gainsMv), recorded))]
        );

    public IEnumerable<string> Warnings =>
        Weights
            .Columns.Index()
            .Where(synergy => Vectors.Length(synergy.Item) == 0)
            .Select(synergy =>
                Invariant(
                    $"No recorded muscle shows synergy S{synergy.Index + 1}, so its true weights are zero and score 0. Record more muscles, or raise synergies.overlap."
                )
            );

    private string[] Names => [.. recorded.Select(muscle => musculature.Muscles[muscle].Name)];

    private int SettlingSamples => lowEdge.SettlingSamples + highEdge.SettlingSamples;

    /// <summary>Writes the EMG over the excitations, which are not needed again.</summary>
    public Recording Record(Clock clock, MotionLog? motion)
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
        RecordingChain.Apply(rows, settings, motion);
        return new(Names, [.. recorded.Select(muscle => rows[muscle])], clock)
        {
            Source = "the simulated EMG",
            Unit = "mV",
        };
    }

    private Span<double> Band(Span<double> samples)
    {
        lowEdge.Forward(samples);
        highEdge.Forward(samples);
        return samples;
    }
}
