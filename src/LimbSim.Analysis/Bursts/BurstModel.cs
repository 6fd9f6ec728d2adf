namespace LimbSim.Analysis;

/// <summary>A way to fit bursts to drives, and what it takes to believe them.</summary>
/// <param name="Fit">Gives a fit for each drive.</param>
/// <param name="Margins">
/// The drives may leave at most these shares of what the best surrogate leaves. Surrogates come out a little rougher
/// than their source, so merely beating them is not enough.
/// </param>
/// <param name="AsksForGenerator">If so, a steady rhythm is no evidence, and widths that are alike are.</param>
internal sealed record BurstModel(
    Func<double[][], CancellationToken, BumpFit[]> Fit,
    Unexplained Margins,
    bool AsksForGenerator
)
{
    /// <summary>
    /// Asks whether a generator made the bursts. One width needs less margin than free widths, as the spread must also
    /// be small.
    /// </summary>
    public static BurstModel Full { get; } =
        new(BurstSearch.Full, new(FreeWidths: 0.65, OneWidth: 0.85), AsksForGenerator: true);

    /// <summary>Asks only whether raised cosines on a steady baseline describe the drives.</summary>
    public static BurstModel Plain { get; } =
        new(BurstSearch.Plain, new(FreeWidths: 0.7, OneWidth: 0.7), AsksForGenerator: false);
}
