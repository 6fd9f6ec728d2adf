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
}
