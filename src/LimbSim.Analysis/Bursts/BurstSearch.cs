namespace LimbSim.Analysis;

/// <summary>
/// Finds the bursts in one drive. Every scale comes from the drive itself: nothing here knows a width in advance. The
/// method is set out in docs/bursts.md.
/// </summary>
internal static class BurstSearch
{
    private const int LeastSamples = 8;

    // Of the smoothed drive.
    private const double BaselineQuantile = 0.2;
    private const double TopQuantile = 0.995;

    // A burst must reach this share of the drive's highest values, and this many times its noise.
    private const double LeastHeightShare = 0.15;
    private const double LeastHeightOverNoise = 4;

    // A burst this much wider than the median may be two, if two remove this many times the usual misfit.
    private const double SuspectWidthRatio = 1.25;
    private const double LeastSplitGain = 3;
    private const double LeastMisfit = 0.001;

    // Where the two halves of a split burst start, as shares of its own width and height.
    private const double HalfOffsetShare = 0.3;
    private const double HalfWidthShare = 0.6;
    private const double HalfHeightShare = 0.8;
    private const int SplitIterations = 8;

    // Long lags are tried in steps of about this fraction of themselves.
    private const int StepsInLag = 16;

    // Of Gaussian noise: its standard deviation over its median size.
    private const double DeviationPerMedianSize = 1.4826;

    /// <summary>The bumps in each channel of an evenly sampled recording.</summary>
    public static Bump[][] InEach(Recording drives, CancellationToken cancellationToken) =>
        Workers.Map(drives.Rows.Length, drive =>
        {
            cancellationToken.ThrowIfCancellationRequested();
            return Run(drives.Rows[drive]).Bumps.ToArray();
        });

    public static BumpFit Run(double[] drive)
    {
        if (drive.Length < LeastSamples || Stats.IsFlat(drive))
        {
            return new(drive, Stats.Mean(drive));
        }

        double[] smooth = Fir.Filtered(Fir.TaperedAverage(CorrelationLength(drive), taperShare: 1), drive);
        (double baseline, double top) = Levels(smooth);
        double leastHeight = LeastHeightShare * (top - baseline);
        var fit = new BumpFit(drive, baseline);
        foreach (Bump peak in BumpPeaks.In(Vectors.Shifted(smooth, -baseline), leastHeight))
        {
            fit.Add(peak);
        }

        fit.Settle(widthsAreFree: true);
        SplitMerged(fit, leastHeight);
        Prune(fit, Math.Max(leastHeight, LeastHeightOverNoise * RobustDeviation(fit.Residual)));
        fit.Settle(widthsAreFree: true);
        return fit;
    }

    /// <summary>
    /// The lag at which the autocorrelation has halved, counted from lag 1 to ignore white noise. It is about 0.6 of a
    /// burst's width.
    /// </summary>
    public static int CorrelationLength(double[] drive)
    {
        double[] centered = Stats.Centered(drive);
        double half = Covariance(1) / 2;
        int lag = 2;
        while (lag < drive.Length / 4 && half > 0 && Covariance(lag) > half)
        {
            lag += 1 + (lag / StepsInLag);
        }

        return lag;

        double Covariance(int shift) => Vectors.Dot(centered.AsSpan(shift), centered.AsSpan(..^shift));
    }

    /// <summary>Where bursts are so rare that even the top quantile is at rest, the top is the maximum.</summary>
    private static (double Baseline, double Top) Levels(double[] smooth)
    {
        double[] sorted = Stats.Sorted(smooth);
        double baseline = Stats.Quantile(sorted, BaselineQuantile);
        double top = Stats.Quantile(sorted, TopQuantile);
        return (baseline, top > baseline ? top : sorted[^1]);
    }

    /// <summary>Bursts that overlap show no dip, and are first taken for one wide burst.</summary>
    private static void SplitMerged(BumpFit fit, double leastHeight)
    {
        int countBefore = fit.Bumps.Count;
        if (countBefore == 0)
        {
            return;
        }

        double usualWidth = Stats.Median([.. fit.Bumps.Select(bump => bump.Width)]);
        double usualMisfit = Math.Max(LeastMisfit, Stats.Median([.. fit.Bumps.Select(fit.Misfit)]));
        double leastGainShare = LeastSplitGain * usualMisfit;
        for (int index = 0; index < countBefore; index++)
        {
            Bump whole = fit.Bumps[index];
            if (whole.Width > SuspectWidthRatio * usualWidth && fit.Misfit(whole) > leastGainShare)
            {
                TrySplit(fit, index, leastGainShare * BumpFit.Energy(whole), leastHeight);
            }
        }
    }

    private static void TrySplit(BumpFit fit, int index, double leastGain, double leastHeight)
    {
        Bump whole = fit.Bumps[index];
        double offset = HalfOffsetShare * whole.Width;
        double width = Math.Max(HalfWidthShare * whole.Width, BumpFit.LeastWidth);
        double height = HalfHeightShare * whole.Height;
        double change = fit.Replace(index, new(whole.Center - offset, width, height));
        change += fit.Add(new(whole.Center + offset, width, height));
        int added = fit.Bumps.Count - 1;
        for (int iteration = 0; iteration < SplitIterations; iteration++)
        {
            change += fit.Improve(index, widthIsFree: true) + fit.Improve(added, widthIsFree: true);
        }

        double lowerHeight = Math.Min(fit.Bumps[index].Height, fit.Bumps[added].Height);
        if (-change < leastGain || lowerHeight < leastHeight)
        {
            fit.RemoveAt(added);
            fit.Replace(index, whole);
        }
    }

    private static void Prune(BumpFit fit, double leastHeight)
    {
        for (int index = fit.Bumps.Count - 1; index >= 0; index--)
        {
            if (fit.Bumps[index].Height < leastHeight)
            {
                fit.RemoveAt(index);
            }
        }
    }

    /// <summary>The standard deviation that Gaussian noise with this median size would have.</summary>
    private static double RobustDeviation(ReadOnlySpan<double> residual) =>
        DeviationPerMedianSize * Math.Sqrt(Stats.Median(Vectors.Product(residual, residual)));
}
