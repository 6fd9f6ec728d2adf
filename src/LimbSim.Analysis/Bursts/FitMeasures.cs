namespace LimbSim.Analysis;

/// <summary>
/// The share of some drives' variance that bursts leave unexplained, with each burst's own width and with one width for
/// all.
/// </summary>
internal readonly record struct Unexplained(double FreeWidths, double OneWidth);

/// <summary>What the verdict compares, between the fits to some drives and the fits to their surrogates.</summary>
/// <param name="Unexplained">Of all the drives together.</param>
/// <param name="Widths">Of all their bumps, in samples and sorted.</param>
internal sealed record FitMeasures(Unexplained Unexplained, double[] Widths)
{
    /// <summary>See <see cref="WidthScatter.OfClosestHalf"/>. Infinite if there are too few bumps to tell.</summary>
    public double Scatter =>
        Widths.Length >= BurstEvidence.LeastBursts ? WidthScatter.OfClosestHalf(Widths) : double.PositiveInfinity;

    public static FitMeasures Of(BumpFit[] fits)
    {
        double total = fits.Sum(fit => Stats.Variance(fit.Series) * fit.Series.Length);
        double errorWithFreeWidths = fits.Sum(fit => fit.SquaredError);
        double[] widths = Stats.Sorted([.. fits.SelectMany(fit => fit.Bumps).Select(bump => bump.Width)]);

        double commonWidth = BumpFit.UsualWidth(fits);
        double errorWithOneWidth = fits.Sum(fit => fit.AtOneWidth(commonWidth).SquaredError);
        return new(new(errorWithFreeWidths / total, errorWithOneWidth / total), widths);
    }
}
