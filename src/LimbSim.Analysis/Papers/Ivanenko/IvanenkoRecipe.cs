namespace LimbSim.Analysis;

/// <summary>Ivanenko et al. (2004), Methods: rectifying, a 15 Hz zero-lag Butterworth, mean cycles of 200 points, and varimax of the eigenvalues above 0.5.</summary>
internal static class IvanenkoRecipe
{
    public const string Summary =
        "Rectifying, 15 Hz low-pass, a mean cycle of 200 points for each condition; varimax of the eigenvalues above 0.5";
    public const double LeastEigenvalue = 0.5;

    // Adapting leaves ready mean cycles unrectified. The zeros keep its own filters out, and the shaping low-passes only what has a rate.
    public static Recipe Value { get; } =
        new()
        {
            Name = "ivanenko",
            AdaptsToData = true,
            HighPassHz = 0,
            LowPassHz = 0,
            Normalize = Normalization.Max,
            OwnShaping = new CycleAveraging(LowPassHz: 15),
            Defaults = new()
            {
                Methods = ["varimax"],
                Rank = "eigenvalue",
                LeastEigenvalue = LeastEigenvalue,
            },
        };
}
