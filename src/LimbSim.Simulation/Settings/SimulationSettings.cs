namespace LimbSim.Simulation;

/// <summary>Everything that fixes a simulation. Each property is a scenario key, spelt in snake_case; the defaults are those of <c>six-drives</c>.</summary>
public partial record SimulationSettings : ISettings
{
    /// <summary>The seed of every random stream.</summary>
    [Within(0, long.MaxValue)]
    public long Seed { get; init; } = 1;

    /// <summary>The length of the record. With a task, its trials set the length instead.</summary>
    [Within(0.1, 86_400)]
    public double DurationS { get; init; } = 120;

    /// <summary>The sample rate: at least 100 Hz, except for replayed envelopes. The arm is integrated in steps of one sample.</summary>
    [Within(1, 100_000)]
    public double RateHz { get; init; } = 2000;

    /// <summary>What makes the recording.</summary>
    public SimulationMode Mode { get; init; } = SimulationMode.Muscle;

    /// <summary>The skeleton and its passive tissue.</summary>
    public LimbSettings Limb { get; init; } = new();

    /// <summary>The muscles and their motoneurons.</summary>
    public MuscleSettings Muscles { get; init; } = new();

    /// <summary>The true synergies.</summary>
    public SynergySettings Synergies { get; init; } = new();

    /// <summary>The competing PD controllers.</summary>
    public ControllerSettings Controllers { get; init; } = new();

    /// <summary>The pulse trains that gate the controllers.</summary>
    public PulseSettings Pulses { get; init; } = new();

    /// <summary>Motor, sensor and recording noise.</summary>
    public NoiseSettings Noise { get; init; } = new();

    /// <summary>The electrodes and the EMG's spectrum.</summary>
    public RecordingSettings Recording { get; init; } = new();

    /// <summary>The task whose section is present; null for competing pulses.</summary>
    internal ITask? Task => Tasks.FirstOrDefault();

    internal IEnumerable<ITask> Tasks =>
        SettingKeys
            .PropertiesOf(typeof(SimulationSettings))
            .Select(property => property.GetValue(this))
            .OfType<ITask>();

    internal int SampleCount => (int)Math.Round(DurationS * RateHz);

    internal int MuscleCount =>
        Mode == SimulationMode.Torque ? 0 : Task?.OwnMuscles(this)?.Count ?? Muscles.Custom?.Count ?? Muscles.Count;

    internal int DriveCount =>
        Task?.DriveCount(this)
        ?? (
            Mode == SimulationMode.Torque
                ? Controllers.TargetsDeg?.Count ?? Controllers.Count
                : Synergies.Weights?.Count ?? Synergies.Count
        );

    internal SimulationSettings WithTaskDuration() =>
        Task is { } task ? this with { DurationS = task.DurationS(this) } : this;
}

/// <summary>What makes the recording.</summary>
public enum SimulationMode
{
    /// <summary>Controllers drive synergies of muscles, which move the arm. The recording is EMG.</summary>
    Muscle,

    /// <summary>Controllers apply joint torques directly. The recording is the two torques.</summary>
    Torque,

    /// <summary>Pulses drive synergies with no limb and no feedback. The recording is EMG.</summary>
    OpenLoop,
}
