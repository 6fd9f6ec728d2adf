using System.Numerics;
using System.Runtime.CompilerServices;

namespace LimbSim.Simulation;

/// <summary>Activation as the summed twitches of each muscle's motor units, which makes it noisy by itself.</summary>
internal sealed class TwitchActivation : IActivation
{
    private readonly Twitches[] pools;
    private readonly Vector<double>[] before;
    private readonly Vector<double>[] after;
    private readonly StageActivations[] stages;

    public TwitchActivation(SimulationSettings settings, int muscleCount)
    {
        var pool = new MotorPool(settings.MotorUnits);
        pools = [.. Enumerable.Range(0, muscleCount).Select(muscle => new Twitches(pool, settings, muscle))];
        before = MuscleLanes.Zeros(muscleCount);
        after = MuscleLanes.Zeros(muscleCount);
        stages = new StageActivations[after.Length];
    }

    /// <summary>Within a step, the level is taken as a straight line. The step is the simulation's own.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public StageActivations[] Step(ReadOnlySpan<double> excitation, double stepS)
    {
        after.CopyTo(before, 0);
        Span<double> levels = MuscleLanes.Numbers(after);
        for (int muscle = 0; muscle < pools.Length; muscle++)
        {
            levels[muscle] = pools[muscle].Step(excitation[muscle]);
        }

        for (int vector = 0; vector < stages.Length; vector++)
        {
            Vector<double> middle = (before[vector] + after[vector]) * 0.5;
            stages[vector] = new(before[vector], middle, middle, after[vector]);
        }

        return stages;
    }
}
