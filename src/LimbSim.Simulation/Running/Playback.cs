namespace LimbSim.Simulation;

/// <summary>Steps through a record, and makes the dataset of it.</summary>
internal static class Playback
{
    public const string StageName = "Simulating";

    private const int SamplesBetweenReports = 1 << 14;

    /// <summary>Moves the arm. Without muscles, the recording is its torques.</summary>
    public static Dataset WithArm(
        SimulationSettings settings,
        Musculature? musculature,
        DriveLog drives,
        IDriveLaw? law,
        IEnumerable<string> earlierWarnings,
        Job job
    )
    {
        List<string> warnings = [.. RecordingChain.Warnings(settings), .. earlierWarnings];
        var loop = new ClosedLoop(settings, drives, musculature, law);
        EachSample(drives.Clock, loop.Step, job);

        MotionLog motion = loop.Motion;
        ElectrodeArray? electrodes = musculature is null ? null : new(settings, musculature);
        Recording recording = electrodes?.Record(drives.Clock, motion) ?? WithNoise(motion.Torque, settings);
        warnings.AddRange(electrodes?.Warnings() ?? []);
        warnings.AddRange(loop.Warnings());
        warnings.AddRange(musculature?.Pool.Warnings() ?? []);
        job.Report(StageName, 1);
        return new(settings, recording.WithKinematics(motion.Kinematics), drives.ToTruth(electrodes?.Weights), warnings)
        {
            Torque = motion.Torque,
            TargetsRad = [.. loop.TargetsRad],
        };
    }

    /// <summary>Records muscles that have been excited throughout, with no limb.</summary>
    public static Dataset OfOpenLoop(
        SimulationSettings settings,
        Musculature musculature,
        DriveLog drives,
        IEnumerable<string> earlierWarnings,
        Job job
    )
    {
        var electrodes = new ElectrodeArray(settings, musculature);
        Recording recording = electrodes.Record(drives.Clock, null);
        string[] warnings = [.. earlierWarnings, .. electrodes.Warnings(), .. musculature.Pool.Warnings()];
        job.Report(StageName, 1);
        return new(settings, recording, drives.ToTruth(electrodes.Weights), warnings);
    }

    public static void EachSample(Clock clock, Action<int> step, Job job)
    {
        int count = clock.Count;
        for (int sample = 0; sample < count; sample++)
        {
            if (sample % SamplesBetweenReports == 0)
            {
                job.Report(StageName, (double)sample / count);
            }

            step(sample);
        }
    }

    private static Recording WithNoise(Recording torque, SimulationSettings settings)
    {
        RecordingNoise.AddTo(torque.Rows, RecordingNoise.SignalRms(torque.Rows), settings);
        return torque;
    }
}
