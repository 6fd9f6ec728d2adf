using System.Diagnostics;
using System.Text.Json.Nodes;

namespace LimbSim.Validation;

/// <summary>How a recipe's further analysis appears in a result's folder.</summary>
internal abstract class RecipeOutput
{
    /// <summary>Null if the result carries no further analysis.</summary>
    public static RecipeOutput? Of(AnalysisResult result) =>
        result.Extras.OfRecipe switch
        {
            null => null,
            RankCensus census => new CensusOutput(census),
            MovementComparison comparison => new MovementOutput(comparison),
            GaitAnalysis gait => new GaitOutput(gait),
            SpellingResult spelling => new SpellingOutput(spelling),
            var other => throw new UnreachableException($"Nothing writes a {other.GetType().Name}."),
        };

    /// <summary>Its numbers, for summary.json.</summary>
    public abstract JsonObject Summary();

    /// <summary>Writes any files of its own.</summary>
    public virtual void WriteTables(string folder) { }
}
