using System.Text.Json.Nodes;

namespace LimbSim.Validation;

/// <summary>What a paper's recipe adds to a result's folder.</summary>
/// <param name="Summary">Its numbers, for summary.json.</param>
internal abstract record RecipeFiles(JsonObject Summary)
{
    public string[] Warnings { get; init; } = [];

    /// <summary>Writes any further files into the result's folder.</summary>
    public Action<string>? WriteFiles { get; init; }
}
