using System.Text.Json.Nodes;

namespace LimbSim.Reports;

/// <summary>A table of text for a report. Its first column names the rows.</summary>
internal sealed record FindingTable(string[] Header, string[][] Rows);

/// <summary>What a paper's recipe finds in a result beyond weights, drives and bursts. It sees nothing of a truth.</summary>
/// <param name="Heading">For its section of the report.</param>
/// <param name="Paragraphs">The finding in plain words, then how it was reached.</param>
/// <param name="Exhibits">Its figures.</param>
/// <param name="Summary">Its numbers, for summary.json.</param>
internal sealed record RecipeFinding(string Heading, string[] Paragraphs, Exhibit[] Exhibits, JsonObject Summary)
    : RecipeFiles(Summary)
{
    private static readonly Dictionary<string, Func<AnalysisResult, Job, RecipeFinding?>> ByRecipe = new()
    {
        [Recipe.Cheung.Name] = CheungFinding.Of,
        [Recipe.Bengoetxea.Name] = BengoetxeaFinding.Of,
        [Recipe.Ivanenko.Name] = IvanenkoFinding.Of,
        [Recipe.KleinBreteler.Name] = KleinBretelerFinding.Of,
    };

    public FindingTable[] Tables { get; init; } = [];

    /// <summary>Null if the result's recipe has nothing to add.</summary>
    public static RecipeFinding? Of(AnalysisResult result, Job job) =>
        ByRecipe.GetValueOrDefault(result.Plan.Recipe.Name)?.Invoke(result, job);
}
