using System.Numerics;

namespace LimbSim.Analysis;

/// <summary>The share of some drives' variance that bursts leave unexplained, with each burst's own width and with one width for all.</summary>
internal readonly record struct Unexplained(double FreeWidths, double OneWidth);

/// <summary>
/// Any smooth signal has bumps of a typical width. Bursts count only if they explain the drives clearly better than they explain
/// every one of a set of surrogates with the same spectrum and the same values.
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
    private const int SamplesPerWidth = 10,
        MostSamples = 4096;

    // Narrower than this, a typical burst is a spike of noise at the fit's own limit.
    private const int LeastWidthSamples = 3;

    public static BurstEvidence? Weigh(
        Recording even,
        BurstTiming timing,
        long seed,
        CancellationToken cancellationToken
    )
    {
        if (
            timing.Bursts.Count < LeastBursts
            || timing.FwhmMs is not { } fwhmMs
            || fwhmMs < 1000 * LeastWidthSamples * even.Clock.TypicalStepS()
        )
        {
            return null;
        }

        double[][] drives = [.. Excerpt(even, timing, fwhmMs / 1000).Rows.Where(row => !Stats.IsFlat(row))];
        if (drives.Length == 0)
        {
            return null;
        }

        Unexplained[] surrogates = Workers.Map(SurrogateCount, index =>
        {
            cancellationToken.ThrowIfCancellationRequested();
            var random = new RandomStream(seed, "burst-surrogates", index);
            return Measure([.. drives.Select(drive => Surrogate.Of(drive, random))]);
        });
        return new(
            Measure(drives),
            new(surrogates.Min(each => each.FreeWidths), surrogates.Min(each => each.OneWidth))
        );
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
        int count = (int)
            BitOperations.RoundUpToPowerOf2((uint)Math.Clamp(spanS / fwhmS * SamplesPerWidth, 16, MostSamples));
        return DriveGrid.Averaged(even, Clock.Even(count, (count - 1) / spanS, startS));
    }

    private static Unexplained Measure(double[][] drives)
    {
        BumpFit[] fits = [.. drives.Select(BurstSearch.Run)];
        double total = drives.Sum(drive => Stats.Variance(drive) * drive.Length),
            free = fits.Sum(fit => fit.SquaredError);
        double width = Stats.Median([.. fits.SelectMany(fit => fit.Bumps).Select(bump => bump.Width).DefaultIfEmpty()]);
        foreach (BumpFit fit in fits)
        {
            for (int index = 0; index < fit.Bumps.Count; index++)
            {
                fit.Replace(index, fit.Bumps[index] with { Width = width });
            }

            fit.Settle(widthsAreFree: false);
        }

        return new(free / total, fits.Sum(fit => fit.SquaredError) / total);
    }
}
