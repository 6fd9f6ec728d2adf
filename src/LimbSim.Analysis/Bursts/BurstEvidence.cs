namespace LimbSim.Analysis;

/// <summary>
/// Any smooth signal has bumps of a typical width. Bursts count only if they stand out from those of a set of
/// surrogates with the same baseline, and the same spectrum and values above it.
/// </summary>
internal sealed class BurstEvidence
{
    /// <summary>The best of 19 gives a one-sided test at 5%.</summary>
    public const int SurrogateCount = 19;

    public const int LeastBursts = 10;

    // The widths are tight if their interquartile range is at most this share of their median.
    private const double MostSpread = 0.25;

    // Widths are alike if their scatter is under this share of the median surrogate's.
    private const double MostRelativeScatter = 0.6;

    // Noise spreads the widths of fixed bursts too. A spread up to the first is put down to noise if one width fits
    // nearly as well as free widths: the relative scatter times the ratio of their errors must be under the second.
    private const double MostSpreadInNoise = 0.5;
    private const double MostScatterTimesCost = 0.7;

    // The logarithm of the scatter of n widths has a standard error of about 1.2 / √n, and must stand out by three.
    private const double LeastLogScatterGapOfOne = 3.6;

    private const int Plantings = 3;

    private readonly BurstModel model;
    private readonly long seed;
    private readonly BumpFit[] fits;
    private readonly FitMeasures measures;
    private readonly FitMeasures[] surrogates;

    private BurstEvidence(double[][] drives, BurstModel model, long seed, CancellationToken cancellationToken)
    {
        this.model = model;
        this.seed = seed;
        fits = model.Fit(drives, cancellationToken);
        surrogates = Workers.Map(SurrogateCount, index => MeasureSurrogate(index, cancellationToken));
        measures = FitMeasures.Of(fits);
    }

    public Unexplained Drives => measures.Unexplained;

    public Unexplained BestSurrogate =>
        new(surrogates.Min(each => each.Unexplained.FreeWidths), surrogates.Min(each => each.Unexplained.OneWidth));

    /// <summary>The scatter of the drives' widths over that of the median surrogate's.</summary>
    public double RelativeScatter => measures.Scatter / UsualSurrogateScatter;

    private double UsualSurrogateScatter => MedianOfSurrogates(each => each.Scatter);

    private double LeastSurrogateScatter => surrogates.Min(each => each.Scatter);

    /// <summary>Null if the bursts are too few or too narrow to judge.</summary>
    public static BurstEvidence? Weigh(
        Recording even,
        BurstTiming timing,
        BurstModel model,
        long seed,
        CancellationToken cancellationToken
    )
    {
        double[][] drives = Excerpt.Of(even, timing);
        return drives.Length > 0 ? new(drives, model, seed, cancellationToken) : null;
    }

    /// <summary>The spread is that of the widths in the whole record.</summary>
    public BurstReason Reason(double spread)
    {
        if (spread <= MostSpread && Drives.OneWidth < model.Margins.OneWidth * BestSurrogate.OneWidth)
        {
            return BurstReason.OneWidth;
        }

        if (Drives.FreeWidths < model.Margins.FreeWidths * BestSurrogate.FreeWidths)
        {
            return BurstReason.WidthsDiffer;
        }

        bool isFitWell = Drives.OneWidth < MedianOfSurrogates(each => each.Unexplained.OneWidth);
        return model.AsksForGenerator && isFitWell && AreAlike(measures) && DifferLittle(measures, spread)
            ? BurstReason.OneWidth
            : BurstReason.LikeNoise;
    }

    /// <summary>
    /// For drives that were found like noise: whether fixed bursts would have been found. Not if the drives beat every
    /// surrogate, though by too little, for that is just how fixed bursts look when they are missed.
    /// </summary>
    public bool CouldShowBursts(CancellationToken cancellationToken)
    {
        bool hintsAtBursts = Drives.OneWidth < BestSurrogate.OneWidth || measures.Scatter < LeastSurrogateScatter;
        return !hintsAtBursts && Enumerable.Range(0, Plantings).All(index => FindsPlanted(index, cancellationToken));
    }

    /// <summary>
    /// Planted bursts face the drives' own surrogates, since the scatter of a random signal's widths depends little on
    /// its spectrum.
    /// </summary>
    private bool FindsPlanted(int planting, CancellationToken cancellationToken)
    {
        var random = new RandomStream(seed, "planted-bursts", planting);
        double width = BumpFit.UsualWidth(fits);
        double[][] drives = [.. fits.Select(fit => PlantedBursts.In(fit, width, random))];
        FitMeasures planted = FitMeasures.Of(model.Fit(drives, cancellationToken));
        return AreAlike(planted) && DifferLittle(planted, WidthScatter.Spread(planted.Widths));
    }

    /// <summary>Whether the widths are more alike than any surrogate's, and far more than the median one's.</summary>
    private bool AreAlike(FitMeasures judged)
    {
        double chanceShare = Math.Exp(-LeastLogScatterGapOfOne / Math.Sqrt(judged.Widths.Length));
        double mostScatter = Math.Min(MostRelativeScatter, chanceShare) * UsualSurrogateScatter;
        return double.IsFinite(mostScatter) && judged.Scatter < Math.Min(mostScatter, LeastSurrogateScatter);
    }

    /// <summary>Whether the spread is small, or noise accounts for it.</summary>
    private bool DifferLittle(FitMeasures judged, double spread)
    {
        double costOfOneWidth = judged.Unexplained.OneWidth / judged.Unexplained.FreeWidths;
        bool isNoise = costOfOneWidth * judged.Scatter < MostScatterTimesCost * UsualSurrogateScatter;
        return spread <= (isNoise ? MostSpreadInNoise : MostSpread);
    }

    private double MedianOfSurrogates(Func<FitMeasures, double> measure) =>
        surrogates.Select(measure).Order().ElementAt(SurrogateCount / 2);

    private FitMeasures MeasureSurrogate(int index, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        var random = new RandomStream(seed, "burst-surrogates", index);
        return FitMeasures.Of(model.Fit([.. fits.Select(fit => SurrogateOf(fit, random))], cancellationToken));
    }

    private static double[] SurrogateOf(BumpFit fit, RandomStream random)
    {
        double[] surrogate = Surrogate.Of(Vectors.Combine([fit.Series, [.. fit.Baseline]], [1, -1]), random);
        Vectors.AddScaled(surrogate, fit.Baseline, 1);
        return surrogate;
    }
}
