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
        var loop = new ClosedLoop(settings, drives, musculature, law);
        EachSample(drives.Clock, loop.Step, job);
        return Record(settings, musculature, drives, loop, earlierWarnings, job);
    }

    /// <summary>Records a run that has been stepped through. <paramref name="arm"/> is null with no limb.</summary>
    public static Dataset Record(
        SimulationSettings settings,
        Musculature? musculature,
        DriveLog drives,
        IArmRun? arm,
        IEnumerable<string> earlierWarnings,
        Job job
    )
    {
        List<string> warnings = [.. RecordingChain.Warnings(settings), .. earlierWarnings];
        MotionLog? motion = arm?.Motion;
        Recording recording;
        SynergyWeights? weights = null;
        BodyTruth? body = null;
        MuscleActivity? activity = null;
        if (musculature is null)
        {
            recording = WithNoise(motion!.Torque, settings);
        }
        else
        {
            var electrodes = new ElectrodeArray(settings, musculature);
            body = BodyTruth.Of(settings, musculature, electrodes, drives.Clock, drives.Background);
            activity = motion is null ? null : MuscleActivity.Of(musculature, electrodes, drives.Clock);
            recording = electrodes.Record(drives.Clock, motion);
            weights = electrodes.Weights;
            warnings.AddRange(electrodes.Warnings());
        }

        warnings.AddRange(arm?.Warnings() ?? []);
        warnings.AddRange(musculature?.Pool.Warnings() ?? []);
        job.Report(StageName, 1);
        SynergySet truth = drives.ToTruth(weights);
        if (motion is not null)
        {
            recording = recording.WithKinematics(motion.Kinematics).WithTorque(() => motion.Torque);
        }

        if (motion is not null && musculature is not null)
        {
            truth = truth.WithTorques(SynergyTorques.Of(settings, musculature, weights!, motion.Torque.Channels));
        }

        return new(settings, recording, truth, warnings)
        {
            Torque = motion?.Torque,
            TargetsRad = [.. arm?.TargetsRad ?? []],
            Body = body,
            Activity = activity,
        };
    }

    /// <summary>
    /// Feeds each muscle an input of its own. The inputs are laid out where the excitations will go, and each is read
    /// before it is written over.
    /// </summary>
    public static void Feed(Motoneurons pool, Clock clock, Action<double[], int> layOutInput, Job job)
    {
        double[][] rows = pool.Excitations;
        Workers.For(rows.Length, muscle => layOutInput(rows[muscle], muscle));
        var inputs = new double[rows.Length];
        EachSample(clock, Step, job);

        void Step(int sample)
        {
            for (int muscle = 0; muscle < inputs.Length; muscle++)
            {
                inputs[muscle] = rows[muscle][sample];
            }

            pool.Fire(sample, inputs, default);
        }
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
