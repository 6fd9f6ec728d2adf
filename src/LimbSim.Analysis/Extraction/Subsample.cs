namespace LimbSim.Analysis;

/// <summary>
/// A long record's starts are compared on some of its samples, and only the best is finished on them all.
/// </summary>
internal static class Subsample
{
    // A record less than this much longer than the sample is not worth thinning.
    private const double LeastThinning = 1.5;

    /// <summary>
    /// One random sample from each of <paramref name="count"/> equal stretches, so that no cycle can alias; the rows
    /// themselves if they are short.
    /// </summary>
    public static double[][] Of(double[][] rows, int count, long seed)
    {
        int length = rows[0].Length;
        if (length <= LeastThinning * count)
        {
            return rows;
        }

        var random = new RandomStream(seed, "subsample");
        var picked = new int[count];
        for (int stretch = 0; stretch < count; stretch++)
        {
            double position = (stretch + random.Uniform()) * length / count;
            picked[stretch] = Math.Min((int)position, length - 1);
        }

        return RowWise.Pick(rows, picked);
    }
}
