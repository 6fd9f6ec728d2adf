using System.Runtime.CompilerServices;

namespace LimbSim.Simulation;

/// <summary>Gates that drive the synergies directly, with the closed loop's noise but no limb.</summary>
internal sealed class OpenLoop(SimulationSettings settings, DriveLog drives, Motoneurons pool)
{
    private readonly BandLimitedNoise noise = new(
        new(settings.Seed, "drive-noise"),
        drives.Gates.Length,
        settings.Noise.BandwidthHz,
        settings.RateHz
    );

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Step(int sample)
    {
        ReadOnlySpan<double> draws = noise.Next();
        for (int i = 0; i < draws.Length; i++)
        {
            double noiseFree = settings.Synergies.OpenLoopDrive * drives.Openings[i][sample];
            double noiseFactor = Math.Max(0, 1 + (settings.Noise.SignalDependent * draws[i]));
            drives.SetGated(i, sample, noiseFree * noiseFactor, noiseFree);
        }

        pool.Fire(sample, drives.Latest, default);
    }
}
