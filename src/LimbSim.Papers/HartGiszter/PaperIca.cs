namespace LimbSim.Papers;

/// <summary>The ICA of Hart and Giszter (2004).</summary>
internal static class PaperIca
{
    /// <summary>The components that the paper keeps, and the drives that our scenarios plant.</summary>
    public const int Drives = 6;

    /// <summary>
    /// The paper works in the full space. The principal one has only as many dimensions as there are drives.
    /// </summary>
    public static Infomax In(IcaSpace space, long seed) =>
        new()
        {
            Density = IcaDensity.Logistic,
            Space = space,
            Seed = seed,
            Restarts = space == IcaSpace.Full ? 1 : 2,
            Tolerance = 1e-4,
        };

    /// <summary>
    /// Every component's weights, on the recording's scale. Scored against the truth, the best of them are paired, and
    /// not those that hold the most variance.
    /// </summary>
    public static SynergySet AllWeights(ComponentSpectrum components, Envelopes envelopes)
    {
        double[] scales = [.. envelopes.Scales];
        double[][] columns = [.. components.All.Weights.Select(weights => Vectors.Product(weights, scales))];
        return new(new SynergyWeights(envelopes.Data.Channels, columns));
    }
}
