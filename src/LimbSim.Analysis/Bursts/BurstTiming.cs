using MathNet.Numerics.Distributions;

namespace LimbSim.Analysis;

/// <summary>Whether drives are made of bursts, and of one width.</summary>
public enum BurstVerdict
{
    /// <summary>Bursts explain the drives no better than they explain smooth random signals, so no width should be quoted.</summary>
    None,

    /// <summary>The drives are made of bursts, whose widths differ.</summary>
    Variable,

    /// <summary>The drives are made of bursts of about one width.</summary>
    Fixed,
}

/// <summary>The bursts in some drives, found by fitting raised cosines whose times, widths and heights are all continuous.</summary>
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

            // The sign test's interval, which assumes nothing about the widths' distribution.
            int outside = Enumerable
                .Range(0, widthsMs.Length / 2)
                .TakeWhile(below => Binomial.CDF(0.5, widthsMs.Length, below) <= (1 - Confidence) / 2)
                .Count();
            IntervalMs = outside > 0 ? (widthsMs[outside - 1], widthsMs[^outside]) : null;
        }
    }

    /// <summary>Every burst, by synergy and then by time.</summary>
    public IReadOnlyList<Burst> Bursts { get; }

    /// <summary>The typical width: the median of the bursts' full widths at half maximum. Null if there are no bursts.</summary>
    public double? FwhmMs { get; }

    /// <summary>A 95% confidence interval for that median; null if there are too few bursts. It does not include the bias of smoothing.</summary>
    public (double Low, double High)? IntervalMs { get; }

    /// <summary>The widths' interquartile range as a share of their median.</summary>
    public double? Spread { get; }

    /// <summary>Whether the bursts are more than a smooth random signal would give. It is worked out when first read.</summary>
    public BurstVerdict Verdict => Evidence?.Verdict(Spread ?? 0) ?? BurstVerdict.None;

    /// <summary>The comparison with surrogates; null if there are too few bursts to make it.</summary>
    internal BurstEvidence? Evidence => evidence.Value;

    /// <summary>Times the bursts in each channel of <paramref name="drives"/>. Without a clock in seconds it finds none.</summary>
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
        double stepS = even.Clock.TypicalStepS();
        Burst[][] bursts = Workers.Map(even.Rows.Length, drive =>
        {
            cancellationToken.ThrowIfCancellationRequested();
            return BurstSearch
                .Run(even.Rows[drive])
                .Bumps.Where(bump =>
                    bump.Center >= bump.Width / 2 && bump.Center <= even.Clock.Count - 1 - (bump.Width / 2)
                )
                .OrderBy(bump => bump.Center)
                .Select(bump => new Burst(
                    drive,
                    even.Clock.StartS + (bump.Center * stepS),
                    1000 * bump.Width * stepS,
                    bump.Height
                ))
                .ToArray();
        });
        return new([.. bursts.SelectMany(ofDrive => ofDrive)], timing =>
            BurstEvidence.Weigh(even, timing, seed, cancellationToken)
        );
    }

    /// <summary>Bursts from another fit to the same data, with the evidence of this one.</summary>
    internal BurstTiming With(Burst[] bursts) => new(bursts, _ => Evidence);
}
