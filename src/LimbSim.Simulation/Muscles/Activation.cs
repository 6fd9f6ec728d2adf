using System.Numerics;
using System.Runtime.CompilerServices;

namespace LimbSim.Simulation;

/// <summary>A vector of muscles' activations at the four stages of an RK4 step.</summary>
internal readonly record struct StageActivations(
    Vector<double> First,
    Vector<double> Second,
    Vector<double> Third,
    Vector<double> Fourth
);

/// <summary>
/// Activation dynamics, one muscle a lane. With excitation held over a step, activation does not depend on the arm, so
/// its RK4 stages are taken first and handed to the arm's: together they are RK4 on the whole system.
/// </summary>
internal sealed class Activation(int muscleCount, MuscleSettings settings)
{
    // Left to decay for ever, a silent muscle would reach subnormal numbers, which are very slow.
    private const double Negligible = 1e-100;

    private readonly Vector<double>[] excitations = MuscleLanes.Zeros(muscleCount);
    private readonly Vector<double>[] activations = MuscleLanes.Zeros(muscleCount);
    private readonly double risePerS = 1000 / settings.ActivationMs;
    private readonly double fallPerS = 1000 / settings.DeactivationMs;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Hold(ReadOnlySpan<double> excitation) => excitation.CopyTo(MuscleLanes.Numbers(excitations));

    /// <summary>Advances one vector of muscles by a step.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public StageActivations Step(int vector, double stepS)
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
