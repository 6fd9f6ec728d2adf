namespace LimbSim.Simulation;

/// <summary>Refuses settings that are out of range or contradict one another, before any work is done.</summary>
internal static class SettingsCheck
{
    /// <summary>The most numbers that a simulation may hold in memory: 8 GB.</summary>
    private const double MostValues = 1e9;

    private const int LimbSeries = 8;
    private const int SeriesOfEachDrive = 3;

    public static void Run(SimulationSettings settings)
    {
        SettingKeys.CheckRanges(settings);
        CheckSections(settings);
        SimulationTask task = settings.Task;
        CheckMode(settings, task);
        CheckSize(settings, task);
        task.Check();
    }

    private static void CheckSections(SimulationSettings settings)
    {
        if (TaskCatalogue.SetBy(settings).Count() > 1)
        {
            throw new InputException("The scenario has the sections of two tasks. Keep one.");
        }

        if (settings is { Stroke: not null, Reaching: null })
        {
            throw InputException.ForKey(
                "stroke",
                $"describes an arm that reaches, and this scenario has no [reaching]. Start from the scenario stroke."
            );
        }
    }

    private static void CheckMode(SimulationSettings settings, SimulationTask task)
    {
        if (task.Mode != settings.Mode)
        {
            throw InputException.ForKey(
                "mode",
                $"is {SettingKeys.NameOf(settings.Mode)}, which does not suit this scenario's task. "
                    + $"Set it to {SettingKeys.NameOf(task.Mode)}."
            );
        }
    }

    private static void CheckSize(SimulationSettings settings, SimulationTask task)
    {
        int series = task.MuscleCount + (SeriesOfEachDrive * task.DriveCount) + LimbSeries;
        series += BodyTruth.IsKept(settings) ? task.MuscleCount + task.DriveCount : 0;
        double mostS = MostValues / settings.RateHz / series;
        double durationS = task.DurationS;
        if (durationS > mostS)
        {
            throw InputException.ForKey(
                "duration_s",
                $"is {durationS}, which would pass the limit of {MostValues:N0} numbers in memory. "
                    + $"Use at most {Math.Floor(mostS)} s, or a lower rate_hz.",
                "rate_hz"
            );
        }
    }
}
