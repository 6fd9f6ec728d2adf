using MathNet.Numerics.Distributions;

namespace LimbSim.Analysis;

/// <summary>
/// The bursts in some drives, found by fitting pulses of one learnt form, whose times, widths and heights are all
/// continuous, on a baseline that may drift.
/// </summary>
public sealed class BurstTiming
{
    private const double Confidence = 0.95;

    private readonly Trial trial;
    private readonly Lazy<BurstEvidence?> evidence;
    private readonly Lazy<bool> couldShowBursts;
    private readonly Lazy<double?> periodicity;

    private BurstTiming(Burst[] bursts, Trial trial)
    {
        Bursts = bursts;
        this.trial = trial;
        evidence = new(() => BurstEvidence.Weigh(trial.Even, this, trial.Model, trial.Seed, trial.Cancellation));
        couldShowBursts = new(() => Evidence?.CouldShowBursts(trial.Cancellation) == true);
        periodicity = new(() => Analysis.Periodicity.Of(trial.Even.Rows));
        Irregularity = Rhythm.Irregularity(bursts);
        double[] widthsMs = Stats.Sorted([.. bursts.Select(burst => burst.FwhmMs)]);
        if (widthsMs.Length > 0)
        {
            FwhmMs = Stats.Quantile(widthsMs, 0.5);
            Spread = WidthScatter.Spread(widthsMs);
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
    /// Whether the bursts are more than a smooth random signal or a steady rhythm would give. It is worked out when
    /// first read.
    /// </summary>
    public BurstVerdict Verdict =>
        Reason switch
        {
            BurstReason.OneWidth => BurstVerdict.Fixed,
            BurstReason.WidthsDiffer => BurstVerdict.Variable,
            _ => BurstVerdict.None,
        };

    /// <summary>Why that is the verdict.</summary>
    public BurstReason Reason
    {
        get
        {
            if (Evidence is null)
            {
                return IsFixedByModel ? BurstReason.FixedByModel : BurstReason.TooFew;
            }

            bool isRhythm = trial.Model.AsksForGenerator && Rhythm.IsSteady(Irregularity, Periodicity);
            return isRhythm ? BurstReason.SteadyRhythm : Evidence.Reason(Spread ?? 0);
        }
    }

    /// <summary>
    /// Whether the record could have shown fixed bursts: it did show bursts, or it shows no hint of them and fixed ones
    /// planted under its own noise and drift were found every time. If not, a verdict of none says nothing about the
    /// drives. A steady rhythm never could.
    /// </summary>
    public bool CouldShowBursts =>
        Reason == BurstReason.LikeNoise ? couldShowBursts.Value : Verdict != BurstVerdict.None;

    /// <summary>See <see cref="Rhythm.Irregularity"/>.</summary>
    internal double? Irregularity { get; }

    /// <summary>See <see cref="Analysis.Periodicity"/>.</summary>
    internal double? Periodicity => periodicity.Value;

    /// <summary>The comparison with surrogates; null if there are too few bursts to make it.</summary>
    internal BurstEvidence? Evidence => evidence.Value;

    private bool IsFixedByModel { get; init; }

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
            return new([], new(drives, seed, BurstModel.Full, cancellationToken));
        }

        Recording even = DriveGrid.Even(drives);
        Bump[][] bumps = BurstSearch.BumpsOf(BurstSearch.Weighted(even.Rows, cancellationToken));
        return new(BurstsOf(even, bumps), new(even, seed, BurstModel.Full, cancellationToken));
    }

    /// <summary>
    /// From the bumps that <see cref="BurstSearch.InEach"/> found. The verdict is for a method that would fit pulses:
    /// it asks only whether pulses on a steady baseline describe the drives, which they may do in a rhythm too.
    /// </summary>
    internal static BurstTiming OfBumps(
        Recording even,
        Bump[][] bumps,
        long seed,
        CancellationToken cancellationToken
    ) => new(BurstsOf(even, bumps), new(even, seed, BurstModel.Plain, cancellationToken));

    /// <summary>No bursts, for drives whose form the model has fixed.</summary>
    internal static BurstTiming NotSought(Recording drives) =>
        new([], new(drives, Seed: 0, BurstModel.Full, CancellationToken.None)) { IsFixedByModel = true };

    /// <summary>Bursts from another fit to the same data. Their verdict is the full one, on these drives.</summary>
    internal BurstTiming With(Burst[] bursts) => new(bursts, trial with { Model = BurstModel.Full });

    private static Burst[] BurstsOf(Recording even, Bump[][] bumps)
    {
        double stepS = even.Clock.TypicalStepS();
        var bursts = new List<Burst>();
        for (int drive = 0; drive < bumps.Length; drive++)
        {
            bursts.AddRange(Bump.ToBursts(bumps[drive], drive, even.Clock, toSeconds: samples => samples * stepS));
        }

        return [.. bursts];
    }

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

    /// <summary>What the verdict needs, kept until it is asked for.</summary>
    private sealed record Trial(Recording Even, long Seed, BurstModel Model, CancellationToken Cancellation);
}
