namespace LimbSim.Validation;

/// <summary>Measures of one set of envelopes, by which a twin can be held against the real data.</summary>
internal sealed class Likeness
{
    /// <summary>Measures some envelopes on the terms of a result, with autocorrelations at some lags.</summary>
    public Likeness(Envelopes envelopes, StoredResult result, int[] lags, Job job)
    {
        Rows = TwinBuilder.InScaleOf(result.Envelopes, envelopes);
        Extraction found = result.Method.Extract(envelopes, result.Synergies.Rank, job.Cancellation);
        Recording drives = found.Synergies.Drives!;
        Fingerprint = Fingerprinter.OfEnvelopes(envelopes.Data);
        R2 = found.Fit.R2;
        if (result.Envelopes.Data.Clock.IsInSeconds)
        {
            BurstWidthMs = BurstTiming.Of(drives, cancellationToken: job.Cancellation).FwhmMs;
        }

        DriveCorrelation = MeanAbsoluteCorrelation(drives.Rows);
        double[] variances = new PrincipalAxes(Rows).Variances;
        VarianceShares = Vectors.Scaled(variances, 1 / variances.Sum());
        Autocorrelations = [.. lags.Select(MeanAutocorrelation)];
        double[][] amplitudes = [.. Rows.Select(AmplitudesOf)];
        Amplitudes = [.. Vectors.Transpose(amplitudes).Select(ofMuscles => ofMuscles.Average())];
    }

    /// <summary>2, 6, 10 and so on to 98.</summary>
    public static double[] Percentiles { get; } = [.. Enumerable.Range(0, 25).Select(step => 2.0 + (4 * step))];

    /// <summary>In the scale in which the real envelopes were factorised.</summary>
    public double[][] Rows { get; }

    /// <summary>Of the envelopes as they were factorised; null if they are too short for one.</summary>
    public Fingerprint? Fingerprint { get; }

    /// <summary>Of the user's method at the user's rank.</summary>
    public double R2 { get; }

    /// <summary>The median width of its drives' peaks.</summary>
    public double? BurstWidthMs { get; }

    /// <summary>The mean absolute correlation between two of its drives; null if there is only one.</summary>
    public double? DriveCorrelation { get; }

    /// <summary>Each principal component's share of the variance.</summary>
    public double[] VarianceShares { get; }

    /// <summary>At each lag, the mean over muscles.</summary>
    public double[] Autocorrelations { get; }

    /// <summary>
    /// At each of <see cref="Percentiles"/>, as a multiple of a muscle's mean, averaged over muscles.
    /// </summary>
    public double[] Amplitudes { get; }

    private static double? MeanAbsoluteCorrelation(double[][] drives)
    {
        var correlations = new List<double>();
        foreach ((int index, double[] drive) in drives.Index())
        {
            correlations.AddRange(drives[..index].Select(earlier => Math.Abs(Stats.Correlation(drive, earlier))));
        }

        return correlations.Count > 0 ? correlations.Average() : null;
    }

    private static double[] AmplitudesOf(double[] row)
    {
        double[] sorted = Stats.Sorted(row);
        double mean = Stats.Mean(row);
        return [.. Percentiles.Select(percentile => Stats.Quantile(sorted, percentile / 100) / mean)];
    }

    private double MeanAutocorrelation(int lag) =>
        Rows.Average(row => Stats.Correlation(row.AsSpan(lag), row.AsSpan(..^lag)));
}
