using System.Runtime.CompilerServices;

namespace LimbSim.Simulation;

/// <summary>
/// Several signals that are known at 100 points a second, and are straight lines between them. The truth's files hold
/// those points, and so give the signals exactly.
/// </summary>
internal sealed class SlowSignals
{
    public const double RateHz = 100;

    private readonly double pointsPerSample;

    // By point and then by signal, so that one sample reads two short runs of memory.
    private readonly double[][] frames;

    /// <summary>Each of the <paramref name="rows"/> has <see cref="PointCount"/> points.</summary>
    public SlowSignals(double[][] rows, SimulationSettings settings)
    {
        Rows = rows;
        frames = Vectors.Transpose(rows);
        pointsPerSample = RateHz / settings.RateHz;
    }

    /// <summary>One array a signal.</summary>
    public double[][] Rows { get; }

    /// <summary>Enough to reach past the record's last sample.</summary>
    public static int PointCount(SimulationSettings settings) =>
        (int)(settings.SampleCount * RateHz / settings.RateHz) + 2;

    /// <summary>Gaussian noise of unit variance, whose amplitude spectrum has halved at a frequency.</summary>
    public static double[] Gaussian(SimulationSettings settings, double halvingHz, RandomStream random) =>
        SlowNoise.Of(PointCount(settings), PulseShapes.WidthSHalvingAt(halvingHz) * RateHz, random);

    /// <summary>The positive half of such noise, at a root mean square of 1.</summary>
    public static double[] Rectified(SimulationSettings settings, double halvingHz, RandomStream random) =>
        Array.ConvertAll(Gaussian(settings, halvingHz, random), value => Math.Sqrt(2) * Math.Max(0, value));

    /// <summary>Always positive, with a mean of 1.</summary>
    public static double[] LogNormal(
        SimulationSettings settings,
        double halvingHz,
        double logSpread,
        RandomStream random
    ) => Array.ConvertAll(Gaussian(settings, halvingHz, random), value => FactorOfMeanOne(value, logSpread));

    /// <summary>Turns a standard normal draw into a log-normal factor with a mean of 1.</summary>
    public static double FactorOfMeanOne(double draw, double logSpread) =>
        Math.Exp(logSpread * (draw - (logSpread / 2)));

    /// <summary>Adds each signal's value at a sample of the simulation. Allocates nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddTo(Span<double> totals, int sample)
    {
        double position = sample * pointsPerSample;
        int before = (int)position;
        double share = position - before;
        Vectors.AddScaled(totals, frames[before], 1 - share);
        Vectors.AddScaled(totals, frames[before + 1], share);
    }

    public double At(int signal, int sample) => Interpolation.At(Rows[signal], sample * pointsPerSample);
}
