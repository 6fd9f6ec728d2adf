namespace LimbSim.Analysis;

/// <summary>One component's loadings, compared between groups of movements.</summary>
/// <param name="Component">Such as PC2.</param>
/// <param name="OfMovements">With each movement as an observation, as in the paper's Table 1.</param>
/// <param name="OfSubjects">With each recording's mean in each group as an observation.</param>
/// <param name="ByMuscle">With each movement as an observation.</param>
internal sealed record LoadingTest(string Component, Manova OfMovements, Manova OfSubjects, Anova[] ByMuscle)
{
    /// <summary>The paper's level for the MANOVA.</summary>
    public const double Level = 0.01;

    public bool IsSignificant => OfMovements.P < Level;

    /// <summary>False if there were too few movements.</summary>
    public bool WasPossible => !double.IsNaN(OfMovements.P);
}
