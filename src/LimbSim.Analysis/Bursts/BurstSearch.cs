namespace LimbSim.Analysis;

/// <summary>
/// Finds the bursts in drives. Every scale comes from the drives themselves: nothing here knows a width in advance. The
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

    // A supple baseline takes a little from each burst's tails, so one whose floor hardly moves is made stiffer.
    private const double SteadyShareOfLeastHeight = 0.2;
    private const double SteadyStiffening = 3;

    private const int FloorRounds = 3;
    private const int PruningRounds = 2;

    // Long lags are tried in steps of about this fraction of themselves.
    private const int StepsInLag = 16;

    // Of Gaussian noise: its standard deviation over its median size.
    private const double DeviationPerMedianSize = 1.4826;

    /// <summary>The raised cosines, on a steady baseline, in each channel of an evenly sampled recording.</summary>
    public static Bump[][] InEach(Recording drives, CancellationToken cancellationToken) =>
        BumpsOf(Plain(drives.Rows, cancellationToken));

    public static Bump[][] BumpsOf(BumpFit[] fits) => [.. fits.Select(fit => fit.Bumps.ToArray())];

    /// <summary>Raised cosines on steady baselines.</summary>
    public static BumpFit[] Plain(double[][] drives, CancellationToken cancellationToken) =>
        Workers.Map(drives.Length, drive =>
        {
            cancellationToken.ThrowIfCancellationRequested();
            return OnSteadyBaseline(drives[drive]);
        });

    /// <summary>Bumps of one form, which is learnt from all the drives, on baselines that may drift.</summary>
    public static BumpFit[] Full(double[][] drives, CancellationToken cancellationToken) =>
        OfOneForm(drives, weighsNoise: false, cancellationToken);

    /// <summary>
    /// As <see cref="Full"/>, but a sample counts for less where the noise is greater. Otherwise a bump clings to the
    /// noise on its peak, and reads narrow. It is of no use to the verdict, as it evens the widths in surrogates too.
    /// </summary>
    public static BumpFit[] Weighted(double[][] drives, CancellationToken cancellationToken) =>
        OfOneForm(drives, weighsNoise: true, cancellationToken);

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

    private static bool CanHoldBursts(double[] drive) => drive.Length >= LeastSamples && !Stats.IsFlat(drive);

    private static BumpFit[] OfOneForm(double[][] drives, bool weighsNoise, CancellationToken cancellationToken)
    {
        int usualLength = UsualLengthAboveDrift(drives);
        BumpFit[] fits = Workers.Map(drives.Length, drive =>
        {
            cancellationToken.ThrowIfCancellationRequested();
            return OnDriftingBaseline(drives[drive], usualLength, weighsNoise);
        });
        FormLearning.Run(fits, cancellationToken);
        return fits;
    }

    private static BumpFit OnSteadyBaseline(double[] drive)
    {
        if (!CanHoldBursts(drive))
        {
            return new(drive, Stats.Mean(drive));
        }

        (BumpFit fit, double leastHeight) = Start(drive, new double[drive.Length], CorrelationLength(drive));
        fit.Settle(widthsAreFree: true);
        BumpSplitting.SplitMerged(fit, leastHeight);
        Prune(fit, leastHeight, fullWidth: 0);
        fit.Settle(widthsAreFree: true);
        return fit;
    }

    private static BumpFit OnDriftingBaseline(double[] drive, int usualLength, bool weighsNoise)
    {
        if (!CanHoldBursts(drive))
        {
            return new(drive, Stats.Mean(drive));
        }

        // Noise shortens a drive's own correlation, and the baseline would then follow the noise.
        int length = Math.Max(usualLength, CorrelationLength(Drift.Above(drive, usualLength)));
        double[] floor = Drift.Floor(drive, length);
        (BumpFit fit, double leastHeight) = Start(drive, floor, length);
        if (weighsNoise)
        {
            fit.Weigh(Precisions(fit, length, top: leastHeight / LeastHeightShare));
        }

        bool isSteady = Stats.StandardDeviation(floor) < SteadyShareOfLeastHeight * leastHeight;
        double width = WidthOfMostEnergy(fit) * (isSteady ? SteadyStiffening : 1);
        fit.DriftsUnderWidth = width > 0 ? width : null;
        fit.Settle(widthsAreFree: true);
        BumpSplitting.SplitMerged(fit, leastHeight);

        // Noise that was fitted as bumps is missing from the residual until they are pruned.
        for (int round = 0; round < PruningRounds; round++)
        {
            Prune(fit, leastHeight, WidthOfMostEnergy(fit));
        }

        fit.Settle(widthsAreFree: true);
        return fit;
    }

    /// <summary>
    /// The noise is what smoothing removes, and the heights are smoothed twice as much, to be free of it.
    /// </summary>
    private static double[] Precisions(BumpFit fit, int length, double top)
    {
        double[] noise = Vectors.Combine([fit.Series, Smoothed(fit.Series, length)], [1, -1]);
        double[] above = Vectors.Combine([Smoothed(fit.Series, 2 * length), [.. fit.Baseline]], [1, -1]);
        double[] heights = Array.ConvertAll(above, height => Math.Max(0, height));
        return Array.ConvertAll(heights, NoiseGrowth.Of(heights, noise, top).PrecisionAt);
    }

    private static double[] Smoothed(double[] series, int samples) =>
        Fir.Filtered(Fir.TaperedAverage(samples, taperShare: 1), series);

    /// <summary>
    /// The median over drives of the correlation length above the floor. Drift lengthens it, and the floor's stiffness
    /// depends on it, so the two are found by turns.
    /// </summary>
    private static int UsualLengthAboveDrift(double[][] drives)
    {
        double[][] lively = [.. drives.Where(CanHoldBursts)];
        if (lively.Length == 0)
        {
            return 0;
        }

        int length = MedianLength(lively);
        for (int round = 0; round < FloorRounds; round++)
        {
            length = MedianLength(lively.Select(drive => Drift.Above(drive, length)));
        }

        return length;

        static int MedianLength(IEnumerable<double[]> rows) =>
            (int)Stats.Median([.. rows.Select(row => (double)CorrelationLength(row))]);
    }

    /// <summary>A bump at each peak of the drive above a floor, smoothed over so many samples.</summary>
    private static (BumpFit Fit, double LeastHeight) Start(double[] drive, double[] floor, int smoothingSamples)
    {
        double[] above = Vectors.Combine([drive, floor], [1, -1]);
        double[] smooth = Smoothed(above, smoothingSamples);
        (double rest, double top) = Levels(smooth);
        double leastHeight = LeastHeightShare * (top - rest);
        var fit = new BumpFit(drive, Vectors.Shifted(floor, rest));
        foreach (Bump peak in BumpPeaks.In(Vectors.Shifted(smooth, -rest), leastHeight))
        {
            fit.Add(peak);
        }

        return (fit, leastHeight);
    }

    /// <summary>
    /// The median width by energy, which a crowd of small bumps does not move; zero if there are none.
    /// </summary>
    private static double WidthOfMostEnergy(BumpFit fit)
    {
        double left = fit.Bumps.Sum(fit.Energy) / 2;
        foreach (Bump bump in fit.Bumps.OrderBy(bump => bump.Width))
        {
            left -= fit.Energy(bump);
            if (left <= 0)
            {
                return bump.Width;
            }
        }

        return 0;
    }

    /// <summary>Where bursts are so rare that even the top quantile is at rest, the top is the maximum.</summary>
    private static (double Baseline, double Top) Levels(double[] smooth)
    {
        double[] sorted = Stats.Sorted(smooth);
        double baseline = Stats.Quantile(sorted, BaselineQuantile);
        double top = Stats.Quantile(sorted, TopQuantile);
        return (baseline, top > baseline ? top : sorted[^1]);
    }

    /// <summary>
    /// Removes what is too low, or too near the noise. Noise makes narrow bumps, so one that is narrower than the full
    /// width needs the energy that the least bump of that width has.
    /// </summary>
    private static void Prune(BumpFit fit, double leastHeight, double fullWidth)
    {
        double bar = Math.Max(leastHeight, LeastHeightOverNoise * RobustDeviation(fit.Residual));
        for (int index = fit.Bumps.Count - 1; index >= 0; index--)
        {
            Bump bump = fit.Bumps[index];
            if (bump.Height < bar * Math.Sqrt(Math.Max(1, fullWidth / bump.Width)))
            {
                fit.RemoveAt(index);
            }
        }
    }

    /// <summary>The standard deviation that Gaussian noise with this median size would have.</summary>
    private static double RobustDeviation(ReadOnlySpan<double> residual) =>
        DeviationPerMedianSize * Math.Sqrt(Stats.Median(Vectors.Product(residual, residual)));
}
