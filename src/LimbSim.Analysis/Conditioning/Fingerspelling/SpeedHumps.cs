namespace LimbSim.Analysis;

/// <summary>The humps in one trial's joint speed, each of which is a transition.</summary>
internal sealed class SpeedHumps
{
    // Shares of the trial's range of speed: a lesser hump is tremor, a higher dip at a word's edge is no rest, and a
    // lower speed is stillness.
    private const double LeastProminence = 0.1;
    private const double MostAtRest = 0.1;
    private const double Still = 0.005;

    private const int Backwards = -1;
    private const int Forwards = 1;

    private readonly double[] speed;
    private readonly double least;
    private readonly double range;

    public SpeedHumps(double[] speed)
    {
        this.speed = speed;
        least = speed.DefaultIfEmpty().Min();
        range = speed.DefaultIfEmpty().Max() - least;
    }

    /// <summary>The samples at the peaks of at most <paramref name="count"/> humps, in order of time.</summary>
    public int[] MostProminent(int count)
    {
        IEnumerable<int> peaks = Enumerable.Range(0, speed.Length).Where(IsPeak);
        IEnumerable<int> humps = peaks.Where(peak => Prominence(peak) > LeastProminence * range);
        return [.. humps.OrderByDescending(Prominence).Take(count).Order()];
    }

    /// <summary>The samples before the first of these peaks, between each two, and after the last.</summary>
    public int[] Bounds(int[] peaks) =>
        [Foot(peaks[0], Backwards), .. peaks.Zip(peaks[1..], SlowestBetween), Foot(peaks[^1], Forwards)];

    private bool IsInTrial(int sample) => sample >= 0 && sample < speed.Length;

    private bool IsPeak(int sample)
    {
        bool isInner = sample > 0 && sample < speed.Length - 1;
        return isInner && speed[sample] > speed[sample - 1] && speed[sample] >= speed[sample + 1];
    }

    private double Prominence(int peak) => speed[peak] - Math.Max(Valley(peak, Backwards), Valley(peak, Forwards));

    private int SlowestBetween(int from, int to) => Enumerable.Range(from, to - from).MinBy(sample => speed[sample]);

    /// <summary>The lowest speed on one side of a peak, before a higher one.</summary>
    private double Valley(int peak, int step)
    {
        double lowest = speed[peak];
        for (int sample = peak + step; IsInTrial(sample) && speed[sample] <= speed[peak]; sample += step)
        {
            lowest = Math.Min(lowest, speed[sample]);
        }

        return lowest;
    }

    /// <summary>The nearest minimum at rest, since the lowest point of a long pause could be anywhere in it.</summary>
    private int Foot(int peak, int step)
    {
        int sample = peak;
        while (IsInTrial(sample + step) && IsAboveFoot(sample, step))
        {
            sample += step;
        }

        return sample;
    }

    private bool IsAboveFoot(int sample, int step)
    {
        bool isMoving = speed[sample] > least + (Still * range);
        bool isTooFastForRest = speed[sample] > least + (MostAtRest * range);
        bool isStillFalling = speed[sample + step] < speed[sample];
        return isMoving && (isTooFastForRest || isStillFalling);
    }
}
