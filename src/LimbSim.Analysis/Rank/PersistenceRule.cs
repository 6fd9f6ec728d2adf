namespace LimbSim.Analysis;

/// <summary>
/// Our rule. A combination of muscles that cancels every synergy holds only noise, and forgets itself as soon as noise does; one that holds
/// a drive is still like itself then. Counting the second kind needs no fit, no model of the noise's size, and only one muscle to spare.
/// </summary>
internal static class PersistenceRule
{
    public const string Description =
        "the number of independent combinations of muscles whose autocorrelation outlasts that of the noise";

    // Variances, as shares of one muscle's. Without noise to hide it, the least distortion would persist and be counted.
    private const double NegligibleVariance = 1e-3,
        SubstantialVariance = 0.1,
        ClearVarianceRatio = 100;

    // Shares of the highest autocorrelation, which stands for a pure drive: at a half, a combination is as much drive as noise.
    private const double LeastPersistence = 0.5,
        LeastGap = 0.25;

    // At the shorter lag more of the noise is left, so a wider gap is asked for.
    private const double LeastGapUnsmoothed = 1.0 / 3;

    private const double ForgottenAutocorrelation = 0.1,
        LeastModulation = 0.3;
    private const int SmoothingsInHalfLife = 3,
        LeastLagsPerDimension = 4;

    public static int Choose(RankSearch search)
    {
        var axes = new PrincipalAxes(Correlations.Standardized(search.Envelopes.Data.Rows));
        int dimension = axes.Variances.Count(variance => variance > NegligibleVariance),
            mostLag = search.Envelopes.SampleCount / 4;
        if (dimension <= 1)
        {
            return 1;
        }

        // Both time scales come from the data, so the rule needs no rate and no knowledge of the filters.
        double[][] whitened = axes.Whitened(dimension);
        double[] main = whitened[0],
            fastest = Vectors.Combine(whitened, SlowDirections.Of(whitened, 1).Directions[^1]);
        int halfLife = SlowDirections.LagBelow(main, SlowDirections.Autocorrelation(main, 1) / 2, mostLag);
        int noiseLag = SlowDirections.LagBelow(fastest, ForgottenAutocorrelation, mostLag);
        if (noiseLag < halfLife && halfLife >= SmoothingsInHalfLife)
        {
            return CountPersistent(search, whitened, noiseLag, halfLife / SmoothingsInHalfLife);
        }

        // With no combination faster than the drives, either all of them are drives or the noise is as slow as they are.
        double weakest = axes.Variances[dimension - 1];
        bool isNoiseFree =
            dimension < Math.Min(axes.Variances.Length, mostLag)
            && weakest > ClearVarianceRatio * axes.Variances[dimension];
        bool isAllDrives =
            weakest > SubstantialVariance && halfLife >= SmoothingsInHalfLife && IsLongEnough(whitened, halfLife);
        if (
            isAllDrives
            && search.Envelopes.Data.Rows.Count(row => Stats.StandardDeviation(row) < LeastModulation * Stats.Mean(row))
                > dimension / 2
        )
        {
            search.Warnings.Add(
                Invariant(
                    $"The channels show no grouping into fewer than {dimension} synergies, and most hardly rise or fall, as with smoothed noise. Check that they hold EMG."
                )
            );
        }

        return isNoiseFree || isAllDrives ? dimension : Defer(search, "the noise is no faster than the drives");
    }

    private static int CountPersistent(RankSearch search, double[][] whitened, int noiseLag, int window)
    {
        if (!IsLongEnough(whitened, noiseLag + window - 1))
        {
            return Defer(search, "the record is too short");
        }

        // Smoothing lifts weak drives out of the noise but blurs brief ones, so the series are also judged as they are.
        int rank = Math.Max(
            ClearCount(whitened, noiseLag, window, LeastGap),
            ClearCount(whitened, noiseLag, 1, LeastGapUnsmoothed)
        );
        return rank > 0 ? rank : Defer(search, "no clear gap parts the drives from the noise");
    }

    /// <summary>The number of persistent combinations; 0 unless a gap parts them from the rest.</summary>
    private static int ClearCount(double[][] whitened, int noiseLag, int window, double leastGap)
    {
        // The window lengthens the noise's memory.
        var smoothed = new PrincipalAxes([.. whitened.Select(series => MovingSums(series, window))]);
        double[] persistence = SlowDirections
            .Of(smoothed.Whitened(smoothed.Dimension), noiseLag + window - 1)
            .Autocorrelations;
        int count = persistence.Count(each => each > LeastPersistence * persistence[0]);
        return
            count > 0
            && count < persistence.Length
            && persistence[count - 1] - persistence[count] > leastGap * persistence[0]
            ? count
            : 0;
    }

    private static bool IsLongEnough(double[][] series, int lag) =>
        series[0].Length / lag >= LeastLagsPerDimension * series.Length;

    private static int Defer(RankSearch search, string reason)
    {
        // With few muscles linear-fit stops at its ceiling, whatever the data hold.
        RankRule rule =
            LinearFitRule.IsAtCeiling(search) && VafRule.Choose(search) >= LinearFitRule.Ceiling(search)
                ? RankRule.Vaf
                : RankRule.LinearFit;
        return search.DeferTo(
            rule,
            $"The persistence rule could not count the synergies, as {reason}, so the {rule.Name} rule chose the rank. Check it against the fit at each rank, or give --rank a number."
        );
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
