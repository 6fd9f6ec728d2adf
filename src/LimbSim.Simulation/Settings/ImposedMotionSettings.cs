namespace LimbSim.Simulation;

/// <summary>
/// The limb is moved from outside, smoothly and at random, and each muscle answers only its own stretch.
/// </summary>
public sealed record ImposedMotionSettings : ISettings
{
    /// <summary>The furthest that each joint is taken from the rest posture.</summary>
    [Within(0, 180)]
    public JointPair ReachDeg { get; init; } = new(50, 50);

    /// <summary>The frequency of the slowest part of the motion.</summary>
    [Within(0.001, 20)]
    public double LowHz { get; init; } = 0.1;

    /// <summary>The frequency of the fastest part.</summary>
    [Within(0.001, 20)]
    public double HighHz { get; init; } = 1;
}
