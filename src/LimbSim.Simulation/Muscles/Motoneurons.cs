using System.Runtime.CompilerServices;

namespace LimbSim.Simulation;

/// <summary>
/// Turns the synergies' drives into each muscle's excitation, and keeps every sample of it for the electrodes.
/// </summary>
internal sealed class Motoneurons(
    SimulationSettings settings,
    Muscle[] muscles,
    double[][] weights,
    Pulse[][]? trains = null
)
{
    private readonly double[] inputs = new double[muscles.Length];
    private readonly double[] gains = new double[muscles.Length];
    private readonly Spindles? spindles = settings.Muscles.HasReflex ? new(settings, muscles) : null;
    private readonly BandLimitedNoise noise = new(
        new(settings.Seed, "muscle-noise"),
        muscles.Length,
        settings.Noise.BandwidthHz,
        settings.RateHz
    );
    private long saturatedCount;

    public Untidiness Body { get; } = new(settings, muscles.Length, trains ?? []);

    /// <summary>One array a muscle.</summary>
    public double[][] Excitations { get; } = [.. muscles.Select(_ => new double[settings.SampleCount])];

    /// <summary>Each muscle's excitation at the latest sample.</summary>
    public double[] Latest { get; } = new double[muscles.Length];

    public IEnumerable<string> Warnings()
    {
        if (saturatedCount > 0)
        {
            double saturatedPercent = 100.0 * saturatedCount / settings.SampleCount / muscles.Length;
            yield return Invariant(
                $"Excitation reached muscles.saturation in {saturatedPercent:G2}% of samples; "
                    + $"there the EMG is not a sum of the drives."
            );
        }
    }

    /// <summary>
    /// Sets one sample. <paramref name="sensed"/> is the delayed state that the stretch reflex answers.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Fire(int sample, double[] drives, ArmState sensed)
    {
        SumSynergies(sample, drives);
        spindles?.AddTo(inputs, sensed);
        Body.Conduction?.Pass(inputs);
        Body.Own?.Signals.AddTo(inputs, sample);
        if (Body.Gains is { } wander)
        {
            ApplyGains(wander, sample);
        }

        Excite(sample);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SumSynergies(int sample, double[] drives)
    {
        WeightJitter? jitter = Body.Jitter;
        inputs.AsSpan().Fill(settings.Muscles.Tonic - settings.Muscles.Threshold);
        for (int synergy = 0; synergy < drives.Length; synergy++)
        {
            // Most gates are shut most of the time.
            if (drives[synergy] != 0)
            {
                double[] present = jitter is null ? weights[synergy] : jitter.Apply(synergy, sample, weights[synergy]);
                Vectors.AddScaled(inputs, present, drives[synergy]);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ApplyGains(SlowSignals wander, int sample)
    {
        Array.Clear(gains);
        wander.AddTo(gains, sample);
        for (int muscle = 0; muscle < inputs.Length; muscle++)
        {
            inputs[muscle] *= gains[muscle];
        }
    }

    /// <summary>Rectifies each input, adds its signal-dependent noise, and saturates it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Excite(int sample)
    {
        double noiseShare = settings.Noise.SignalDependent;
        double saturation = settings.Muscles.Saturation;
        double[] summed = inputs;
        double[] latest = Latest;
        double[][] excitations = Excitations;
        ReadOnlySpan<double> draws = noise.Next();
        for (int muscle = 0; muscle < summed.Length; muscle++)
        {
            double noiseFactor = double.MaxNative(1 + (noiseShare * draws[muscle]), 0);
            double excitation = double.MaxNative(summed[muscle], 0) * noiseFactor;
            if (excitation > saturation)
            {
                excitation = saturation;
                saturatedCount++;
            }

            latest[muscle] = excitation;
            excitations[muscle][sample] = excitation;
        }
    }
}
