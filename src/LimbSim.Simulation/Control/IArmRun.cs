namespace LimbSim.Simulation;

/// <summary>What is left of an arm's movement once every sample has been stepped through.</summary>
internal interface IArmRun
{
    MotionLog Motion { get; }

    /// <summary>Each controller's target posture, if the targets stand still.</summary>
    IEnumerable<JointPair> TargetsRad { get; }

    IEnumerable<string> Warnings();
}
