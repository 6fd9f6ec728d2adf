using MathNet.Numerics.Distributions;

namespace LimbSim.Analysis;

/// <summary>
/// The bursts in some drives, found by fitting raised cosines whose times, widths and heights are all continuous.
/// </summary>
public sealed class BurstTiming
{
    private const double Confidence = 0.95;

    private readonly Lazy<BurstEvidence?> evidence;

    private BurstTiming(Burst[] bursts, Func<BurstTiming, BurstEvidence?> weigh)
    {
        Bursts = bursts;
        evidence = new(() => weigh(this));
        double[] widthsMs = Stats.Sorted([.. bursts.Select(burst => burst.FwhmMs)]);
        if (widthsMs.Length > 0)
        {
            FwhmMs = Stats.Quantile(widthsMs, 0.5);
            Spread = (Stats.Quantile(widthsMs, 0.75) - Stats.Quantile(widthsMs, 0.25)) / FwhmMs;
            IntervalMs = MedianInterval(widthsMs);
        }
    }

    /// <summary>Every burst, by synergy and then by time.</summary>
    public IReadOnlyList<Burst> Bursts { get; }

    /// <summary>
    /// The typical width: the median of the bursts' full widths at half maximum. Null if there are no bursts.
    /// </summary>
    public double? FwhmMs { get; }

    /// <summary>
    /// A 95% confidence interval for that median; null if there are too few bursts. It does not include the bias of
    /// smoothing.
    /// </summary>
    public (double Low, double High)? IntervalMs { get; }

    /// <summary>The widths' interquartile range as a share of their median.</summary>
    public double? Spread { get; }

    /// <summary>
    /// Whether the bursts are more than a smooth random signal would give. It is worked out when first read.
    /// </summary>
    public BurstVerdict Verdict => Evidence?.Verdict(Spread ?? 0) ?? BurstVerdict.None;

    /// <summary>The comparison with surrogates; null if there are too few bursts to make it.</summary>
    internal BurstEvidence? Evidence => evidence.Value;

    /// <summary>
    /// Times the bursts in each channel of <paramref name="drives"/>. Without a clock in seconds it finds none.
    /// </summary>
    /// <param name="drives">Signals whose bursts point up.</param>
    /// <param name="seed">The seed of the surrogate data behind the verdict.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public static BurstTiming Of(Recording drives, long seed = 1, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(drives);
        if (!drives.Clock.IsInSeconds)
        {
            return new([], _ => null);
        }

        Recording even = DriveGrid.Even(drives);
        return OfBumps(even, BurstSearch.InEach(even, cancellationToken), seed, cancellationToken);
    }

    /// <summary>From the bumps that were found in each channel of an evenly sampled recording.</summary>
    internal static BurstTiming OfBumps(Recording even, Bump[][] bumps, long seed, CancellationToken cancellationToken)
    {
        double stepS = even.Clock.TypicalStepS();
        var bursts = new List<Burst>();
        for (int drive = 0; drive < bumps.Length; drive++)
        {
            bursts.AddRange(Bump.ToBursts(bumps[drive], drive, even.Clock, toSeconds: samples => samples * stepS));
        }

        return new([.. bursts], timing => BurstEvidence.Weigh(even, timing, seed, cancellationToken));
    }

    /// <summary>Bursts from another fit to the same data, with the evidence of this one.</summary>
    internal BurstTiming With(Burst[] bursts) => new(bursts, _ => Evidence);

    /// <summary>The sign test's interval, which assumes nothing about the values' distribution.</summary>
    private static (double Low, double High)? MedianInterval(double[] sorted)
    {
        // The interval runs from the kth value to the kth from the end. It misses on one side if fewer than k values
        // fall on that side of the true median.
        double mostChanceOnOneSide = (1 - Confidence) / 2;
        int k = 0;
        while (k < sorted.Length / 2 && Binomial.CDF(0.5, sorted.Length, k) <= mostChanceOnOneSide)
        {
            k++;
        }

        return k > 0 ? (sorted[k - 1], sorted[^k]) : null;
    }
}
