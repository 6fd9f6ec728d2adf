using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace LimbSim.Simulation;

/// <summary>
/// Activation dynamics and the torque that follows, one muscle a lane. With excitation held over a step, activation does not depend
/// on the arm, so its RK4 stages are taken first and handed to the arm's: together they are RK4 on the whole system.
/// </summary>
internal sealed class Contraction
{
    private readonly Vector<double>[] excitations,
        activations,
        shoulderNm,
        straightElbowNm,
        elbowNmPerRad;
    private readonly double risePerS,
        fallPerS;

    public Contraction(Muscle[] muscles, MuscleSettings settings)
    {
        (risePerS, fallPerS) = (1000 / settings.ActivationMs, 1000 / settings.DeactivationMs);
        excitations = InLanes(muscles, _ => 0);
        activations = InLanes(muscles, _ => 0);
        shoulderNm = InLanes(muscles, muscle => muscle.MaxTorqueNm(0).Shoulder);
        straightElbowNm = InLanes(muscles, muscle => muscle.MaxTorqueNm(0).Elbow);
        elbowNmPerRad = InLanes(muscles, muscle => -muscle.MaxForceN * muscle.ElbowArmMPerRad);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public StageTorques Step(ReadOnlySpan<double> excitation, double stepS)
    {
        // Left to decay for ever, a silent muscle would reach subnormal numbers, which are very slow.
        Vector<double> negligible = new(1e-100);
        excitation.CopyTo(MemoryMarshal.Cast<Vector<double>, double>(excitations.AsSpan()));
        LaneTorques first = default,
            second = default,
            third = default,
            fourth = default;
        for (int i = 0; i < activations.Length; i++)
        {
            Vector<double> u = excitations[i],
                a1 = activations[i],
                k1 = Rate(u, a1);
            Vector<double> a2 = a1 + (k1 * (stepS / 2)),
                k2 = Rate(u, a2);
            Vector<double> a3 = a1 + (k2 * (stepS / 2)),
                k3 = Rate(u, a3);
            Vector<double> a4 = a1 + (k3 * stepS),
                k4 = Rate(u, a4);
            Vector<double> next = a1 + ((k1 + ((k2 + k3) * 2) + k4) * (stepS / 6));
            activations[i] = Vector.ConditionalSelect(Vector.GreaterThan(next, negligible), next, Vector<double>.Zero);
            (first, second, third, fourth) = (
                Add(first, i, a1),
                Add(second, i, a2),
                Add(third, i, a3),
                Add(fourth, i, a4)
            );
        }

        return new(first.Total(), second.Total(), third.Total(), fourth.Total());
    }

    private static Vector<double>[] InLanes(Muscle[] muscles, Func<Muscle, double> value)
    {
        var lanes = new Vector<double>[(muscles.Length + Vector<double>.Count - 1) / Vector<double>.Count];
        muscles.Select(value).ToArray().CopyTo(MemoryMarshal.Cast<Vector<double>, double>(lanes.AsSpan()));
        return lanes;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<double> Rate(Vector<double> excitation, Vector<double> activation)
    {
        Vector<double> slowing = new Vector<double>(0.5) + (activation * 1.5),
            gap = excitation - activation;
        return gap
            * Vector.ConditionalSelect(
                Vector.GreaterThan(gap, Vector<double>.Zero),
                new Vector<double>(risePerS) / slowing,
                slowing * fallPerS
            );
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private LaneTorques Add(LaneTorques total, int i, Vector<double> activation) =>
        new(
            total.ShoulderNm + (activation * shoulderNm[i]),
            total.StraightElbowNm + (activation * straightElbowNm[i]),
            total.ElbowNmPerRad + (activation * elbowNmPerRad[i])
        );

    private readonly record struct LaneTorques(
        Vector<double> ShoulderNm,
        Vector<double> StraightElbowNm,
        Vector<double> ElbowNmPerRad
    )
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public AppliedTorque Total() =>
            new(new(Vector.Sum(ShoulderNm), Vector.Sum(StraightElbowNm)), Vector.Sum(ElbowNmPerRad));
    }
}
