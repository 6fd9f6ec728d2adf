using System.Text.Json.Nodes;

namespace LimbSim.Validation;

/// <summary>Writes the rank that each rule claims.</summary>
internal sealed class CensusOutput(RankCensus census) : RecipeOutput
{
    public override JsonObject Summary()
    {
        var byRule = new JsonObject();
        foreach ((string rule, RankChoice choice, FitQuality fit) in census.Counts)
        {
            byRule[rule] = new JsonObject { ["rank"] = choice.Rank, ["r2"] = Json.Number(fit.R2) };
        }

        return new() { ["rank_by_rule"] = byRule };
    }
}
