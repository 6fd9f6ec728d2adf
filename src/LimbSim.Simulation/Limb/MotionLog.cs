using System.Runtime.CompilerServices;

namespace LimbSim.Simulation;

/// <summary>The arm's state and applied torque at every sample. Delayed feedback reads from it too.</summary>
internal sealed class MotionLog(Arm arm, Clock clock)
{
    private static readonly string[] TorqueNames = ["shoulder_Nm", "elbow_Nm"];

    private static readonly string[] KinematicsNames =
    [
        "shoulder_deg",
        "elbow_deg",
        "shoulder_deg_per_s",
        "elbow_deg_per_s",
        "hand_x_m",
        "hand_y_m",
    ];

    private readonly PairSeries anglesRad = new(clock.Count);
    private readonly PairSeries velocitiesRadPerS = new(clock.Count);
    private readonly PairSeries torquesNm = new(clock.Count);

    /// <summary>The names of all the torques and kinematics.</summary>
    public static IReadOnlyList<string> ChannelNames => [.. TorqueNames, .. KinematicsNames];

    public Recording Torque =>
        new(TorqueNames, torquesNm.Rows, clock) { Source = "the simulated torques", Unit = "N m" };

    /// <summary>The state at a sample; before the record starts, the arm was as it began.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ArmState StateAt(int sample)
    {
        sample = Math.Max(sample, 0);
        return new(anglesRad.At(sample), velocitiesRadPerS.At(sample));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetState(int sample, ArmState state)
    {
        anglesRad.Set(sample, state.AngleRad);
        velocitiesRadPerS.Set(sample, state.VelocityRadPerS);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetTorque(int sample, JointPair torqueNm) => torquesNm.Set(sample, torqueNm);

    public Recording Kinematics()
    {
        var xM = new double[clock.Count];
        var yM = new double[clock.Count];
        for (int sample = 0; sample < clock.Count; sample++)
        {
            (xM[sample], yM[sample]) = arm.Hand(anglesRad.At(sample));
        }

        double[][] inRadians = [.. anglesRad.Rows, .. velocitiesRadPerS.Rows];
        IEnumerable<double[]> inDegrees = inRadians.Select(series => Vectors.Scaled(series, 180 / Math.PI));
        return new(KinematicsNames, [.. inDegrees, xM, yM], clock);
    }

    private readonly struct PairSeries(int count)
    {
        private readonly double[] shoulder = new double[count];
        private readonly double[] elbow = new double[count];

        public double[][] Rows => [shoulder, elbow];

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public JointPair At(int sample) => new(shoulder[sample], elbow[sample]);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Set(int sample, JointPair value) => (shoulder[sample], elbow[sample]) = value;
    }
}
