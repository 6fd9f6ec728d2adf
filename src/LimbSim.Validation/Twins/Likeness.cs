namespace LimbSim.Validation;

/// <summary>Measures of one set of envelopes, by which a twin can be held against the real data.</summary>
/// <param name="Rows">In the scale in which the real envelopes were factorised.</param>
/// <param name="R2">Of the user's method at the user's rank.</param>
/// <param name="BurstWidthMs">The median width of its drives' peaks.</param>
/// <param name="DriveCorrelation">The mean absolute correlation between two of its drives.</param>
internal sealed record Likeness(double[][] Rows, double R2, double? BurstWidthMs, double? DriveCorrelation)
{
    public static Likeness Of(
        Envelopes envelopes,
        double[][] rows,
        IExtractionMethod method,
        int rank,
        bool isTimed,
        Job job
    )
    {
        Extraction found = method.Extract(envelopes, rank, job.Cancellation);
        double[][] drives = found.Synergies.Drives!.Rows;
        IEnumerable<double?> correlations = drives.SelectMany(
            (drive, i) => drives[..i].Select(other => (double?)Math.Abs(Stats.Correlation(drive, other)))
        );
        return new(
            rows,
            found.Fit.R2,
            isTimed ? BurstTiming.Of(found.Synergies.Drives, cancellationToken: job.Cancellation).FwhmMs : null,
            correlations.Average()
        );
    }

    /// <summary>Each principal component's share of the variance.</summary>
    public double[] VarianceShares() =>
        new PrincipalAxes(Rows).Variances is var variances ? Vectors.Scaled(variances, 1 / variances.Sum()) : [];

    public double Autocorrelation(int lag) =>
        Rows.Average(row => Stats.Correlation(row.AsSpan(lag), row.AsSpan(..^lag)));

    public double Quantile(double share) =>
        Rows.Average(row => Stats.Quantile(Stats.Sorted(row), share) / Stats.Mean(row));
}
