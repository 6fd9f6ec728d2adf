using System.Numerics;

namespace LimbSim.Analysis;

/// <summary>
/// The share of some drives' variance that bursts leave unexplained, with each burst's own width and with one width for
/// all.
/// </summary>
internal readonly record struct Unexplained(double FreeWidths, double OneWidth);

/// <summary>
/// Any smooth signal has bumps of a typical width. Bursts count only if they explain the drives clearly better than
/// they explain every one of a set of surrogates with the same spectrum and the same values.
/// </summary>
internal sealed record BurstEvidence(Unexplained Drives, Unexplained BestSurrogate)
{
    /// <summary>The best of 19 gives a one-sided test at 5%.</summary>
    public const int SurrogateCount = 19;

    /// <summary>The widths are tight if their interquartile range is at most this share of their median.</summary>
    public const double MostSpread = 0.25;

    public const int LeastBursts = 10;

    // Surrogates come out a little rougher than their source, so merely beating them is not enough.
    private const double MostUnexplainedRatio = 0.7;

    // Of the excerpt on which the comparison is made.
    private const int SamplesPerWidth = 10;
    private const int LeastSamples = 16;
    private const int MostSamples = 4096;

    // Narrower than this, a typical burst is a spike of noise at the fit's own limit.
    private const int LeastWidthSamples = 3;

    /// <summary>Null if the bursts are too few or too narrow to judge.</summary>
    public static BurstEvidence? Weigh(
        Recording even,
        BurstTiming timing,
        long seed,
        CancellationToken cancellationToken
    )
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
        if (drives.Length == 0)
        {
            return null;
        }

        Unexplained[] surrogates = Workers.Map(SurrogateCount, MeasureSurrogate);
        var best = new Unexplained(surrogates.Min(each => each.FreeWidths), surrogates.Min(each => each.OneWidth));
        return new(Measure(drives), best);

        Unexplained MeasureSurrogate(int index)
        {
            cancellationToken.ThrowIfCancellationRequested();
            var random = new RandomStream(seed, "burst-surrogates", index);
            return Measure([.. drives.Select(drive => Surrogate.Of(drive, random))]);
        }
    }

    public BurstVerdict Verdict(double spread)
    {
        if (spread <= MostSpread && Drives.OneWidth < MostUnexplainedRatio * BestSurrogate.OneWidth)
        {
            return BurstVerdict.Fixed;
        }

        return Drives.FreeWidths < MostUnexplainedRatio * BestSurrogate.FreeWidths
            ? BurstVerdict.Variable
            : BurstVerdict.None;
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

    private static Unexplained Measure(double[][] drives)
    {
        double total = drives.Sum(drive => Stats.Variance(drive) * drive.Length);
        BumpFit[] fits = [.. drives.Select(BurstSearch.Run)];
        double errorWithFreeWidths = fits.Sum(fit => fit.SquaredError);

        double[] widths = [.. fits.SelectMany(fit => fit.Bumps).Select(bump => bump.Width)];
        double commonWidth = widths.Length > 0 ? Stats.Median(widths) : 0;
        foreach (BumpFit fit in fits)
        {
            fit.SettleAtOneWidth(commonWidth);
        }

        double errorWithOneWidth = fits.Sum(fit => fit.SquaredError);
        return new(errorWithFreeWidths / total, errorWithOneWidth / total);
    }
}
