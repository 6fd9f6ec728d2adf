namespace LimbSim.Simulation;

/// <summary>What sets the drives in the closed loop.</summary>
internal interface IDriveLaw
{
    /// <summary>Each controller's target posture, if the targets stand still.</summary>
    IEnumerable<JointPair> TargetsRad { get; }

    /// <summary>Logs every drive for one sample, and returns the torque commanded. Allocates nothing.</summary>
    JointPair Drive(int sample, ArmState delayed);
}
