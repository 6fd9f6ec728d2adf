namespace LimbSim.Analysis;

/// <summary>
/// Bursts that overlap show no dip, and are first taken for one wide burst. This tries such a one as two.
/// </summary>
internal static class BumpSplitting
{
    // A burst this much wider than the median may be two, if two remove this many times the usual misfit.
    private const double SuspectWidthRatio = 1.25;
    private const double LeastSplitGain = 3;
    private const double LeastMisfit = 0.001;

    // Where the two halves of a split burst start, as shares of its own width and height.
    private const double HalfOffsetShare = 0.3;
    private const double HalfWidthShare = 0.6;
    private const double HalfHeightShare = 0.8;
    private const int SplitIterations = 8;

    public static void SplitMerged(BumpFit fit, double leastHeight)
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
                TrySplit(fit, index, leastGainShare * fit.WeightedEnergy(whole), leastHeight);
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
}
