namespace LimbSim.Simulation;

/// <summary>Finds the task that a scenario sets, and what follows from it.</summary>
internal static class TaskCatalogue
{
    /// <summary>A task for each section that is present.</summary>
    public static IEnumerable<SimulationTask> SetBy(SimulationSettings settings)
    {
        if (settings.FigureEight is { } figureEight)
        {
            yield return new DrawingTask(settings, figureEight);
        }

        if (settings.Fingerspelling is { } fingerspelling)
        {
            yield return new SpellingTask(settings, fingerspelling);
        }

        if (settings.Gait is { } gait)
        {
            yield return new GaitTask(settings, gait);
        }

        if (settings.Reaching is { } reaching)
        {
            yield return new ReachingTask(settings, reaching);
        }

        if (settings.ImposedMotion is { } motion)
        {
            yield return new ImposedTask(settings, motion);
        }

        if (settings.Trials is { } trials)
        {
            yield return new TrialsTask(settings, trials);
        }

        if (settings.Replay is { } replay)
        {
            yield return new ReplayTask(settings, replay);
        }
    }

    extension(SimulationSettings settings)
    {
        /// <summary>The task whose section is present, or else competing pulses.</summary>
        public SimulationTask Task => SetBy(settings).FirstOrDefault() ?? new PulseTask(settings);

        /// <summary>Whether a section sets a task in place of competing pulses.</summary>
        public bool HasTaskSection => SetBy(settings).Any();

        public int MuscleCount => settings.Task.MuscleCount;

        /// <summary>The true rank.</summary>
        public int DriveCount => settings.Task.DriveCount;

        public SimulationSettings WithTaskDuration() => settings with { DurationS = settings.Task.DurationS };
    }
}
