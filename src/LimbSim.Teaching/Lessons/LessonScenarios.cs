namespace LimbSim.Teaching;

/// <summary>What the lessons' scenarios have in common, and the objections that several have to a lecturer's.</summary>
internal static class LessonScenarios
{
    /// <summary>Low for EMG, which keeps the files small.</summary>
    public const double RateHz = 1000;

    public static Scenario Arm(int muscles, int synergies, double durationS, double motorNoise, double snrDb) =>
        new()
        {
            RateHz = RateHz,
            DurationS = durationS,
            Muscles = new() { Count = muscles },
            Synergies = new() { Count = synergies },
            Noise = new() { SignalDependent = motorNoise, RecordingSnrDb = snrDb },
        };

    public static string? UnlessMuscles(Scenario scenario) =>
        scenario.Mode == SimulationMode.Torque ? "needs muscles, and it is in torque mode" : null;

    /// <summary>For lessons that vary the pulses or the synergies.</summary>
    public static string? UnlessPulsed(Scenario scenario) =>
        scenario is { Mode: not SimulationMode.Torque, HasTaskSection: false, Synergies.Weights: null }
            ? null
            : "varies the pulses or synergies of muscles, and it has a task, given weights or no muscles";
}
