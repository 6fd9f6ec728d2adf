namespace LimbSim.Analysis;

/// <summary>
/// Our rule. A combination of muscles that cancels every synergy holds only noise, and forgets itself as soon as noise
/// does; one that holds a drive is still like itself then. Counting the second kind needs no fit, no model of the
/// noise's size, and only one muscle to spare. The derivation is in docs/rank.md.
/// </summary>
internal static class PersistenceRule
{
    public const string Description =
        "the number of independent combinations of muscles whose autocorrelation outlasts that of the noise";

    // Variances, as shares of one muscle's. Without noise to hide it, the least distortion would persist and be
    // counted.
    private const double NegligibleVariance = 1e-3;
    private const double SubstantialVariance = 0.1;
    private const double ClearVarianceRatio = 100;

    // Shares of the highest autocorrelation, which stands for a pure drive: at a half, a combination is as much drive
    // as noise.
    private const double LeastPersistence = 0.5;
    private const double LeastGap = 0.25;

    // At the shorter lag more of the noise is left, so a wider gap is asked for.
    private const double LeastGapUnsmoothed = 1.0 / 3;

    private const double ForgottenAutocorrelation = 0.1;
    private const int SmoothingsInHalfLife = 3;

    // The record must be so many times as long as a lag.
    private const int LeastLagsInRecord = 4;
    private const int LeastLagsPerDimension = 4;

    // An envelope's standard deviation over its mean.
    private const double LeastModulation = 0.3;

    public static int Choose(RankSearch search)
    {
        (int? count, string whyNot) = Count(search.Envelopes);
        if (count is not { } rank)
        {
            return search.DeferToFit("persistence", whyNot);
        }

        if (rank == search.Envelopes.MuscleCount && rank > 1)
        {
            WarnIfUnmodulated(search, rank);
        }

        return rank;
    }

    /// <summary>The count, or else null and the reason why there is none.</summary>
    public static (int? Rank, string WhyNot) Count(Envelopes envelopes)
    {
        var axes = new PrincipalAxes(Correlations.Standardized(envelopes.Data.Rows));
        int dimension = axes.Variances.Count(variance => variance > NegligibleVariance);
        if (dimension <= 1)
        {
            return (1, "");
        }

        // Both time scales come from the data, so the rule needs no rate and no knowledge of the filters.
        double[][] whitened = axes.Whitened(dimension);
        int mostLag = envelopes.SampleCount / LeastLagsInRecord;
        int halfLife = HalfLife(whitened[0], mostLag);
        int noiseLag = NoiseLag(whitened, mostLag);
        bool areDrivesSmooth = halfLife >= SmoothingsInHalfLife;
        if (areDrivesSmooth && noiseLag < halfLife)
        {
            return CountPersistent(whitened, noiseLag, window: halfLife / SmoothingsInHalfLife);
        }

        // With no combination faster than the drives, either all of them are drives or the noise is as slow as they
        // are.
        double weakest = axes.Variances[dimension - 1];
        bool areAllDrives = weakest > SubstantialVariance && areDrivesSmooth && IsLongEnough(whitened, halfLife);
        bool hasDroppedAxis = dimension < Math.Min(axes.Variances.Length, mostLag);
        bool isNoiseFree = hasDroppedAxis && weakest > ClearVarianceRatio * axes.Variances[dimension];
        return (areAllDrives || isNoiseFree ? dimension : null, "the noise is no faster than the drives");
    }

    /// <summary>In samples. It is counted from lag 1, to ignore white noise.</summary>
    private static int HalfLife(double[] series, int mostLag) =>
        SlowDirections.LagBelow(series, SlowDirections.Autocorrelation(series, 1) / 2, mostLag);

    /// <summary>The samples in which the fastest combination forgets itself.</summary>
    private static int NoiseLag(double[][] whitened, int mostLag)
    {
        double[] fastest = Vectors.Combine(whitened, SlowDirections.Of(whitened, 1).Directions[^1]);
        return SlowDirections.LagBelow(fastest, ForgottenAutocorrelation, mostLag);
    }

    private static (int? Rank, string WhyNot) CountPersistent(double[][] whitened, int noiseLag, int window)
    {
        if (!IsLongEnough(whitened, SmoothedNoiseLag(noiseLag, window)))
        {
            return (null, "the record is too short");
        }

        // Smoothing lifts weak drives out of the noise but blurs brief ones, so the series are also judged as they are.
        int smoothedCount = ClearCount(whitened, noiseLag, window, LeastGap);
        int unsmoothedCount = ClearCount(whitened, noiseLag, window: 1, LeastGapUnsmoothed);
        int rank = Math.Max(smoothedCount, unsmoothedCount);
        return (rank > 0 ? rank : null, "no clear gap parts the drives from the noise");
    }

    /// <summary>The number of persistent combinations; 0 unless a gap parts them from the rest.</summary>
    private static int ClearCount(double[][] whitened, int noiseLag, int window, double leastGap)
    {
        var smoothed = new PrincipalAxes([.. whitened.Select(series => MovingSums(series, window))]);
        double[][] rewhitened = smoothed.Whitened(smoothed.Dimension);
        double[] persistence = SlowDirections.Of(rewhitened, SmoothedNoiseLag(noiseLag, window)).Autocorrelations;
        int count = persistence.Count(each => each > LeastPersistence * persistence[0]);
        if (count == 0 || count == persistence.Length)
        {
            return 0;
        }

        double gap = persistence[count - 1] - persistence[count];
        return gap > leastGap * persistence[0] ? count : 0;
    }

    /// <summary>A window lengthens the noise's memory.</summary>
    private static int SmoothedNoiseLag(int noiseLag, int window) => noiseLag + window - 1;

    private static bool IsLongEnough(double[][] series, int lag) =>
        series[0].Length / lag >= LeastLagsPerDimension * series.Length;

    /// <summary>Smoothed noise alone also looks like as many drives as there are muscles.</summary>
    private static void WarnIfUnmodulated(RankSearch search, int dimension)
    {
        int steadyMuscles = search.Envelopes.Data.Rows.Count(row =>
            Stats.StandardDeviation(row) < LeastModulation * Stats.Mean(row)
        );
        if (steadyMuscles > dimension / 2)
        {
            search.Warnings.Add(
                Invariant(
                    $"The channels show no grouping into fewer than {dimension} synergies, "
                        + $"and most hardly rise or fall, as with smoothed noise. Check that they hold EMG."
                )
            );
        }
    }

    private static double[] MovingSums(double[] series, int window)
    {
        var sums = new double[series.Length - window + 1];
        sums[0] = Vectors.Sum(series.AsSpan(0, window));
        for (int i = 1; i < sums.Length; i++)
        {
            sums[i] = sums[i - 1] + series[i + window - 1] - series[i - 1];
        }

        return sums;
    }
}
