namespace LimbSim.Papers;

/// <summary>One subject's factors with the speeds pooled, as for the paper's Fig. 4A.</summary>
/// <param name="Factors">The five largest after rotation.</param>
/// <param name="PatternsFound">How many of the five patterns have one of those.</param>
/// <param name="PatternsAmongLeading">Likewise, if only five components are rotated.</param>
/// <param name="RebuiltCorrelation">The mean r of the muscles in every condition, rebuilt from the factors.</param>
internal sealed record SubjectGait(
    CycleFactors Factors,
    int PatternsFound,
    int PatternsAmongLeading,
    double RebuiltCorrelation
)
{
    /// <summary>The patterns are the cohort's factors at one speed, where no shift can split them.</summary>
    public static SubjectGait Of(MeanCycle[] cycles, CycleFactors patterns)
    {
        MeanCycle[] unsupported = [.. cycles.Where(cycle => cycle.Condition == cycles[0].Condition)];
        CycleFactors factors = FiveFactors.Of(unsupported);
        return new(
            factors,
            CountFound(factors, patterns),
            CountFound(FiveFactors.OfLeading(unsupported), patterns),
            FiveFactors.RebuiltCorrelation(cycles, factors)
        );
    }

    private static int CountFound(CycleFactors factors, CycleFactors patterns)
    {
        double[] Nearest(double[] loadings) => patterns.Loadings.MaxBy(known => Vectors.Cosine(known, loadings))!;

        return factors.Loadings.Select(Nearest).Distinct().Count();
    }
}
