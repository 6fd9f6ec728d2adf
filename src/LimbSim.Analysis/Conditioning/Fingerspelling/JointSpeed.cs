namespace LimbSim.Analysis;

/// <summary>The joints' summed speed, whose minima part one transition from the next.</summary>
internal sealed class JointSpeed
{
    // One sample of the paper's glove.
    private const double SmoothingS = 0.012;

    private readonly Clock clock;
    private readonly double[] speed;

    public JointSpeed(Recording emg)
    {
        Recording motion = MotionOf(emg);
        clock = motion.Clock;
        double[][] joints = SpeedsIn(motion);
        double Summed(int sample) => joints.Sum(joint => Math.Abs(joint[sample]));

        double[] summed = [.. Enumerable.Range(0, clock.Count).Select(Summed)];
        speed = ExponentialSmoother.Smoothed(summed, SmoothingS / clock.TypicalStepS());
    }

    public double[] At(double[] timesS) =>
        Interpolation.OnClock(new(["speed"], [speed], clock), Clock.At(timesS)).Rows[0];

    /// <summary>
    /// The times that bound a trial's first transitions; null if it has too few. One more hump, the return to rest, may
    /// follow them.
    /// </summary>
    public double[]? BoundsS(Trial trial, int transitions)
    {
        int first = clock.FirstAtOrAfter(trial.StartS);
        var humps = new SpeedHumps(speed[first..clock.FirstAtOrAfter(trial.EndS)]);
        int[] peaks = humps.MostProminent(transitions + 1);
        if (peaks.Length < transitions)
        {
            return null;
        }

        return [.. humps.Bounds(peaks).Take(transitions + 1).Select(sample => clock[first + sample])];
    }

    private static Recording MotionOf(Recording emg)
    {
        if (emg.Kinematics?.Value is not { } motion)
        {
            throw InputException.At(
                emg.Source,
                $"the klein-breteler recipe cuts each word where the joints slow down, and there are no kinematics. "
                    + $"Pass --kinematics FILE, with time_s and a speed or the joint angles."
            );
        }

        if (motion.Clock is not { IsInSeconds: true, Count: > 2 })
        {
            throw InputException.At(
                motion.Source,
                $"it has no times, or too few rows, so it cannot be laid against the EMG. "
                    + $"Add a time_s column on the EMG's clock."
            );
        }

        return motion;
    }

    /// <summary>The channels that are named as speeds, or else every channel's rate of change.</summary>
    private static double[][] SpeedsIn(Recording motion)
    {
        bool IsSpeed(int channel) => motion.Channels[channel].Contains("speed", StringComparison.OrdinalIgnoreCase);

        double[][] named = [.. motion.Rows.Where((_, channel) => IsSpeed(channel))];
        return named.Length > 0 ? named : [.. motion.Rows.Select(angles => Velocity(angles, motion.Clock))];
    }

    private static double[] Velocity(double[] angles, Clock clock)
    {
        var velocity = new double[angles.Length];
        for (int sample = 0; sample < angles.Length; sample++)
        {
            int before = Math.Max(0, sample - 1);
            int after = Math.Min(angles.Length - 1, sample + 1);
            velocity[sample] = (angles[after] - angles[before]) / (clock[after] - clock[before]);
        }

        return velocity;
    }
}
