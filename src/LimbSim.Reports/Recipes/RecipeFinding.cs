using System.Diagnostics;

namespace LimbSim.Reports;

/// <summary>A recipe's further analysis, worded and drawn as a section of a report.</summary>
/// <param name="Heading">For the section.</param>
/// <param name="Paragraphs">The finding in plain words, then how it was reached.</param>
/// <param name="Tables">They follow the paragraphs.</param>
/// <param name="Exhibits">Its figures, which come last.</param>
internal sealed record RecipeFinding(string Heading, string[] Paragraphs, Table[] Tables, Exhibit[] Exhibits)
{
    /// <summary>Null if the result carries no further analysis.</summary>
    public static RecipeFinding? Of(AnalysisResult result) =>
        result.Extras.OfRecipe switch
        {
            null => null,
            RankCensus census => CheungFinding.Of(census, result),
            MovementComparison comparison => BengoetxeaFinding.Of(comparison),
            GaitAnalysis gait => IvanenkoFinding.Of(gait),
            SpellingResult spelling => KleinBretelerFinding.Of(spelling),
            var other => throw new UnreachableException($"Nothing words a {other.GetType().Name}."),
        };
}
