using System.Text;

namespace LimbSim.Reports;

/// <summary>The papers' claims beside our measurements, as a page and as Markdown for a repository.</summary>
internal static class ClaimsReport
{
    private const string HowToRead =
        "Ours is the mean over seeds, with the range in brackets. It holds if the mean is within the tolerance, which is fixed in the code before anything is measured. "
        + "Differs is a result and no failure. A claim marked planted is about animals or people: a simulation can only plant it, and show whether the paper's analysis would recover it.";

    public static void Save(string folder, IReadOnlyList<PaperResult> papers, string command)
    {
        var page = new Page("The papers' claims against known truth");
        var markdown = new StringBuilder($"# The papers' claims against known truth\n\nMade by `{command}`. {HowToRead}\n");
        papers.ToList().ForEach(paper => page.Finding(Finding(paper)));
        page.Text(HowToRead);
        foreach (PaperResult paper in papers)
        {
            page.Heading(paper.Title);
            markdown.Append($"\n## {paper.Title}\n\n{Finding(paper)}\n".AsSpan());
            foreach (PaperSection section in paper.Sections)
            {
                Figure[] figures = [.. section.Exhibits.Select(exhibit => ExhibitFigure.Draw(exhibit, paper.Name + "-"))];
                page.Subheading(section.Heading);
                Array.ForEach(section.Paragraphs, paragraph => page.Text(paragraph));
                page.Add(TableOf(section.Claims)).Add(figures);
                markdown.AppendJoin("\n\n", [$"\n### {section.Heading}", .. section.Paragraphs, Markdown.Of(TableOf(section.Claims)), .. figures.Select(Markdown.Of)]).Append('\n');
            }
        }

        page.Save(folder);
        WholeFile.WriteText(Path.Combine(folder, "README.md"), markdown.ToString());
    }

    /// <summary>For the terminal.</summary>
    public static Table Brief(PaperResult paper) =>
        new([paper.Name, "Published", "Ours", "Verdict"], [.. paper.Claims.Select(claim => new[] { claim.Text, claim.Published, claim.Measured, SettingKeys.NameOf(claim.Verdict) })]) { IsProse = true };

    private static string Finding(PaperResult paper)
    {
        Claim[] own = [.. paper.Claims.Where(claim => claim.Kind != ClaimKind.OurCheck)];
        int Count(ClaimVerdict verdict) => own.Count(claim => claim.Verdict == verdict);
        return Invariant($"Of {own.Length} claims from {paper.Title.Split(':')[0]}, {Count(ClaimVerdict.Holds)} hold here, {Count(ClaimVerdict.Differs)} differ and {Count(ClaimVerdict.NotTestable)} cannot be tested.");
    }

    private static Table TableOf(Claim[] claims) => new(
        ["Claim", "Published", "Ours", "Tolerance", "Verdict"],
        [.. claims.Select(claim => new[] { claim.Text + Label(claim.Kind), claim.Published, claim.Measured, claim.Tolerance, SettingKeys.NameOf(claim.Verdict) })])
    { IsProse = true, Notes = [.. claims.Select(claim => claim.Note)] };

    private static string Label(ClaimKind kind) => kind switch
    {
        ClaimKind.PlantedStructure => " (planted)",
        ClaimKind.RealData => " (real data)",
        ClaimKind.OurCheck => " (our check)",
        _ => "",
    };
}
