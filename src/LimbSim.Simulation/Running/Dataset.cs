namespace LimbSim.Simulation;

/// <summary>
/// What a simulation made: a recording, the truth behind it, and the arm's motion. All share one clock.
/// </summary>
public sealed class Dataset
{
    internal Dataset(SimulationSettings settings, Recording recording, SynergySet truth, IReadOnlyList<string> warnings)
    {
        Settings = settings;
        Recording = recording;
        Truth = truth;
        Warnings = warnings;
    }

    /// <summary>The settings that made it.</summary>
    public SimulationSettings Settings { get; }

    /// <summary>What an experimenter would have: the raw EMG, or in torque mode the torques.</summary>
    public Recording Recording { get; }

    /// <summary>The raw EMG in millivolts.</summary>
    /// <exception cref="InvalidOperationException">The simulation was in torque mode.</exception>
    public Recording Emg =>
        Settings.Mode == SimulationMode.Torque
            ? throw new InvalidOperationException("Torque mode has no EMG. Use Recording or Torque.")
            : Recording;

    /// <summary>The torques that the muscles or controllers applied; null in open loop.</summary>
    public Recording? Torque { get; internal init; }

    /// <summary>
    /// Joint angles and velocities, and the hand's position. In open loop, only what a task supplies, or null.
    /// </summary>
    public Recording? Kinematics => Recording.Kinematics?.Value;

    /// <summary>The true weights, drives, gates and bursts. Only scoring may see this.</summary>
    public SynergySet Truth { get; }

    /// <summary>Anything that makes the data differ from what the settings suggest, such as saturation.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>The rest of the truth, for a body that does more than its synergies tell it.</summary>
    internal BodyTruth? Body { get; init; }

    /// <summary>The muscles on the arm, for a picture of it; null without either.</summary>
    internal MuscleActivity? Activity { get; init; }

    /// <summary>Each controller's target posture; none in open loop.</summary>
    internal IReadOnlyList<JointPair> TargetsRad { get; init; } = [];

    /// <summary>The same dataset as a task completes it, with trials or a fuller truth.</summary>
    internal Dataset With(Recording? recording = null, SynergySet? truth = null, params IEnumerable<string> warnings) =>
        new(Settings, recording ?? Recording, truth ?? Truth, [.. Warnings, .. warnings])
        {
            Torque = Torque,
            TargetsRad = TargetsRad,
            Body = Body,
            Activity = Activity,
        };
}
