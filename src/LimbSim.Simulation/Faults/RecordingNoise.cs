using System.Runtime.CompilerServices;

namespace LimbSim.Simulation;

/// <summary>The white noise of the amplifiers.</summary>
internal static class RecordingNoise
{
    private const int StretchSamples = 1024;

    /// <summary>
    /// What noise and interference are shares of: each channel's RMS, or for a silent channel that of all.
    /// </summary>
    public static double[] SignalRms(double[][] rows)
    {
        double[] own = [.. rows.Select(row => Stats.Rms(row))];
        return Array.ConvertAll(own, rms => rms > 0 ? rms : Stats.Rms(own));
    }

    /// <summary>Adds it in place, at the scenario's ratio to each channel's signal.</summary>
    public static void AddTo(double[][] rows, double[] signalRms, SimulationSettings settings)
    {
        double share = Math.Pow(10, -settings.Noise.RecordingSnrDb / 20);
        Workers.For(share > 0 ? rows.Length : 0, channel =>
            Add(rows[channel], share * signalRms[channel], new(settings.Seed, "recording-noise", channel))
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Add(Span<double> samples, double noiseRms, RandomStream random)
    {
        Span<double> buffer = stackalloc double[StretchSamples];
        for (int start = 0; start < samples.Length; start += StretchSamples)
        {
            Span<double> draws = buffer[..Math.Min(StretchSamples, samples.Length - start)];
            random.FillWithNormals(draws);
            Vectors.AddScaled(samples.Slice(start, draws.Length), draws, noiseRms);
        }
    }
}
