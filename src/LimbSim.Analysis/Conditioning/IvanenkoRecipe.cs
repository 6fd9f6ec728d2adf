namespace LimbSim.Analysis;

/// <summary>
/// Ivanenko et al. (2004), Methods: rectifying, a 15 Hz zero-lag Butterworth, and mean cycles of 200 points.
/// </summary>
internal static class IvanenkoRecipe
{
    /// <summary>The paper keeps the factors whose eigenvalues are above this.</summary>
    public const double LeastEigenvalue = 0.5;

    public static Recipe Value { get; } =
        new()
        {
            Name = "ivanenko",

            // Adapting leaves ready mean cycles unrectified. The zero keeps its high-pass out, and the low-pass is
            // left to the shaping, which filters only what has a rate.
            AdaptsToData = true,
            HighPassHz = 0,
            Normalize = Normalization.Max,
            OwnShaping = new CycleAveraging(LowPassHz: 15),
        };
}
