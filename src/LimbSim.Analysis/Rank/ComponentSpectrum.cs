namespace LimbSim.Analysis;

/// <summary>
/// As many components as channels, as Hart and Giszter lay them out: drives of unit variance, the synergies first and
/// then the minor components. A method that found only the synergies is completed by the principal components of what
/// it left.
/// </summary>
internal sealed class ComponentSpectrum
{
    public ComponentSpectrum(Envelopes envelopes, Extraction extraction)
    {
        double[][] rows = envelopes.Data.Rows;
        Components kept = new(extraction.NormalizedWeights.Columns, extraction.Synergies.Drives!.Rows);
        Components minor = extraction.Minor ?? OfResidual(envelopes, kept);
        double[] means = [.. rows.Select(row => Stats.Mean(row))];
        All = AtUnitVariance([.. kept.Weights, .. minor.Weights], [.. kept.Drives, .. minor.Drives], means);
        Rank = kept.Weights.Length;
        Shares = VarianceShareRule.SharesOf(All, envelopes);
        CumulativeR2 = Workers.Map(All.Weights.Length, last => FitQuality.Of(rows, All.Leading(last + 1)).R2);
    }

    /// <summary>The mixing matrix and the activations.</summary>
    public Components All { get; }

    /// <summary>How many of them are synergies.</summary>
    public int Rank { get; }

    /// <summary>The share of the variance that each component projects.</summary>
    public double[] Shares { get; }

    /// <summary>R², about each muscle's mean, of the reconstruction from the first one, two and so on.</summary>
    public double[] CumulativeR2 { get; }

    /// <summary>The components that each hold more than one muscle's share of the variance.</summary>
    public int LargeCount => Shares.Count(share => share > 1.0 / Shares.Length);

    private static Components AtUnitVariance(double[][] weights, double[][] drives, double[] means)
    {
        double[] deviations = [.. drives.Select(drive => Stats.StandardDeviation(drive))];
        double[][] mixing = [.. weights.Zip(deviations, (column, size) => Vectors.Scaled(column, size))];
        double[][] activations =
        [
            .. drives.Zip(deviations, (drive, size) => Vectors.Scaled(drive, size > 0 ? 1 / size : 0)),
        ];
        return new(mixing, activations) { Means = means };
    }

    private static Components OfResidual(Envelopes envelopes, Components kept)
    {
        static double[] Less(double[] row, double[] fit) => Vectors.Combine([row, fit], [1, -1]);

        double[][] residual = [.. envelopes.Data.Rows.Zip(kept.Reconstruction(), Less)];
        double[][] axes = new PrincipalAxes(residual).Directions[..(envelopes.MuscleCount - kept.Weights.Length)];
        double[][] drives = [.. axes.Select(axis => Vectors.Combine(residual, axis))];
        return new Components(axes, drives).WithSignsFixed(bySkew: false);
    }
}
