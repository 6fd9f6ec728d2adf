namespace LimbSim.Analysis;

/// <summary>
/// As many components as channels, as Hart and Giszter lay them out: drives of unit variance, the synergies first and then the minor
/// components. A method that found only the synergies is completed by the principal components of what it left.
/// </summary>
internal sealed class ComponentSpectrum
{
    public ComponentSpectrum(Envelopes envelopes, Extraction extraction)
    {
        Components kept = new(extraction.NormalizedWeights.Columns, extraction.Synergies.Drives!.Rows);
        int rank = kept.Weights.Length;
        Components minor = extraction.Minor ?? Residual(envelopes, kept);
        double[][] weights = [.. kept.Weights, .. minor.Weights],
            drives = [.. kept.Drives, .. minor.Drives];
        double[] deviations = [.. drives.Select(drive => Stats.StandardDeviation(drive))];
        All = new(
            [.. weights.Zip(deviations, (column, size) => Vectors.Scaled(column, size))],
            [.. drives.Zip(deviations, (drive, size) => Vectors.Scaled(drive, size > 0 ? 1 / size : 0))]
        )
        {
            Means = [.. envelopes.Data.Rows.Select(row => Stats.Mean(row))],
        };
        Rank = rank;
        Shares = VarianceShareRule.SharesOf(All, envelopes);
        CumulativeR2 = Workers.Map(weights.Length, last =>
            FitQuality.Of(envelopes.Data.Rows, All.Leading(last + 1)).R2
        );
    }

    /// <summary>The mixing matrix and the activations.</summary>
    public Components All { get; }

    public int Rank { get; }

    /// <summary>The share of the variance that each component projects.</summary>
    public double[] Shares { get; }

    /// <summary>R², about each muscle's mean, of the reconstruction from the first one, two and so on.</summary>
    public double[] CumulativeR2 { get; }

    private static Components Residual(Envelopes envelopes, Components kept)
    {
        double[][] rest =
        [
            .. kept.Reconstruction().Zip(envelopes.Data.Rows, (fit, row) => Vectors.Combine([row, fit], [1, -1])),
        ];
        double[][] axes = new PrincipalAxes(rest).Directions[..(envelopes.MuscleCount - kept.Weights.Length)];
        return new Components(axes, [.. axes.Select(axis => Vectors.Combine(rest, axis))]).WithSignsFixed(
            bySkew: false
        );
    }
}
