namespace LimbSim.Papers;

/// <summary>
/// The paper's factor analysis: factors above its threshold are rotated, and the five largest are kept.
/// </summary>
internal static class FiveFactors
{
    public const int Count = 5;
    public const double LeastEigenvalue = IvanenkoRecipe.LeastEigenvalue;

    /// <summary>The usual threshold, which the paper found too strict.</summary>
    public const double KaiserEigenvalue = 1;

    public static CycleFactors Of(params IReadOnlyList<MeanCycle> cycles) =>
        CycleFactors.Of(cycles, Count, LeastEigenvalue);

    public static GaitFactors ByCondition(MeanCycle[] cycles) => GaitFactors.Of(cycles, Count, LeastEigenvalue);

    /// <summary>How many factors pass the paper's threshold.</summary>
    public static double Counted(CycleFactors factors) => factors.CountAbove(LeastEigenvalue);

    public static double VariancePercent(CycleFactors factors) => 100 * factors.Shares.Sum();

    /// <summary>The mean variance of the rotated factors beyond the fifth; 0 if there are none.</summary>
    public static double FurtherFactorPercent(CycleFactors factors)
    {
        int rotated = factors.CountAbove(LeastEigenvalue);
        if (rotated <= Count)
        {
            return 0;
        }

        double rotatedShare = factors.Eigenvalues.Take(rotated).Sum() / factors.Eigenvalues.Sum();
        double meanFurtherShare = (rotatedShare - factors.Shares.Sum()) / (rotated - Count);
        return 100 * meanFurtherShare;
    }
}
