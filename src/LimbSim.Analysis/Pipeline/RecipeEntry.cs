namespace LimbSim.Analysis;

/// <summary>All that goes with a recipe's name.</summary>
/// <param name="Recipe">Its conditioning.</param>
/// <param name="Summary">A line for listings.</param>
internal sealed record RecipeEntry(Recipe Recipe, string Summary)
{
    /// <summary>The method and rank that go with this conditioning, unless the user chooses others.</summary>
    public AnalysisSettings Defaults { get; init; } = new();

    /// <summary>The paper's further analysis of a result. It gives null if there is nothing to add.</summary>
    public Func<RecipeAnalysisInput, Job, IRecipeAnalysis?> AnalyzeFurther { get; init; } = (_, _) => null;
}
