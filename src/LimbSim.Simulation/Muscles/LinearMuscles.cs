using System.Numerics;
using System.Runtime.CompilerServices;

namespace LimbSim.Simulation;

/// <summary>Muscles whose force is their activation times their maximum, at any length and speed.</summary>
internal sealed class LinearMuscles(Muscle[] muscles, IActivation activation) : IMuscleModel
{
    private readonly Vector<double>[] shoulderNm = MuscleLanes.Of(muscles, muscle => muscle.MaxTorqueNm(0).Shoulder);
    private readonly Vector<double>[] straightElbowNm = MuscleLanes.Of(muscles, muscle => muscle.MaxTorqueNm(0).Elbow);
    private readonly Vector<double>[] elbowNmPerRad = MuscleLanes.Of(muscles, muscle =>
        -muscle.MaxForceN * muscle.ElbowArmMPerRad
    );

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (ArmState Next, JointPair TorqueNm) Step(
        Arm arm,
        ArmState state,
        ReadOnlySpan<double> excitation,
        double stepS
    )
    {
        StageActivations[] activations = activation.Step(excitation, stepS);
        LaneTorques first = default;
        LaneTorques second = default;
        LaneTorques third = default;
        LaneTorques fourth = default;
        for (int vector = 0; vector < shoulderNm.Length; vector++)
        {
            ref readonly StageActivations stages = ref activations[vector];
            first = Add(first, vector, stages.First);
            second = Add(second, vector, stages.Second);
            third = Add(third, vector, stages.Third);
            fourth = Add(fourth, vector, stages.Fourth);
        }

        StageTorques torques = new(first.Total(), second.Total(), third.Total(), fourth.Total());
        return (arm.Step(state, torques, stepS), torques.At(Stage.First, state));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private LaneTorques Add(LaneTorques total, int vector, Vector<double> level) =>
        new(
            total.ShoulderNm + (level * shoulderNm[vector]),
            total.StraightElbowNm + (level * straightElbowNm[vector]),
            total.ElbowNmPerRad + (level * elbowNmPerRad[vector])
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
