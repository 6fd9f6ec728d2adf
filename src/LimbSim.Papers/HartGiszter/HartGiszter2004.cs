namespace LimbSim.Papers;

/// <summary>Hart and Giszter (2004), J Neurosci 24:5269-5282, against known truth.</summary>
internal static class HartGiszter2004
{
    public static PaperSection[] Reproduce(long seed, Job job) =>
        [
            CompetingControllers.Test(seed, job),
            RmsWindows.Test(seed, job),
            WidthCalibration.Test(seed, job),
            .. FrogCohort.Test(seed, job),
        ];

    /// <summary>The paper's ICA, and the same kept to as many dimensions as there are drives.</summary>
    public static Infomax Ica(IcaSpace space, long seed) =>
        new()
        {
            Density = IcaDensity.Logistic,
            Space = space,
            Seed = seed,
            Restarts = space == IcaSpace.Full ? 1 : 2,
            Tolerance = 1e-4,
        };
}
