namespace LimbSim.Papers;

/// <summary>Ivanenko, Poppele and Lacquaniti (2004) against known truth, and on public recordings.</summary>
internal static class Ivanenko2004
{
    public const int FactorCount = 5;

    public static PaperSection[] Reproduce(long seed, Job job) =>
        [
            .. GaitCohort.Test(seed, job),
            FactorCounting.Test(seed, job),
            RealWalkers.Test(Environment.GetEnvironmentVariable("LIMBSIM_TEST_DATA") ?? "../shared/data"),
        ];

    public static CycleFactors FiveOf(params IReadOnlyList<MeanCycle> cycles) =>
        CycleFactors.Of(cycles, FactorCount, IvanenkoRecipe.LeastEigenvalue);
}
