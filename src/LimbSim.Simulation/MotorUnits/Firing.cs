using System.Numerics;
using System.Runtime.CompilerServices;

namespace LimbSim.Simulation;

/// <summary>
/// When each of one muscle's units fires. A unit spends an interval at its present rate, fires when it is used up, and
/// draws the next. Below its threshold it waits, so an excitation that flickers about the threshold makes no extra
/// spikes. The spikes depend only on the seed and the excitation, so the force and the EMG get the same ones.
/// </summary>
internal sealed class Firing
{
    // An interval is kept within this many standard deviations of its mean, and so is never negative.
    private const double MostDeviations = 3;

    private readonly MotorPool pool;
    private readonly RandomStream random;
    private readonly double stepS;

    // A unit to a lane. Spare lanes have no peak rate, and never fire.
    private readonly double[] thresholds;
    private readonly double[] peakRatesHz;
    private readonly double[] intervalsLeft;
    private readonly int[] fired;

    public Firing(MotorPool pool, SimulationSettings settings, int muscle)
    {
        this.pool = pool;
        random = new(settings.Seed, "motor-unit-spikes", muscle);
        stepS = 1 / settings.RateHz;
        int spare = Vector<double>.Count - 1;
        thresholds = [.. pool.Units.Select(unit => unit.Threshold), .. new double[spare]];
        peakRatesHz = [.. pool.Units.Select(unit => unit.PeakRateHz), .. new double[spare]];
        intervalsLeft = [.. pool.Units.Select(_ => random.Uniform()), .. new double[spare]];
        fired = new int[pool.Units.Length];
    }

    /// <summary>The units that fire in the next sample, good until the next call. Allocates nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<int> Step(double excitation)
    {
        double level = excitation * pool.FullExcitation;
        var leastRateHz = new Vector<double>(pool.Settings.LeastRateHz);
        int firedCount = 0;
        for (int first = 0; first < fired.Length && thresholds[first] <= level; first += Vector<double>.Count)
        {
            Vector<double> pastThreshold = new Vector<double>(level) - new Vector<double>(thresholds, first);
            Vector<double> rateHz = Vector.MinNative(
                leastRateHz + pastThreshold,
                new Vector<double>(peakRatesHz, first)
            );
            Vector<long> isRecruited = Vector.GreaterThanOrEqual(pastThreshold, Vector<double>.Zero);
            Vector<double> spent = Vector.ConditionalSelect(isRecruited, rateHz * stepS, Vector<double>.Zero);
            Vector<double> left = new Vector<double>(intervalsLeft, first) - spent;
            left.CopyTo(intervalsLeft, first);
            if (Vector.LessThanAny(left, Vector<double>.Zero))
            {
                firedCount = FireFrom(first, firedCount);
            }
        }

        return fired.AsSpan(0, firedCount);
    }

    /// <summary>
    /// Fires those of one vector of units whose interval is up. Returns the new count of fired units.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private int FireFrom(int first, int firedCount)
    {
        for (int unit = first; unit < first + Vector<double>.Count; unit++)
        {
            if (intervalsLeft[unit] < 0)
            {
                double deviations = Math.Clamp(random.Normal(), -MostDeviations, MostDeviations);
                intervalsLeft[unit] = Math.Max(
                    0,
                    intervalsLeft[unit] + 1 + (pool.Settings.IntervalSpread * deviations)
                );
                fired[firedCount++] = unit;
            }
        }

        return firedCount;
    }
}
