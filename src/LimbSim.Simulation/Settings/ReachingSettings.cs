namespace LimbSim.Simulation;

/// <summary>Trials of up to seven movements of the hand, made by PD tracking through the synergies.</summary>
public sealed record ReachingSettings : ISettings
{
    /// <summary>How many of the seven tasks are done.</summary>
    [Within(1, 7)]
    public int Tasks { get; init; } = 7;

    /// <summary>The trials of each.</summary>
    [Within(1, 1000)]
    public int Trials { get; init; } = 10;

    /// <summary>The length of a reach, and the width of the circle.</summary>
    [Within(0.001, 5)]
    public double ReachM { get; init; } = 0.14;

    /// <summary>The time that a movement takes, and the return after each trial too.</summary>
    [Within(0.1, 60)]
    public double MoveS { get; init; } = 1;

    /// <summary>The part of a trial before its movement.</summary>
    [Within(0, 60)]
    public double BeforeS { get; init; } = 0.5;

    /// <summary>The part after it.</summary>
    [Within(0, 60)]
    public double AfterS { get; init; } = 1;

    /// <summary>Each trial's size varies evenly by up to this share, and its direction by as many radians.</summary>
    [Within(0, 0.5)]
    public double TrialVariation { get; init; } = 0.1;

    /// <summary>
    /// The drive that a feed-forward pulse of amplitude 1 adds. Torque alone would give the drives only about four
    /// dimensions.
    /// </summary>
    [Within(0, 1)]
    public double FeedForwardDrive { get; init; } = 0.05;

    /// <summary>No synergies: every muscle is chosen on its own, for least effort.</summary>
    public bool IndependentMuscles { get; init; }
}
