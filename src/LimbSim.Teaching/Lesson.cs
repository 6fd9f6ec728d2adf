namespace LimbSim.Teaching;

internal enum Level
{
    Easy,
    Medium,
    Hard,
}

/// <summary>A kind of exercise: how a student's data are drawn, what is asked, and the standard way to answer.</summary>
internal abstract class Lesson
{
    public static Catalogue<Lesson> Catalogue { get; } =
        new(
            "lesson",
            ("envelopes", "From raw EMG to envelopes, with a faulty channel to find", new EnvelopesLesson()),
            ("synergies", "PCA, ICA and NMF on the same data", new SynergiesLesson()),
            ("how-many", "Choosing the number of synergies", new HowManyLesson()),
            ("bursts", "Measuring the duration and times of bursts", new BurstsLesson()),
            ("competing-controllers", "Unmixing torques, and when it fails", new ControllersLesson()),
            ("stroke", "Which synergies are preserved, merged or lost", new StrokeLesson())
        );

    public abstract string Title { get; }

    public abstract string[] Goals { get; }

    /// <summary>What students get if the lecturer gives no scenario.</summary>
    public abstract Scenario ScenarioAt(Level level);

    /// <summary>Why a lecturer's scenario cannot serve; null if it can.</summary>
    public virtual string? Objection(Scenario scenario) =>
        scenario.Mode == SimulationMode.Torque ? "needs muscles, and it is in torque mode" : null;

    /// <summary>One student's exercise; null if this draw would not be a fair one.</summary>
    public abstract Exercise? Draw(Scenario scenario, Level level, RandomStream random, Job job);

    /// <summary>The standard method. It sees only what the student does.</summary>
    public abstract void Solve(
        IReadOnlyList<Recording> data,
        IReadOnlyList<Deliverable> form,
        Solution solution,
        Job job
    );

    /// <summary>For lessons that vary the pulses or the synergies.</summary>
    protected static string? UnlessPulsed(Scenario scenario) =>
        scenario is { Mode: not SimulationMode.Torque, HasTaskSection: false, Synergies.Weights: null }
            ? null
            : "varies the pulses or synergies of muscles, and it has a task, given weights or no muscles";

    /// <summary>The arm at 1 kHz, which keeps the files small.</summary>
    protected static Scenario Arm(int muscles, int synergies, double durationS, double motorNoise, double snrDb) =>
        new()
        {
            RateHz = 1000,
            DurationS = durationS,
            Muscles = new() { Count = muscles },
            Synergies = new() { Count = synergies },
            Noise = new() { SignalDependent = motorNoise, RecordingSnrDb = snrDb },
        };

    protected static T At<T>(Level level, T easy, T medium, T hard) =>
        level switch
        {
            Level.Easy => easy,
            Level.Medium => medium,
            _ => hard,
        };
}
