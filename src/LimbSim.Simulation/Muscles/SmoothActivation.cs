using System.Numerics;
using System.Runtime.CompilerServices;

namespace LimbSim.Simulation;

/// <summary>Activation that follows excitation with a lag, quicker when rising than when falling.</summary>
internal sealed class SmoothActivation(int muscleCount, MuscleSettings settings) : IActivation
{
    // Left to decay for ever, a silent muscle would reach subnormal numbers, which are very slow.
    private const double Negligible = 1e-100;

    private readonly Vector<double>[] excitations = MuscleLanes.Zeros(muscleCount);
    private readonly Vector<double>[] activations = MuscleLanes.Zeros(muscleCount);
    private readonly StageActivations[] stages = new StageActivations[MuscleLanes.VectorCount(muscleCount)];
    private readonly double risePerS = 1000 / settings.ActivationMs;
    private readonly double fallPerS = 1000 / settings.DeactivationMs;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public StageActivations[] Step(ReadOnlySpan<double> excitation, double stepS)
    {
        excitation.CopyTo(MuscleLanes.Numbers(excitations));
        for (int vector = 0; vector < stages.Length; vector++)
        {
            stages[vector] = Step(vector, stepS);
        }

        return stages;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private StageActivations Step(int vector, double stepS)
    {
        Vector<double> excitation = excitations[vector];
        Vector<double> first = activations[vector];
        Vector<double> k1 = Rate(excitation, first);
        Vector<double> second = first + (k1 * (stepS / 2));
        Vector<double> k2 = Rate(excitation, second);
        Vector<double> third = first + (k2 * (stepS / 2));
        Vector<double> k3 = Rate(excitation, third);
        Vector<double> fourth = first + (k3 * stepS);
        Vector<double> k4 = Rate(excitation, fourth);
        Vector<double> next = first + ((k1 + ((k2 + k3) * 2) + k4) * (stepS / 6));
        Vector<long> isActive = Vector.GreaterThan(next, new Vector<double>(Negligible));
        activations[vector] = Vector.ConditionalSelect(isActive, next, Vector<double>.Zero);
        return new(first, second, third, fourth);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<double> Rate(Vector<double> excitation, Vector<double> activation)
    {
        Vector<double> slowing = new Vector<double>(0.5) + (activation * 1.5);
        Vector<double> gap = excitation - activation;
        Vector<long> isRising = Vector.GreaterThan(gap, Vector<double>.Zero);
        return gap * Vector.ConditionalSelect(isRising, new Vector<double>(risePerS) / slowing, slowing * fallPerS);
    }
}
