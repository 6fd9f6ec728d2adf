namespace LimbSim.Simulation;

/// <summary>Makes recordings whose truth is known.</summary>
public static class Simulator
{
    private const int SamplesBetweenReports = 1 << 14;

    /// <summary>Runs a simulation. The same settings give the same data.</summary>
    /// <exception cref="InputException">A setting cannot be used.</exception>
    /// <exception cref="RunFailedException">The arm diverged.</exception>
    public static Dataset Run(SimulationSettings settings, CancellationToken cancellationToken = default) => Run(settings, new Job(null, cancellationToken));

    internal static Dataset Run(SimulationSettings settings, Job job)
    {
        ArgumentNullException.ThrowIfNull(settings);
        SettingsCheck.Run(settings);
        var warnings = new List<string>(RecordingChain.Warnings(settings));
        Musculature? musculature = settings.Mode == SimulationMode.Torque ? null : new(settings, warnings);
        var drives = new DriveLog(settings);
        ClosedLoop? loop = settings.Mode == SimulationMode.OpenLoop ? null : new(settings, drives, musculature);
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
        Recording recording = electrodes?.Record(drives.Clock, loop?.Motion) ?? WithNoise(loop!.Motion.Torque, settings);
        warnings.AddRange(electrodes?.Warnings ?? []);
        job.Report("Simulating", 1);
        return new(settings, recording, drives.ToTruth(electrodes?.Weights), loop, [.. warnings, .. drives.Warnings, .. loop?.Warnings ?? [], .. musculature?.Pool.Warnings ?? []]);
    }

    private static Recording WithNoise(Recording torque, SimulationSettings settings)
    {
        RecordingNoise.AddTo(torque.Rows, RecordingNoise.SignalRms(torque.Rows), settings);
        return torque;
    }
}
