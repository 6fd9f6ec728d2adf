namespace LimbSim.Analysis;

/// <summary>The joints' summed speed, whose minima part one transition from the next.</summary>
internal sealed class JointSpeed
{
    // One sample of the paper's glove.
    private const double SmoothingS = 0.012;

    // Shares of a trial's range of speed: a lesser hump is tremor, a higher dip at a word's edge is no rest, and a lower speed is stillness.
    private const double LeastProminence = 0.1,
        MostAtRest = 0.1,
        Still = 0.005;

    private readonly Clock clock;
    private readonly double[] speed;

    public JointSpeed(Recording emg)
    {
        Recording motion = emg.Kinematics?.Value
            ?? throw InputException.At(
                emg.Source,
                $"the klein-breteler recipe cuts each word where the joints slow down, and there are no kinematics. Pass --kinematics FILE, with time_s and a speed or the joint angles."
            );
        (clock, Source) = (motion.Clock, motion.Source);
        if (clock is not { IsInSeconds: true, Count: > 2 })
        {
            throw InputException.At(
                Source,
                $"it has no times, or too few rows, so it cannot be laid against the EMG. Add a time_s column on the EMG's clock."
            );
        }

        double[][] speeds =
        [
            .. motion.Rows.Where((_, i) => motion.Channels[i].Contains("speed", StringComparison.OrdinalIgnoreCase)),
        ];
        speeds = speeds.Length > 0 ? speeds : [.. motion.Rows.Select(Velocity)];
        speed = ExponentialSmoother.Smoothed(
            [.. Enumerable.Range(0, clock.Count).Select(sample => speeds.Sum(row => Math.Abs(row[sample])))],
            SmoothingS / clock.TypicalStepS()
        );
    }

    public string Source { get; }

    public double[] At(double[] timesS) =>
        Interpolation.OnClock(new(["speed"], [speed], clock), Clock.At(timesS)).Rows[0];

    /// <summary>The times that bound a trial's first transitions; null if it has too few. One more hump, the return to rest, may follow them.</summary>
    public double[]? BoundsS(Trial trial, int transitions)
    {
        int first = clock.FirstAtOrAfter(trial.StartS);
        double[] within = speed[first..clock.FirstAtOrAfter(trial.EndS)];
        double least = within.DefaultIfEmpty().Min(),
            range = within.DefaultIfEmpty().Max() - least;
        int[] peaks =
        [
            .. Enumerable
                .Range(0, within.Length)
                .Where(i => i > 0 && i < within.Length - 1 && within[i] > within[i - 1] && within[i] >= within[i + 1])
                .Select(peak =>
                    (At: peak, Prominence: within[peak] - Math.Max(Valley(within, peak, -1), Valley(within, peak, +1)))
                )
                .Where(peak => peak.Prominence > LeastProminence * range)
                .OrderByDescending(peak => peak.Prominence)
                .Take(transitions + 1)
                .Select(peak => peak.At)
                .Order(),
        ];
        if (peaks.Length < transitions)
        {
            return null;
        }

        int[] bounds =
        [
            Foot(within, peaks[0], -1, least, range),
            .. peaks.Zip(peaks[1..], (from, to) => Enumerable.Range(from, to - from).MinBy(i => within[i])),
            Foot(within, peaks[^1], +1, least, range),
        ];
        return [.. bounds.Take(transitions + 1).Select(sample => clock[first + sample])];
    }

    /// <summary>The lowest speed on one side of a peak, before a higher one.</summary>
    private static double Valley(double[] values, int peak, int step)
    {
        double lowest = values[peak];
        for (int i = peak + step; i >= 0 && i < values.Length && values[i] <= values[peak]; i += step)
        {
            lowest = Math.Min(lowest, values[i]);
        }

        return lowest;
    }

    /// <summary>The nearest minimum at rest, since the lowest point of a long pause could be anywhere in it.</summary>
    private static int Foot(double[] values, int at, int step, double least, double range)
    {
        while (
            at + step >= 0
            && at + step < values.Length
            && values[at] > least + (Still * range)
            && (values[at] > least + (MostAtRest * range) || values[at + step] < values[at])
        )
        {
            at += step;
        }

        return at;
    }

    private double[] Velocity(double[] angles) =>
        [
            .. angles
                .Select((_, i) => (From: Math.Max(0, i - 1), To: Math.Min(angles.Length - 1, i + 1)))
                .Select(span => (angles[span.To] - angles[span.From]) / (clock[span.To] - clock[span.From])),
        ];
}
