namespace LimbSim.Simulation;

/// <summary>Makes recordings whose truth is known.</summary>
public static class Simulator
{
    private const int SamplesBetweenReports = 1 << 14;

    /// <summary>Runs a simulation. The same settings give the same data.</summary>
    /// <exception cref="InputException">A setting cannot be used.</exception>
    /// <exception cref="RunFailedException">The arm diverged.</exception>
    public static Dataset Run(SimulationSettings settings, CancellationToken cancellationToken = default) =>
        Run(settings, Job.InScope(cancellationToken));

    internal static Dataset Run(SimulationSettings settings, Job job)
    {
        ArgumentNullException.ThrowIfNull(settings);
        SettingsCheck.Run(settings);
        if (settings.Task is { } task)
        {
            return task.Simulate(settings.WithTaskDuration(), job);
        }

        var warnings = new List<string>();
        Musculature? musculature = settings.Mode == SimulationMode.Torque ? null : new(settings, warnings);
        var drives = new DriveLog(settings);
        return Play(settings, musculature, drives, null, [.. warnings, .. drives.Warnings], job);
    }

    /// <summary>Steps through the record, in the closed or the open loop as the mode says, and records it.</summary>
    internal static Dataset Play(
        SimulationSettings settings,
        Musculature? musculature,
        DriveLog drives,
        IDriveLaw? law,
        IEnumerable<string> earlierWarnings,
        Job job
    )
    {
        List<string> warnings = [.. RecordingChain.Warnings(settings), .. earlierWarnings];
        ClosedLoop? loop = settings.Mode == SimulationMode.OpenLoop ? null : new(settings, drives, musculature, law);
        Action<int> step = loop is null ? new OpenLoop(settings, drives, musculature!.Pool).Step : loop.Step;
        for (int sample = 0, count = drives.Clock.Count; sample < count; sample++)
        {
            if (sample % SamplesBetweenReports == 0)
            {
                job.Report("Simulating", (double)sample / count);
            }

            step(sample);
        }

        ElectrodeArray? electrodes = musculature is null ? null : new(settings, musculature);
        Recording recording = electrodes?.Record(drives.Clock, loop?.Motion)
            ?? WithNoise(loop!.Motion.Torque, settings);
        warnings.AddRange(electrodes?.Warnings ?? []);
        job.Report("Simulating", 1);
        return new(
            settings,
            recording,
            drives.ToTruth(electrodes?.Weights),
            loop,
            [.. warnings, .. loop?.Warnings ?? [], .. musculature?.Pool.Warnings ?? []]
        );
    }

    private static Recording WithNoise(Recording torque, SimulationSettings settings)
    {
        RecordingNoise.AddTo(torque.Rows, RecordingNoise.SignalRms(torque.Rows), settings);
        return torque;
    }
}
