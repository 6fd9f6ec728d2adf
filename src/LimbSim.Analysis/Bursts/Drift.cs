using System.Numerics.Tensors;

namespace LimbSim.Analysis;

/// <summary>
/// The part of a drive that is too slow to be a burst. It is worked out on the means of short blocks.
/// </summary>
internal static class Drift
{
    // A baseline follows waves that last longer than this many burst widths.
    private const double ShortestPeriodWidths = 6;
    private const double BlockWidths = 0.5;
    private const int FilterOrder = 32;

    // A floor passes under anything briefer than twice this many blocks, each of half a correlation length.
    private const int FloorReachBlocks = 6;

    private static readonly double[] LowPass = Fir.LowPass(FilterOrder, BlockWidths / ShortestPeriodWidths, rateHz: 1);

    /// <summary>What is slow in a series, beside bursts of this width in samples.</summary>
    public static void Follow(ReadOnlySpan<double> series, double burstWidth, Span<double> slow)
    {
        double[] means = BlockMeans(series, BlockWidths * burstWidth);
        if (means.Length <= FilterOrder / 2)
        {
            slow.Fill(Stats.Mean(series));
            return;
        }

        Fir.Apply(LowPass, means);
        Join(means, slow);
    }

    /// <summary>
    /// A first guess at a drive's baseline: the highest curve that stays under it and is too stiff to enter a burst.
    /// </summary>
    public static double[] Floor(double[] drive, int correlationLength)
    {
        double[] means = BlockMeans(drive, correlationLength / 2.0);
        double[] opened = Negated(RunningLeast(Negated(RunningLeast(means))));
        if (opened.Length > FloorReachBlocks)
        {
            Fir.Apply(Fir.TaperedAverage(2 * FloorReachBlocks, taperShare: 1), opened);
        }

        var floor = new double[drive.Length];
        Join(opened, floor);
        return floor;
    }

    /// <summary>The drive less its <see cref="Floor"/>.</summary>
    public static double[] Above(double[] drive, int correlationLength) =>
        Vectors.Combine([drive, Floor(drive, correlationLength)], [1, -1]);

    private static double[] Negated(double[] values) => Vectors.Scaled(values, -1);

    /// <summary>The least within reach of each value, found a shift at a time so that it runs in vectors.</summary>
    private static double[] RunningLeast(double[] values)
    {
        double[] least = [.. values];
        for (int shift = 1; shift <= Math.Min(FloorReachBlocks, values.Length - 1); shift++)
        {
            TensorPrimitives.Min(least.AsSpan(shift), values.AsSpan(..^shift), least.AsSpan(shift));
            TensorPrimitives.Min(least.AsSpan(..^shift), values.AsSpan(shift), least.AsSpan(..^shift));
        }

        return least;
    }

    /// <summary>The blocks are as equal as can be, and near the length asked for.</summary>
    private static double[] BlockMeans(ReadOnlySpan<double> series, double blockSamples)
    {
        var means = new double[Math.Clamp((int)(series.Length / blockSamples), 1, series.Length)];
        for (int block = 0; block < means.Length; block++)
        {
            int first = (int)((long)block * series.Length / means.Length);
            int end = (int)((block + 1L) * series.Length / means.Length);
            means[block] = Stats.Mean(series[first..end]);
        }

        return means;
    }

    /// <summary>Joins the blocks' middles by straight lines.</summary>
    private static void Join(double[] means, Span<double> series)
    {
        double blockSamples = (double)series.Length / means.Length;
        int sample = 0;
        for (int next = 0; next <= means.Length; next++)
        {
            double before = means[Math.Max(0, next - 1)];
            double slope = (means[Math.Min(next, means.Length - 1)] - before) / blockSamples;
            double start = ((next - 0.5) * blockSamples) - 0.5;
            int end = Math.Min(series.Length, (int)Math.Ceiling(start + blockSamples));
            for (; sample < end; sample++)
            {
                series[sample] = before + (slope * (sample - start));
            }
        }
    }
}
