namespace LimbSim.Core;

/// <summary>
/// What a channel holds above 20 Hz, block by block. In raw EMG that part comes in bursts, whatever the level beneath
/// it does. In an envelope it is the tail of slower waves, or noise that is steady or grows with the level.
/// </summary>
internal sealed class FastPart
{
    private const double CutoffHz = 20;
    private const double MiddleCutoffHz = 5;
    private const int FilterOrder = 4;
    private const double LeastRateHz = 120;

    private const double BlockS = 0.16;
    private const int LeastBlocks = 8;
    private const int MostSamples = 1 << 16;

    // The sizes of quiet and of busy blocks. Steady noise keeps their ratio under 1.6.
    private const double QuietQuantile = 0.15;
    private const double BusyQuantile = 0.9;
    private const double LeastBurstRatio = 2;

    // Of the changes in size with the changes in level. Rectified EMG gives about 0.9.
    private const double MostCoupling = 0.5;

    // As shares of the channel's standard deviation.
    private const double SlightShare = 0.02;
    private const double RoundingShare = 1e-4;

    // A slow sensor's values are often repeated to fill a faster clock, and rounding repeats those of a slow wave.
    private const double MostRepeatedShare = 0.6;

    // An envelope that was floored has many samples at zero and none below, which makes its noise smaller at rest.
    private const double MostFlooredShare = 0.02;

    private FastPart(double[] samples, double rateHz, int blockLength)
    {
        double[] fast = Above(samples, CutoffHz, rateHz);
        double[] middle = Vectors.Combine([Above(samples, MiddleCutoffHz, rateHz), fast], [1, -1]);
        double[] sizes = ByBlock(fast, blockLength, block => Stats.Rms(block));
        double[] levels = ByBlock(samples, blockLength, block => Stats.Mean(block));
        double busySize = Busy(sizes);
        double spread = Stats.StandardDeviation(samples);

        bool isStepped = RepeatedShare(samples) > MostRepeatedShare;
        bool outweighsMiddle = busySize > Busy(ByBlock(middle, blockLength, block => Stats.Rms(block)));
        bool isOnlyRounding = busySize < Math.Max(RoundingShare * spread, SmallestStep(samples));
        bool followsLevel = Follows(sizes, levels) || Follows(sizes, Array.ConvertAll(levels, Math.Abs));
        bool isFloored = samples.Min() == 0 && samples.AsSpan().Count(0) > MostFlooredShare * samples.Length;
        IsNoiseOfItsOwn = outweighsMiddle && !isStepped && !isOnlyRounding && !followsLevel && !isFloored;

        double quietSize = Stats.Quantile(Stats.Sorted(sizes), QuietQuantile);
        IsBurstingEmg = IsNoiseOfItsOwn && busySize > LeastBurstRatio * quietSize;
        IsSlight = !IsBurstingEmg && (isStepped || Stats.Rms(fast) < SlightShare * spread);
    }

    /// <summary>It is no tail of slower waves, and its size does not follow the channel's level.</summary>
    public bool IsNoiseOfItsOwn { get; }

    public bool IsBurstingEmg { get; }

    /// <summary>It is a tiny part of the channel, or only the corners of its steps.</summary>
    public bool IsSlight { get; }

    /// <summary>From the middle of a long record. Null where the rate is too low or the record too short.</summary>
    public static FastPart? Of(double[] samples, double? rateHz)
    {
        int count = Math.Min(samples.Length, MostSamples);
        if (rateHz is not { } hz || hz < LeastRateHz || count < LeastBlocks * BlockS * hz)
        {
            return null;
        }

        return new(samples.AsSpan((samples.Length - count) / 2, count).ToArray(), hz, (int)(BlockS * hz));
    }

    private static double[] Above(double[] samples, double cutoffHz, double rateHz)
    {
        double[] passed = Stats.Centered(samples);
        Butterworth.HighPass(FilterOrder, cutoffHz, rateHz).ZeroPhase(passed);
        return passed;
    }

    private static double[] ByBlock(double[] series, int length, Func<ReadOnlySpan<double>, double> measure) =>
        [
            .. Enumerable
                .Range(0, series.Length / length)
                .Select(block => measure(series.AsSpan(block * length, length))),
        ];

    private static double Busy(double[] sizes) => Stats.Quantile(Stats.Sorted(sizes), BusyQuantile);

    /// <summary>By their changes from block to block, since a few bursts may well fall where a drift is high.</summary>
    private static bool Follows(double[] sizes, double[] levels) =>
        Stats.Correlation(Changes(sizes), Changes(levels)) > MostCoupling;

    private static double[] Changes(double[] series) => Vectors.Combine([series[1..], series[..^1]], [1, -1]);

    private static double RepeatedShare(double[] samples) =>
        Changes(samples).AsSpan().Count(0) / (samples.Length - 1.0);

    private static double SmallestStep(double[] samples) =>
        Changes(samples).Where(change => change != 0).Select(Math.Abs).DefaultIfEmpty().Min();
}
