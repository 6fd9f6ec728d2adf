namespace LimbSim.Papers;

/// <summary>
/// The papers' claims beside our measurements, as pages and as Markdown for a repository. One paper's page is the
/// report itself; several get a page each, and an overview that links to them.
/// </summary>
internal static class ClaimsReport
{
    private const string Title = "The papers' claims against known truth";

    public static void Save(string folder, Reproduction reproduction)
    {
        if (reproduction.Papers is [var only])
        {
            PaperPage.Of(only, reproduction).Save(folder);
            return;
        }

        foreach (PaperResult paper in reproduction.Papers)
        {
            PaperPage.Of(paper, reproduction).SaveAs(folder, paper.Name);
        }

        Overview(reproduction).Save(folder);
    }

    /// <summary>For the terminal.</summary>
    public static Table Brief(PaperResult paper) =>
        new([paper.Name, "Published", "Ours", "Verdict"], [.. paper.Claims.Select(BriefRow)]) { IsProse = true };

    private static string[] BriefRow(Claim claim) =>
        [claim.Text, claim.Published, claim.Measured, claim.VerdictInWords];

    private static Document Overview(Reproduction reproduction)
    {
        Document document = PaperPage.Begin(Title, reproduction);
        document.Finding(
            PaperPage.Outcome(
                Wording.Count(reproduction.Papers.Length, "paper"),
                reproduction.Papers.SelectMany(paper => paper.Claims)
            )
        );
        document.Links(
            reproduction.Papers.Select(paper => (paper.Name, paper.Title, paper.KeyPoints.FirstOrDefault("")))
        );
        document.Add(PaperPage.TallyByKind(reproduction.Papers.SelectMany(paper => paper.Claims)));
        return document.Text($"{PaperPage.Rule} Made by {reproduction.Command}.");
    }
}
