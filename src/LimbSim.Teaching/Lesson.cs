namespace LimbSim.Teaching;

/// <summary>The lessons that can be taught.</summary>
internal static class Lesson
{
    /// <summary>What a lecturer's own scenario is taught as, if it has muscles.</summary>
    public const string ForMuscles = "synergies";

    /// <summary>And if it is in torque mode.</summary>
    public const string ForTorques = "competing-controllers";

    public static Catalogue<ILesson> Catalogue { get; } =
        new(
            "lesson",
            ("envelopes", "From raw EMG to envelopes, with a faulty channel to find", new EnvelopesLesson()),
            (ForMuscles, "PCA, ICA and NMF on the same data", new SynergiesLesson()),
            ("how-many", "Choosing the number of synergies", new HowManyLesson()),
            ("bursts", "Measuring the duration and times of bursts", new BurstsLesson()),
            (ForTorques, "Unmixing torques, and when it fails", new ControllersLesson()),
            ("stroke", "Which synergies are preserved, merged or lost", new StrokeLesson())
        );
}
