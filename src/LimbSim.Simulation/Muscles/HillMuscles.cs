using System.Numerics;
using System.Runtime.CompilerServices;

namespace LimbSim.Simulation;

/// <summary>
/// Muscles whose force depends on their fibres' length and speed. The tendons are rigid, so both follow from the arm's
/// state, and are worked out afresh at each stage of a step.
/// </summary>
internal sealed class HillMuscles(Muscle[] muscles, IActivation activation) : IMuscleModel
{
    private readonly Vector<double>[] maxForceN = MuscleLanes.Of(muscles, muscle => muscle.MaxForceN);
    private readonly Vector<double>[] shoulderArmM = MuscleLanes.Of(muscles, muscle => muscle.ShoulderArmM);
    private readonly Vector<double>[] straightElbowArmM = MuscleLanes.Of(muscles, muscle => muscle.ElbowArmM);
    private readonly Vector<double>[] elbowArmMPerRad = MuscleLanes.Of(muscles, muscle => muscle.ElbowArmMPerRad);
    private readonly Vector<double>[] fiberAtZeroM = MuscleLanes.Of(muscles, muscle => muscle.FiberM(default));
    private readonly Vector<double>[] lengthsPerM = MuscleLanes.Of(muscles, muscle => 1 / muscle.OptimalFiberM!.Value);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (ArmState Next, JointPair TorqueNm) Step(
        Arm arm,
        ArmState state,
        ReadOnlySpan<double> excitation,
        double stepS
    )
    {
        StageActivations[] activations = activation.Step(excitation, stepS);
        JointPair firstNm = TorqueNm(activations, Stage.First, state);
        return (arm.Step(state, new Torques(this, activations, firstNm), stepS), firstNm);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> LevelAt(in StageActivations levels, Stage stage) =>
        stage switch
        {
            Stage.First => levels.First,
            Stage.Second => levels.Second,
            Stage.Third => levels.Third,
            _ => levels.Fourth,
        };

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private JointPair TorqueNm(StageActivations[] activations, Stage stage, ArmState state)
    {
        (double shoulderRad, double elbowRad) = state.AngleRad;
        (double shoulderRadPerS, double elbowRadPerS) = state.VelocityRadPerS;
        Vector<double> shoulderNm = default;
        Vector<double> elbowNm = default;
        for (int i = 0; i < activations.Length; i++)
        {
            Vector<double> elbowArmM = straightElbowArmM[i] + (elbowArmMPerRad[i] * elbowRad);
            Vector<double> meanElbowArmM = (straightElbowArmM[i] + elbowArmM) * 0.5;
            Vector<double> fiberM = fiberAtZeroM[i] + (shoulderArmM[i] * shoulderRad) + (meanElbowArmM * elbowRad);
            Vector<double> fiberMPerS = (shoulderArmM[i] * shoulderRadPerS) + (elbowArmM * elbowRadPerS);
            Vector<double> level = LevelAt(activations[i], stage);
            Vector<double> forceN =
                maxForceN[i] * HillCurves.Force(level, fiberM * lengthsPerM[i], fiberMPerS * lengthsPerM[i]);
            shoulderNm -= forceN * shoulderArmM[i];
            elbowNm -= forceN * elbowArmM;
        }

        return new(Vector.Sum(shoulderNm), Vector.Sum(elbowNm));
    }

    private readonly struct Torques(HillMuscles muscles, StageActivations[] activations, JointPair firstNm)
        : IStageTorques
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public JointPair At(Stage stage, ArmState state) =>
            stage == Stage.First ? firstNm : muscles.TorqueNm(activations, stage, state);
    }
}
