using System.Runtime.CompilerServices;

namespace LimbSim.Simulation;

/// <summary>Controllers, muscles and arm, advanced together one sample at a time. Without muscles, the controllers' torques act directly.</summary>
internal sealed class ClosedLoop
{
    private readonly Arm arm;
    private readonly IDriveLaw law;
    private readonly RangeWatch range;
    private readonly DriveLog drives;
    private readonly (Motoneurons Pool, Contraction Fibres)? muscles;
    private readonly int delaySamples;
    private readonly double stepS;
    private ArmState state;

    /// <summary>Without a <paramref name="law"/>, gated controllers compete.</summary>
    public ClosedLoop(SimulationSettings settings, DriveLog drives, Musculature? musculature, IDriveLaw? law = null)
    {
        this.drives = drives;
        arm = new(settings.Limb);
        range = new(arm, settings);
        Motion = new(arm, drives.Clock);
        state = arm.AtRest;
        stepS = 1 / settings.RateHz;
        delaySamples = (int)Math.Round(settings.Controllers.DelayMs / 1000 * settings.RateHz);
        this.law = law ?? new Competition(settings, drives, musculature);
        muscles = musculature is null ? null : (musculature.Pool, new(musculature.Muscles, settings.Muscles));
    }

    public MotionLog Motion { get; }

    public IEnumerable<JointPair> TargetsRad => law.TargetsRad;

    public IEnumerable<string> Warnings => range.Warnings;

    /// <summary>Advances the loop by one step. Allocates nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Step(int sample)
    {
        Motion.SetState(sample, state);
        ArmState delayed = Motion.StateAt(sample - delaySamples);
        JointPair commandNm = law.Drive(sample, delayed);
        StageTorques torques = Contract(sample, delayed, commandNm);
        Motion.SetTorque(sample, torques.First.At(state.AngleRad.Elbow));
        state = arm.Step(state, torques, stepS);
        range.Check(state, sample);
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
