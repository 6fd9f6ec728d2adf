namespace LimbSim.Simulation;

/// <summary>
/// Everything that fixes a simulation. Each property is a scenario key, spelt in snake_case; the defaults are those of
/// <c>six-drives</c>.
/// </summary>
public record SimulationSettings : ISettings
{
    /// <summary>The seed of every random stream.</summary>
    [Within(0, long.MaxValue)]
    public long Seed { get; init; } = 1;

    /// <summary>The length of the record. With a task, its trials set the length instead.</summary>
    [Within(0.1, 86_400)]
    public double DurationS { get; init; } = 120;

    /// <summary>
    /// The sample rate: at least 100 Hz, except for replayed envelopes. The arm is integrated in steps of one sample.
    /// </summary>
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

    /// <summary>What a real body adds to the synergies.</summary>
    public BodySettings Body { get; init; } = new();

    /// <summary>The motor units, where they are the source of the EMG.</summary>
    public MotorUnitSettings MotorUnits { get; init; } = new();

    /// <summary>Eights and reaches after Bengoetxea et al. (2015), in place of competing pulses.</summary>
    public FigureEightSettings? FigureEight { get; init; }

    /// <summary>Words spelled by hand, with synergies that unfold in time; null for another task.</summary>
    public FingerspellingSettings? Fingerspelling { get; init; }

    /// <summary>Walking, as bursts locked to a cycle; null for no such task.</summary>
    public GaitSettings? Gait { get; init; }

    /// <summary>Reaching tasks, in place of competing pulses; null for none.</summary>
    public ReachingSettings? Reaching { get; init; }

    /// <summary>
    /// With <see cref="Reaching"/>, makes this the arm that a stroke has affected; null for the unaffected arm.
    /// </summary>
    public StrokeSettings? Stroke { get; init; }

    /// <summary>Given drives, in place of drawn ones; null for no such task.</summary>
    public ReplaySettings? Replay { get; init; }

    /// <summary>Motion from outside, in place of competing pulses; null for no such task.</summary>
    public ImposedMotionSettings? ImposedMotion { get; init; }

    /// <summary>Trials that one of the field's models of synergies makes; null for no such task.</summary>
    public TrialsSettings? Trials { get; init; }

    internal int SampleCount => (int)Math.Round(DurationS * RateHz);

    /// <summary>The delay of every feedback path, in whole samples.</summary>
    internal int FeedbackDelaySamples => (int)Math.Round(Controllers.DelayMs / 1000 * RateHz);

    /// <summary>The number of gates that compete when no task is set.</summary>
    internal int GateCount => Mode == SimulationMode.Torque ? Controllers.TargetCount : Synergies.Rank;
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
