namespace LimbSim.Papers;

/// <summary>The papers' claims beside our measurements, as a page and as Markdown for a repository.</summary>
internal static class ClaimsReport
{
    private const string Title = "The papers' claims against known truth";
    private const string HowToRead =
        "Ours is the mean over seeds, with the range in brackets. "
        + "It holds if the mean is within the tolerance, which is fixed in the code before anything is measured. "
        + "Differs is a result and no failure. A claim marked planted is about animals or people: "
        + "a simulation can only plant it, and show whether the paper's analysis would recover it.";

    public static void Save(string folder, Reproduction reproduction)
    {
        var document = new Document(reproduction.Effort.IsQuick ? $"{Title}: a quick run, not to be quoted" : Title);
        foreach (string finding in reproduction.Warnings.Concat(reproduction.Papers.Select(Tally)))
        {
            document.Finding(finding);
        }

        document.Text($"Made by {reproduction.Command}. {HowToRead}");
        foreach (PaperResult paper in reproduction.Papers)
        {
            document.Heading(paper.Title);
            foreach (PaperSection section in paper.Sections)
            {
                AddSection(document, section, figurePrefix: paper.Name + "-");
            }
        }

        document.Save(folder);
    }

    /// <summary>For the terminal.</summary>
    public static Table Brief(PaperResult paper) =>
        new([paper.Name, "Published", "Ours", "Verdict"], [.. paper.Claims.Select(BriefRow)]) { IsProse = true };

    private static string[] BriefRow(Claim claim) =>
        [claim.Text, claim.Published, claim.Measured, SettingKeys.NameOf(claim.Verdict)];

    /// <summary>Our own checks are not the paper's claims, and are left out.</summary>
    private static string Tally(PaperResult paper)
    {
        Claim[] own = [.. paper.Claims.Where(claim => claim.Kind != ClaimKind.OurCheck)];
        int holding = own.Count(claim => claim.Verdict == ClaimVerdict.Holds);
        int differing = own.Count(claim => claim.Verdict == ClaimVerdict.Differs);
        int untestable = own.Count(claim => claim.Verdict == ClaimVerdict.NotTestable);
        return Invariant(
            $"Of {own.Length} claims from {paper.Citation}, {holding} hold here, "
                + $"{differing} differ and {untestable} cannot be tested."
        );
    }

    private static void AddSection(Document document, PaperSection section, string figurePrefix)
    {
        document.Subheading(section.Text.Heading);
        foreach (string paragraph in section.Text.Paragraphs)
        {
            document.Text(paragraph);
        }

        document.Add(TableOf(section.Claims));
        document.Add(figurePrefix, section.Exhibits);
    }

    private static Table TableOf(Claim[] claims)
    {
        string[] header = ["Claim", "Published", "Ours", "Tolerance", "Verdict"];
        string[] notes = [.. claims.Select(claim => claim.Note)];
        return new(header, [.. claims.Select(Row)]) { IsProse = true, Notes = notes };
    }

    private static string[] Row(Claim claim) =>
        [
            claim.Text + Label(claim.Kind),
            claim.Published,
            claim.Measured,
            claim.Tolerance,
            SettingKeys.NameOf(claim.Verdict),
        ];

    private static string Label(ClaimKind kind) =>
        kind switch
        {
            ClaimKind.PlantedStructure => " (planted)",
            ClaimKind.RealData => " (real data)",
            ClaimKind.OurCheck => " (our check)",
            _ => "",
        };
}
