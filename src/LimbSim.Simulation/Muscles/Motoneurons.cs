using System.Runtime.CompilerServices;

namespace LimbSim.Simulation;

/// <summary>Turns the synergies' drives into each muscle's excitation, and keeps every sample of it for the electrodes.</summary>
internal sealed class Motoneurons(SimulationSettings settings, Muscle[] muscles, double[][] weights)
{
    private readonly double[] inputs = new double[muscles.Length];
    private readonly BandLimitedNoise noise = new(
        new(settings.Seed, "muscle-noise"),
        muscles.Length,
        settings.Noise.BandwidthHz,
        settings.RateHz
    );
    private long saturatedCount;

    /// <summary>One array a muscle.</summary>
    public double[][] Excitations { get; } = [.. muscles.Select(_ => new double[settings.SampleCount])];

    /// <summary>Each muscle's excitation at the latest sample.</summary>
    public double[] Latest { get; } = new double[muscles.Length];

    public IEnumerable<string> Warnings =>
        saturatedCount == 0
            ? []
            :
            [
                Invariant(
                    $"Excitation reached muscles.saturation in {100.0 * saturatedCount / settings.SampleCount / muscles.Length:G2}% of samples; there the EMG is not a sum of the drives."
                ),
            ];

    /// <summary>Sets one sample. <paramref name="sensed"/> is the delayed state that the stretch reflex answers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Fire(int sample, double[] drives, ArmState sensed)
    {
        MuscleSettings pool = settings.Muscles;
        (double noiseShare, double reflex, double saturation) = (
            settings.Noise.SignalDependent,
            pool.StretchReflexSPerM,
            pool.Saturation
        );
        (double[] inputs, double[] latest, double[][] excitations) = (this.inputs, Latest, Excitations);
        ReadOnlySpan<double> draws = noise.Next();
        inputs.AsSpan().Fill(pool.Tonic - pool.Threshold);
        for (int synergy = 0; synergy < drives.Length; synergy++)
        {
            // Most gates are shut most of the time.
            if (drives[synergy] != 0)
            {
                Vectors.AddScaled(inputs, weights[synergy], drives[synergy]);
            }
        }

        for (int muscle = 0; muscle < inputs.Length; muscle++)
        {
            double input = inputs[muscle];
            if (reflex > 0)
            {
                input +=
                    reflex
                    * Math.Max(0, muscles[muscle].MomentArmsM(sensed.AngleRad.Elbow).Dot(sensed.VelocityRadPerS));
            }

            double excitation = double.MaxNative(input, 0) * double.MaxNative(1 + (noiseShare * draws[muscle]), 0);
            if (excitation > saturation)
            {
                (excitation, saturatedCount) = (saturation, saturatedCount + 1);
            }

            excitations[muscle][sample] = latest[muscle] = excitation;
        }
    }
}
