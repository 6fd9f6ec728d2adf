namespace LimbSim.Simulation;

/// <summary>The competing controllers: each is a PD pair, one at each joint, with its own target posture.</summary>
public sealed record ControllerSettings : ISettings
{
    /// <summary>The proportional gain.</summary>
    [Within(0, 1e6)]
    public JointPair KpNmPerRad { get; init; } = new(3, 3);

    /// <summary>The derivative gain.</summary>
    [Within(0, 1e6)]
    public JointPair KdNmSPerRad { get; init; } = new(0.1, 0.1);

    /// <summary>The delay of the feedback, rounded to whole samples.</summary>
    [Within(0, 10_000)]
    public double DelayMs { get; init; } = 30;

    /// <summary>The distance in joint space from the rest posture to each target.</summary>
    [Within(0.001, 360)]
    public double DistanceDeg { get; init; } = 45;

    /// <summary>In torque mode, the number of controllers.</summary>
    [Within(1, 64)]
    public int Count { get; init; } = 2;

    /// <summary>
    /// In torque mode, the first target's direction from rest: 0° flexes the shoulder and 90° the elbow.
    /// </summary>
    [Within(-360, 360)]
    public double DirectionDeg { get; init; } = 45;

    /// <summary>In torque mode, the angle between neighbouring targets, as seen from the rest posture.</summary>
    [Within(0, 360)]
    public double SeparationDeg { get; init; } = 90;

    /// <summary>Target postures to use in place of placed ones, one for each controller.</summary>
    [Within(-360, 360)]
    public IReadOnlyList<JointPair>? TargetsDeg { get; init; }

    internal int TargetCount => TargetsDeg?.Count ?? Count;
}
