using System.Runtime.CompilerServices;

namespace LimbSim.Simulation;

/// <summary>The four points at which a step of RK4 asks for the rates of change.</summary>
internal enum Stage
{
    First,
    Second,
    Third,
    Fourth,
}

/// <summary>Whatever turns the joints during one step. Implement it in a struct, so that the step inlines it.</summary>
internal interface IStageTorques
{
    /// <summary>The torque at a stage, given the arm's trial state there.</summary>
    JointPair At(Stage stage, ArmState state);
}

/// <summary>Applied torque, whose elbow part may vary with the elbow's angle as muscles' moment arms do.</summary>
internal readonly record struct AppliedTorque(JointPair StraightElbowNm, double ElbowNmPerRad = 0)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public JointPair At(double elbowRad) =>
        new(StraightElbowNm.Shoulder, StraightElbowNm.Elbow + (ElbowNmPerRad * elbowRad));
}

/// <summary>Torques that are known for all four stages before the step, but for the elbow's angle.</summary>
internal readonly record struct StageTorques(
    AppliedTorque First,
    AppliedTorque Second,
    AppliedTorque Third,
    AppliedTorque Fourth
) : IStageTorques
{
    public static StageTorques Held(JointPair torqueNm)
    {
        var held = new AppliedTorque(torqueNm);
        return new(held, held, held, held);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public JointPair At(Stage stage, ArmState state)
    {
        AppliedTorque applied = stage switch
        {
            Stage.First => First,
            Stage.Second => Second,
            Stage.Third => Third,
            _ => Fourth,
        };
        return applied.At(state.AngleRad.Elbow);
    }
}
