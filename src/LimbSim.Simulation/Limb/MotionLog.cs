using System.Runtime.CompilerServices;

namespace LimbSim.Simulation;

/// <summary>The arm's state and applied torque at every sample. Delayed feedback reads from it too.</summary>
internal sealed class MotionLog(Arm arm, Clock clock)
{
    private readonly double[][] states = [.. Enumerable.Range(0, 4).Select(_ => new double[clock.Count])];
    private readonly double[][] torquesNm = [new double[clock.Count], new double[clock.Count]];

    public Recording Torque =>
        new(["shoulder_Nm", "elbow_Nm"], torquesNm, clock) { Source = "the simulated torques", Unit = "N m" };

    /// <summary>The state at a sample; before the record starts, the arm was as it began.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ArmState StateAt(int sample)
    {
        sample = Math.Max(sample, 0);
        return new(new(states[0][sample], states[1][sample]), new(states[2][sample], states[3][sample]));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetState(int sample, ArmState state) =>
        ((states[0][sample], states[1][sample]), (states[2][sample], states[3][sample])) = (
            state.AngleRad,
            state.VelocityRadPerS
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetTorque(int sample, JointPair torqueNm) => (torquesNm[0][sample], torquesNm[1][sample]) = torqueNm;

    public Recording Kinematics()
    {
        double[] xM = new double[clock.Count],
            yM = new double[clock.Count];
        for (int sample = 0; sample < clock.Count; sample++)
        {
            (xM[sample], yM[sample]) = arm.Hand(StateAt(sample).AngleRad);
        }

        return new(
            ["shoulder_deg", "elbow_deg", "shoulder_deg_per_s", "elbow_deg_per_s", "hand_x_m", "hand_y_m"],
            [.. states.Select(series => Vectors.Scaled(series, 180 / Math.PI)), xM, yM],
            clock
        );
    }
}
