using System.Runtime.CompilerServices;

namespace LimbSim.Simulation;

/// <summary>Controllers, muscles and arm, advanced together one sample at a time. Without muscles, the controllers' torques act directly.</summary>
internal sealed class ClosedLoop
{
    private readonly Arm arm;
    private readonly Controller[] controllers;
    private readonly RangeWatch range;
    private readonly DriveLog drives;
    private readonly (Motoneurons Pool, Contraction Fibres)? muscles;

    // A controller's drive is its output's dot product with this.
    private readonly JointPair[] drivePerNm;
    private readonly int delaySamples;
    private readonly double stepS;
    private ArmState state;

    public ClosedLoop(SimulationSettings settings, DriveLog drives, Musculature? musculature)
    {
        this.drives = drives;
        arm = new(settings.Limb);
        range = new(arm, settings);
        Motion = new(arm, drives.Clock);
        state = arm.AtRest;
        stepS = 1 / settings.RateHz;
        delaySamples = (int)Math.Round(settings.Controllers.DelayMs / 1000 * settings.RateHz);
        JointPair[]? pullsNm = musculature?.SynergyTorquesNm(state.AngleRad.Elbow);
        controllers = [.. drives.Gates.Select((gate, index) => new Controller(settings, index, TargetRad(settings, index, pullsNm?[index]), gate))];
        drivePerNm = pullsNm is null
            ? [.. controllers.Select(controller => Controller.TorqueNm(settings.Controllers, controller.TargetRad, state).Unit)]
            : [.. pullsNm.Select(pull => pull.Times(1 / pull.Dot(pull)))];
        muscles = musculature is null ? null : (musculature.Pool, new(musculature.Muscles, settings.Muscles));
    }

    public MotionLog Motion { get; }

    public IEnumerable<JointPair> TargetsRad => controllers.Select(controller => controller.TargetRad);

    public IEnumerable<string> Warnings => range.Warnings;

    /// <summary>Advances the loop by one step. Allocates nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Step(int sample)
    {
        Motion.SetState(sample, state);
        ArmState delayed = Motion.StateAt(sample - delaySamples);
        JointPair commandNm = Drive(sample, delayed);
        StageTorques torques = Contract(sample, delayed, commandNm);
        Motion.SetTorque(sample, torques.First.At(state.AngleRad.Elbow));
        state = arm.Step(state, torques, stepS);
        range.Check(state, sample);
    }

    private static JointPair TargetRad(SimulationSettings settings, int index, JointPair? synergyPullNm)
    {
        ControllerSettings placing = settings.Controllers;
        (double sin, double cos) = Math.SinCos(double.DegreesToRadians(placing.DirectionDeg + (index * placing.SeparationDeg)));
        JointPair direction = synergyPullNm?.Unit ?? new(cos, sin);
        return (placing.TargetsDeg?[index] ?? settings.Limb.RestDeg.Plus(direction.Times(placing.DistanceDeg))).InRadians;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private JointPair Drive(int sample, ArmState delayed)
    {
        // Muscles only pull, whereas a torque motor also brakes.
        double least = muscles is null ? double.NegativeInfinity : 0;
        JointPair sumNm = default;
        for (int i = 0; i < controllers.Length; i++)
        {
            (JointPair outputNm, JointPair noiseFreeNm) = controllers[i].Act(sample, delayed);
            drives.Set(i, sample, double.MaxNative(outputNm.Dot(drivePerNm[i]), least), noiseFreeNm.Dot(drivePerNm[i]));
            sumNm = sumNm.Plus(outputNm);
        }

        return sumNm;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private StageTorques Contract(int sample, ArmState delayed, JointPair commandNm)
    {
        if (muscles is not var (pool, fibres))
        {
            return StageTorques.Held(commandNm);
        }

        pool.Fire(sample, drives.Latest, delayed);
        return fibres.Step(pool.Latest, stepS);
    }
}
