namespace LimbSim.Analysis;

/// <summary>Finds the bursts in one drive. Every scale comes from the drive itself: nothing here knows a width in advance.</summary>
internal static class BurstSearch
{
    private const int LeastSamples = 8;

    // A burst must reach this share of the drive's highest values, and this many times its noise.
    private const double LeastHeightShare = 0.15,
        LeastHeightOverNoise = 4;

    // Two peaks are two bursts only if the drive falls by this share of the lower one between them.
    private const double LeastDipShare = 0.3;

    // A burst this much wider than the median may be two, if two remove this many times the usual misfit.
    private const double SuspectWidthRatio = 1.25,
        LeastSplitGain = 3,
        LeastMisfit = 0.001;
    private const int SplitIterations = 8;

    public static BumpFit Run(double[] drive)
    {
        if (drive.Length < LeastSamples || Stats.IsFlat(drive))
        {
            return new(drive, Stats.Mean(drive));
        }

        double[] smooth = Fir.Filtered(Fir.TaperedAverage(CorrelationLength(drive), taperShare: 1), drive),
            sorted = Stats.Sorted(smooth);
        double baseline = Stats.Quantile(sorted, 0.2),
            top = Stats.Quantile(sorted, 0.995);
        double leastHeight = LeastHeightShare * ((top > baseline ? top : sorted[^1]) - baseline);
        var fit = new BumpFit(drive, baseline);
        foreach (Bump peak in Peaks(Vectors.Shifted(smooth, -baseline), leastHeight))
        {
            fit.Add(peak);
        }

        fit.Settle(widthsAreFree: true);
        SplitMerged(fit, leastHeight);
        Prune(fit, Math.Max(leastHeight, LeastHeightOverNoise * RobustDeviation(fit.Residual)));
        fit.Settle(widthsAreFree: true);
        return fit;
    }

    /// <summary>The lag at which the autocorrelation has halved, counted from lag 1 to ignore white noise. It is about 0.6 of a burst's width.</summary>
    public static int CorrelationLength(double[] drive)
    {
        double[] centered = Stats.Centered(drive);
        double half = Covariance(1) / 2;
        int lag = 2;
        while (lag < drive.Length / 4 && half > 0 && Covariance(lag) > half)
        {
            lag += 1 + (lag / 16);
        }

        return lag;

        double Covariance(int shift) => Vectors.Dot(centered.AsSpan(shift), centered.AsSpan(..^shift));
    }

    /// <summary>Walks along the curve, closing a peak once it has dipped far enough and opening the next once it has risen far enough.</summary>
    private static IEnumerable<Bump> Peaks(double[] heights, double leastHeight)
    {
        var turns = new List<(int Valley, int Peak)>();
        int valley = 0,
            peak = -1;
        for (int i = 0; i < heights.Length; i++)
        {
            if (peak < 0)
            {
                valley = heights[i] < heights[valley] ? i : valley;
                peak =
                    heights[i] > leastHeight && (turns.Count == 0 || heights[valley] < (1 - LeastDipShare) * heights[i])
                        ? i
                        : -1;
            }
            else if (heights[i] > heights[peak])
            {
                peak = i;
            }
            else if (heights[i] < (1 - LeastDipShare) * heights[peak])
            {
                turns.Add((valley, peak));
                (valley, peak) = (i, -1);
            }
        }

        if (peak >= 0)
        {
            turns.Add((valley, peak));
        }

        return turns.Select(
            (turn, i) =>
            {
                int end = i + 1 < turns.Count ? turns[i + 1].Valley + 1 : heights.Length;
                (double left, double right) = Peak.Crossings(
                    heights.AsSpan(turn.Valley..end),
                    turn.Peak - turn.Valley,
                    heights[turn.Peak] / 2
                );
                return new Bump(
                    turn.Valley + ((left + right) / 2),
                    Math.Max(right - left, BumpFit.LeastWidth),
                    heights[turn.Peak]
                );
            }
        );
    }

    /// <summary>Bursts that overlap show no dip, and are first taken for one wide burst.</summary>
    private static void SplitMerged(BumpFit fit, double leastHeight)
    {
        if (fit.Bumps.Count == 0)
        {
            return;
        }

        double usualWidth = Stats.Median([.. fit.Bumps.Select(bump => bump.Width)]);
        double usualMisfit = Math.Max(LeastMisfit, Stats.Median([.. fit.Bumps.Select(fit.Misfit)]));
        for (int index = 0, count = fit.Bumps.Count; index < count; index++)
        {
            Bump whole = fit.Bumps[index];
            double leastGain = LeastSplitGain * usualMisfit;
            if (whole.Width > SuspectWidthRatio * usualWidth && fit.Misfit(whole) > leastGain)
            {
                TrySplit(fit, index, leastGain * BumpFit.Energy(whole), leastHeight);
            }
        }
    }

    private static void TrySplit(BumpFit fit, int index, double leastGain, double leastHeight)
    {
        Bump whole = fit.Bumps[index],
            half = whole with { Width = Math.Max(0.6 * whole.Width, BumpFit.LeastWidth), Height = 0.8 * whole.Height };
        double change =
            fit.Replace(index, half with { Center = whole.Center - (0.3 * whole.Width) })
            + fit.Add(half with { Center = whole.Center + (0.3 * whole.Width) });
        int added = fit.Bumps.Count - 1;
        for (int iteration = 0; iteration < SplitIterations; iteration++)
        {
            change += fit.Improve(index, widthIsFree: true) + fit.Improve(added, widthIsFree: true);
        }

        if (-change < leastGain || Math.Min(fit.Bumps[index].Height, fit.Bumps[added].Height) < leastHeight)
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
        1.4826 * Math.Sqrt(Stats.Median(Vectors.Product(residual, residual)));
}
