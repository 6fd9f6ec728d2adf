using System.Runtime.CompilerServices;

namespace LimbSim.Simulation;

/// <summary>
/// Independent Ornstein-Uhlenbeck noises of unit variance. They are stepped exactly, so the step changes neither their
/// strength nor their bandwidth.
/// </summary>
internal sealed class BandLimitedNoise(RandomStream random, int count, double bandwidthHz, double rateHz)
{
    private readonly double[] values = new double[count];
    private readonly double kept = Math.Exp(-2 * Math.PI * bandwidthHz / rateHz);
    private readonly double fresh = Math.Sqrt(1 - Math.Exp(-4 * Math.PI * bandwidthHz / rateHz));
    private bool isRunning;

    /// <summary>Skips a stretch in which nothing uses the noise; the next values owe nothing to the last.</summary>
    public void Pause() => isRunning = false;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<double> Next()
    {
        double keep = isRunning ? kept : 0;
        double add = isRunning ? fresh : 1;
        isRunning = true;
        foreach (ref double value in values.AsSpan())
        {
            value = (keep * value) + (add * random.Normal());
        }

        return values;
    }
}
