using System.Numerics;

namespace LimbSim.Analysis;

/// <summary>
/// The share of some drives' variance that bursts leave unexplained, with each burst's own width and with one width for
/// all.
/// </summary>
internal readonly record struct Unexplained(double FreeWidths, double OneWidth);

/// <summary>
/// Any smooth signal has bumps of a typical width. Bursts count only if they explain the drives clearly better than
/// they explain every one of a set of surrogates with the same baseline, and the same spectrum and values above it.
/// </summary>
internal sealed record BurstEvidence(Unexplained Drives, Unexplained BestSurrogate, BurstModel Model)
{
    /// <summary>The best of 19 gives a one-sided test at 5%.</summary>
    public const int SurrogateCount = 19;

    /// <summary>The widths are tight if their interquartile range is at most this share of their median.</summary>
    public const double MostSpread = 0.25;

    public const int LeastBursts = 10;

    // Of the excerpt on which the comparison is made.
    private const int SamplesPerWidth = 10;
    private const int LeastSamples = 16;
    private const int MostSamples = 4096;

    // Narrower than this, a typical burst is a spike of noise at the fit's own limit.
    private const int LeastWidthSamples = 3;

    // Planted bursts face fewer surrogates, to save time.
    private const int PlantedSurrogateCount = 9;

    /// <summary>Null if the bursts are too few or too narrow to judge.</summary>
    public static BurstEvidence? Weigh(
        Recording even,
        BurstTiming timing,
        BurstModel model,
        long seed,
        CancellationToken cancellationToken
    ) =>
        DrivesToJudge(even, timing) is { } drives
            ? Compare(drives, model, SurrogateCount, seed, cancellationToken)
            : null;

    /// <summary>
    /// Whether the test finds fixed bursts that are planted in place of the drives' own, under the same drift and all
    /// that those left unexplained.
    /// </summary>
    public static bool FindsPlanted(Recording even, BurstTiming timing, long seed, CancellationToken cancellationToken)
    {
        if (DrivesToJudge(even, timing) is not { } drives)
        {
            return false;
        }

        BumpFit[] fits = BurstModel.Full.Fit(drives, cancellationToken);
        double width = BumpFit.UsualWidth(fits);
        if (width == 0)
        {
            return false;
        }

        var random = new RandomStream(seed, "planted-bursts");
        double[][] planted = [.. fits.Select(fit => PlantedBursts.In(fit, width, random))];
        IEnumerable<Bump> found = BurstModel.Full.Fit(planted, cancellationToken).SelectMany(fit => fit.Bumps);
        double[] widths = Stats.Sorted([.. found.Select(bump => bump.Width)]);
        if (widths.Length < LeastBursts)
        {
            return false;
        }

        BurstEvidence evidence = Compare(planted, BurstModel.Full, PlantedSurrogateCount, seed, cancellationToken);
        return evidence.Reason(SpreadOf(widths)) == BurstReason.OneWidth;
    }

    /// <summary>The interquartile range over the median.</summary>
    public static double SpreadOf(double[] sorted) =>
        (Stats.Quantile(sorted, 0.75) - Stats.Quantile(sorted, 0.25)) / Stats.Quantile(sorted, 0.5);

    public BurstReason Reason(double spread)
    {
        if (spread <= MostSpread && Drives.OneWidth < Model.Margins.OneWidth * BestSurrogate.OneWidth)
        {
            return BurstReason.OneWidth;
        }

        return Drives.FreeWidths < Model.Margins.FreeWidths * BestSurrogate.FreeWidths
            ? BurstReason.WidthsDiffer
            : BurstReason.LikeNoise;
    }

    private static double[][]? DrivesToJudge(Recording even, BurstTiming timing)
    {
        if (timing.Bursts.Count < LeastBursts || timing.FwhmMs is not { } fwhmMs)
        {
            return null;
        }

        if (fwhmMs < 1000 * LeastWidthSamples * even.Clock.TypicalStepS())
        {
            return null;
        }

        double[][] drives = [.. Excerpt(even, timing, fwhmMs / 1000).Rows.Where(row => !Stats.IsFlat(row))];
        return drives.Length > 0 ? drives : null;
    }

    private static BurstEvidence Compare(
        double[][] drives,
        BurstModel model,
        int surrogateCount,
        long seed,
        CancellationToken cancellationToken
    )
    {
        BumpFit[] fits = model.Fit(drives, cancellationToken);
        double[][] baselines = [.. fits.Select(fit => fit.Baseline.ToArray())];
        double[][] aboveBaselines = [.. fits.Select(fit => Vectors.Combine([fit.Series, [.. fit.Baseline]], [1, -1]))];
        Unexplained[] surrogates = Workers.Map(surrogateCount, MeasureSurrogate);
        var best = new Unexplained(surrogates.Min(each => each.FreeWidths), surrogates.Min(each => each.OneWidth));
        return new(Measure(fits), best, model);

        Unexplained MeasureSurrogate(int index)
        {
            cancellationToken.ThrowIfCancellationRequested();
            var random = new RandomStream(seed, "burst-surrogates", index);
            double[][] series = [.. aboveBaselines.Select(above => Surrogate.Of(above, random))];
            foreach ((double[] surrogate, double[] baseline) in series.Zip(baselines))
            {
                Vectors.AddScaled(surrogate, baseline, 1);
            }

            return Measure(model.Fit(series, cancellationToken));
        }
    }

    /// <summary>The record, or a long one's stretch about its middle burst, in a power of two of samples.</summary>
    private static Recording Excerpt(Recording even, BurstTiming timing, double fwhmS)
    {
        Clock clock = even.Clock;
        double spanS = Math.Min(clock.EndS - clock.StartS, MostSamples * fwhmS / SamplesPerWidth);
        double middleS = Stats.Median([.. timing.Bursts.Select(burst => burst.PeakS)]);
        double startS = Math.Max(clock.StartS, Math.Min(middleS - (spanS / 2), clock.EndS - spanS));
        double wantedCount = Math.Clamp(spanS / fwhmS * SamplesPerWidth, LeastSamples, MostSamples);
        int count = (int)BitOperations.RoundUpToPowerOf2((uint)wantedCount);
        return DriveGrid.Averaged(even, Clock.Even(count, (count - 1) / spanS, startS));
    }

    /// <summary>Leaves the fits at one width.</summary>
    private static Unexplained Measure(BumpFit[] fits)
    {
        double total = fits.Sum(fit => Stats.Variance(fit.Series) * fit.Series.Length);
        double errorWithFreeWidths = fits.Sum(fit => fit.SquaredError);

        double commonWidth = BumpFit.UsualWidth(fits);
        foreach (BumpFit fit in fits)
        {
            fit.SettleAtOneWidth(commonWidth);
        }

        double errorWithOneWidth = fits.Sum(fit => fit.SquaredError);
        return new(errorWithFreeWidths / total, errorWithOneWidth / total);
    }
}
