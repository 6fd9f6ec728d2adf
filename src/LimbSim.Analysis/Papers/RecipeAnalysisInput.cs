namespace LimbSim.Analysis;

/// <summary>What a recipe's further analysis starts from.</summary>
/// <param name="Envelopes">What was factorised.</param>
/// <param name="Recipe">The recipe that made them, with the user's changes.</param>
/// <param name="Settings">The analysis, with the recipe's defaults filled in.</param>
/// <param name="Method">The method that was run on them.</param>
/// <param name="Rank">The number of synergies that it was asked for.</param>
/// <param name="IsFirstMethod">Lets an analysis that does not depend on the method be done once.</param>
/// <param name="Seed">The seed of any random draws.</param>
internal sealed record RecipeAnalysisInput(
    Envelopes Envelopes,
    Recipe Recipe,
    AnalysisSettings Settings,
    IExtractionMethod Method,
    int Rank,
    bool IsFirstMethod,
    long Seed
);
