using System.Numerics;
using System.Runtime.CompilerServices;

namespace LimbSim.Simulation;

/// <summary>
/// One muscle's force as the sum of its units' twitches, P (t/T) exp(1 − t/T). That is the answer of two equal lags in
/// a row to an impulse, so each unit needs two numbers and no list of its spikes.
/// </summary>
internal sealed class Twitches
{
    // Up to this product of twitch time and rate, twitches add without any gain.
    private const double MostUnfused = 0.4;

    // Left to decay for ever, a silent unit would reach subnormal numbers, which are very slow.
    private const double Negligible = 1e-100;

    private readonly MotorPool pool;
    private readonly Firing firing;
    private readonly double fullForce;

    // A unit to a lane.
    private readonly double[] firstLags;
    private readonly double[] forces;
    private readonly double[] stepsInTwitchTimes;
    private readonly double[] decays;

    public Twitches(MotorPool pool, SimulationSettings settings, int muscle)
    {
        this.pool = pool;
        firing = new(pool, settings, muscle);
        fullForce = MeanForce(pool, excitation: 1);
        var spare = new double[Vector<double>.Count - 1];
        stepsInTwitchTimes = [.. pool.Units.Select(unit => 1 / (settings.RateHz * unit.TwitchS)), .. spare];
        decays = Array.ConvertAll(stepsInTwitchTimes, step => Math.Exp(-step));
        firstLags = new double[decays.Length];
        forces = new double[decays.Length];
    }

    /// <summary>
    /// At a steady excitation, in twitches of size 1: each unit's rate times the area under its twitch.
    /// </summary>
    public static double MeanForce(MotorPool pool, double excitation)
    {
        double force = 0;
        foreach (MotorUnit unit in pool.Units)
        {
            double rateHz = pool.RateHz(unit, excitation);
            force += rateHz * Height(unit, rateHz) * Math.E * unit.TwitchS;
        }

        return force;
    }

    /// <summary>The force one sample later, as a share of the mean at full excitation. Allocates nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Step(double excitation)
    {
        foreach (int index in firing.Step(excitation))
        {
            MotorUnit unit = pool.Units[index];
            firstLags[index] += Math.E * Height(unit, pool.RateHz(unit, excitation));
        }

        Vector<double> total = default;
        for (int first = 0; first < pool.Units.Length; first += Vector<double>.Count)
        {
            var decay = new Vector<double>(decays, first);
            var lag = new Vector<double>(firstLags, first);
            Vector<double> force =
                (new Vector<double>(forces, first) + (lag * new Vector<double>(stepsInTwitchTimes, first))) * decay;
            Vector<long> isLive = Vector.GreaterThan(force, new Vector<double>(Negligible));
            Vector.ConditionalSelect(isLive, force, Vector<double>.Zero).CopyTo(forces, first);
            Vector.ConditionalSelect(isLive, lag * decay, Vector<double>.Zero).CopyTo(firstLags, first);
            total += force;
        }

        return Vector.Sum(total) / fullForce;
    }

    /// <summary>A twitch's peak, with the gain that makes force an S-shaped function of rate.</summary>
    private static double Height(MotorUnit unit, double rateHz)
    {
        double fusion = unit.TwitchS * rateHz;
        double gain = fusion <= MostUnfused ? 1 : (1 - Math.Exp(-2 * fusion * fusion * fusion)) / (0.3 * fusion);
        return unit.Twitch * gain;
    }
}
