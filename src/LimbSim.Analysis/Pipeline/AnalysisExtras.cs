namespace LimbSim.Analysis;

/// <summary>
/// The parts of a result that only its files and its report show. They can be slow, and can refuse data that the
/// extraction accepts, so each is worked out only at the depth that needs it.
/// </summary>
/// <param name="Depth">How far the analysis has gone.</param>
internal sealed record AnalysisExtras(AnalysisDepth Depth)
{
    /// <summary>From <see cref="AnalysisDepth.Files"/>: the recipe's further analysis, if it has any.</summary>
    public IRecipeAnalysis? OfRecipe { get; init; }

    /// <summary>From <see cref="AnalysisDepth.Files"/>: every rule's rank, if any rule can choose one.</summary>
    public RankSurvey? Ranks { get; init; }

    /// <summary>From <see cref="AnalysisDepth.Files"/>: how far each synergy can be trusted.</summary>
    public IReadOnlyList<SynergyStability> Stability { get; init; } = [];

    /// <summary>At <see cref="AnalysisDepth.Report"/>: the fit from rank 1 to a little past the rank used.</summary>
    public IReadOnlyList<FitQuality> FitsByRank { get; init; } = [];
}
