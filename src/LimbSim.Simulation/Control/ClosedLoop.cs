using System.Runtime.CompilerServices;

namespace LimbSim.Simulation;

/// <summary>
/// Controllers, muscles and arm, advanced together one sample at a time. Without muscles, the controllers' torques act
/// directly.
/// </summary>
internal sealed class ClosedLoop : IArmRun
{
    private readonly Arm arm;
    private readonly IDriveLaw law;
    private readonly RangeWatch range;
    private readonly DriveLog drives;
    private readonly (Motoneurons Pool, IMuscleModel Model)? muscles;
    private readonly int delaySamples;
    private readonly double stepS;
    private ArmState state;

    /// <summary>Without a <paramref name="law"/>, gated controllers compete.</summary>
    public ClosedLoop(SimulationSettings settings, DriveLog drives, Musculature? musculature, IDriveLaw? law = null)
    {
        this.drives = drives;
        this.law = law ?? new Competition(settings, drives, musculature);
        arm = new(settings.Limb);
        range = new(arm, settings);
        Motion = new(arm, drives.Clock);
        state = arm.AtRest;
        stepS = 1 / settings.RateHz;
        delaySamples = settings.FeedbackDelaySamples;
        if (musculature is not null)
        {
            muscles = (musculature.Pool, MuscleModels.For(settings, musculature.Muscles));
        }
    }

    public MotionLog Motion { get; }

    public IEnumerable<JointPair> TargetsRad => law.TargetsRad;

    public IEnumerable<string> Warnings() => range.Warnings();

    /// <summary>Advances the loop by one step. Allocates nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Step(int sample)
    {
        Motion.SetState(sample, state);
        ArmState delayed = Motion.StateAt(sample - delaySamples);
        JointPair commandNm = law.Drive(sample, delayed);
        (state, JointPair torqueNm) = Move(sample, delayed, commandNm);
        Motion.SetTorque(sample, torqueNm);
        range.Check(state, sample);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (ArmState Next, JointPair TorqueNm) Move(int sample, ArmState delayed, JointPair commandNm)
    {
        if (muscles is not var (pool, model))
        {
            var held = StageTorques.Held(commandNm);
            return (arm.Step(state, held, stepS), held.At(Stage.First, state));
        }

        pool.Fire(sample, drives.Latest, delayed);
        return model.Step(arm, state, pool.Latest, stepS);
    }
}
