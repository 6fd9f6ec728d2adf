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

    /// <summary>The most variance that the paper's factors beyond the fifth usually had.</summary>
    public const double MinorPercent = 4;

    public static CycleFactors Of(params IReadOnlyList<MeanCycle> cycles) =>
        CycleFactors.Of(cycles, Count, LeastEigenvalue);

    /// <summary>With no more than five components taken into the rotation.</summary>
    public static CycleFactors OfLeading(params IReadOnlyList<MeanCycle> cycles) =>
        CycleFactors.Of(cycles, Count, double.PositiveInfinity);

    public static GaitFactors ByCondition(MeanCycle[] cycles) => GaitFactors.Of(cycles, Count, LeastEigenvalue);

    /// <summary>How many components pass the paper's threshold, and so are rotated.</summary>
    public static double Counted(CycleFactors factors) => factors.CountAbove(LeastEigenvalue);

    /// <summary>How many of those are more than minor once rotated, which is when the paper makes its choice.</summary>
    public static double Major(CycleFactors factors) =>
        factors.RotatedShares.Take(factors.CountAbove(LeastEigenvalue)).Count(share => 100 * share > MinorPercent);

    public static double VariancePercent(CycleFactors factors) => 100 * factors.Shares.Sum();

    public static double UnrotatedPercent(CycleFactors factors) => factors.PercentInLeading(Count);

    /// <summary>The mean variance of the rotated factors beyond the fifth; NaN if there are none.</summary>
    public static double FurtherPercent(CycleFactors factors) =>
        100 * new Spread(factors.RotatedShares.Skip(Count)).Mean;

    public static double SixthComponentPercent(CycleFactors factors) =>
        factors.PercentInLeading(Count + 1) - factors.PercentInLeading(Count);

    /// <summary>The mean r between the cycles' muscles and their reconstructions from any factors.</summary>
    public static double RebuiltCorrelation(IEnumerable<MeanCycle> cycles, CycleFactors factors)
    {
        IEnumerable<RebuiltMuscle> muscles = cycles.SelectMany(cycle => RebuiltMuscle.In(cycle, factors.Scores));
        return Spread.Of(muscles, muscle => muscle.Correlation).Mean;
    }

    /// <summary>A count holds if its mean is nearer to five than to any other whole number.</summary>
    public static OpenClaim AreCounted(string text, ClaimKind kind) =>
        new(text, kind, "5", "F1") { Least = Count - 0.5, Most = Count + 0.5 };

    public static OpenClaim FifthIsMissed(string text, ClaimKind kind) =>
        new(text, kind, "4", "F1") { Most = Count - 0.5 };

    public static OpenClaim FifthIsKept(string text, ClaimKind kind) =>
        new(text, kind, "at least 5", "F1") { Least = Count - 0.5 };
}
