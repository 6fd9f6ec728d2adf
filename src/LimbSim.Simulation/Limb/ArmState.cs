using System.Runtime.CompilerServices;

namespace LimbSim.Simulation;

/// <summary>The joints' angles and velocities. The elbow's angle is measured from the line of the upper arm.</summary>
internal readonly record struct ArmState(JointPair AngleRad, JointPair VelocityRadPerS)
{
    /// <summary>This state moved on by <paramref name="seconds"/> at the given rates of change.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ArmState Advanced(ArmState rates, double seconds) =>
        new(AngleRad.Plus(rates.AngleRad.Times(seconds)), VelocityRadPerS.Plus(rates.VelocityRadPerS.Times(seconds)));
}

/// <summary>Applied torque, whose elbow part may vary with the elbow's angle as muscles' moment arms do.</summary>
internal readonly record struct AppliedTorque(JointPair StraightElbowNm, double ElbowNmPerRad = 0)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public JointPair At(double elbowRad) =>
        new(StraightElbowNm.Shoulder, StraightElbowNm.Elbow + (ElbowNmPerRad * elbowRad));
}

/// <summary>The applied torque at each of the four stages of an RK4 step.</summary>
internal readonly record struct StageTorques(
    AppliedTorque First,
    AppliedTorque Second,
    AppliedTorque Third,
    AppliedTorque Fourth
)
{
    public static StageTorques Held(JointPair torqueNm) =>
        new(new(torqueNm), new(torqueNm), new(torqueNm), new(torqueNm));
}
