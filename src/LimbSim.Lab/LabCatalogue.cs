using System.Text.Json.Nodes;

namespace LimbSim.Lab;

/// <summary>What the page needs to build its menus.</summary>
internal static class LabCatalogue
{
    public static JsonObject AsJson() =>
        new()
        {
            ["scenarios"] = Json.Array(
                ScenarioSource.Catalogue.Entries.Select(entry => ScenarioOf(entry.Name, entry.Summary))
            ),
            ["methods"] = Json.Array(ExtractionMethods.Catalogue.Names),
            ["rules"] = Json.Array(RankRule.Catalogue.Names),
            ["recipes"] = Json.Array(Recipes.Catalogue.Names),
            ["questions"] = Json.Array(Question.All.Select(question => question.AsJson())),
            ["mostUploadBytes"] = Uploads.MostBytes,
        };

    private static JsonObject ScenarioOf(string name, string summary) =>
        new()
        {
            ["name"] = name,
            ["summary"] = summary,
            ["changes"] = Change.AsJson(ExploreRequest.StartingChanges(name)),
        };
}
