namespace LimbSim.Papers;

/// <summary>The papers' claims beside our measurements, as a page and as Markdown for a repository.</summary>
internal static class ClaimsReport
{
    private const string HowToRead =
        "Ours is the mean over seeds, with the range in brackets. It holds if the mean is within the tolerance, which is fixed in the code before anything is measured. "
        + "Differs is a result and no failure. A claim marked planted is about animals or people: a simulation can only plant it, and show whether the paper's analysis would recover it.";

    public static void Save(string folder, IReadOnlyList<PaperResult> papers, string command)
    {
        var document = new Document("The papers' claims against known truth");
        papers.ToList().ForEach(paper => document.Finding(Finding(paper)));
        document.Text($"Made by {command}. {HowToRead}");
        foreach (PaperResult paper in papers)
        {
            document.Heading(paper.Title);
            foreach (PaperSection section in paper.Sections)
            {
                document.Subheading(section.Heading);
                Array.ForEach(section.Paragraphs, paragraph => document.Text(paragraph));
                document.Add(TableOf(section.Claims)).Add(paper.Name + "-", section.Exhibits);
            }
        }

        document.Save(folder);
    }

    /// <summary>For the terminal.</summary>
    public static Table Brief(PaperResult paper) =>
        new(
            [paper.Name, "Published", "Ours", "Verdict"],
            [
                .. paper.Claims.Select(claim =>
                    new[] { claim.Text, claim.Published, claim.Measured, SettingKeys.NameOf(claim.Verdict) }
                ),
            ]
        )
        {
            IsProse = true,
        };

    private static string Finding(PaperResult paper)
    {
        Claim[] own = [.. paper.Claims.Where(claim => claim.Kind != ClaimKind.OurCheck)];
        int Count(ClaimVerdict verdict) => own.Count(claim => claim.Verdict == verdict);
        return Invariant(
            $"Of {own.Length} claims from {paper.Title.Split(':')[0]}, {Count(ClaimVerdict.Holds)} hold here, {Count(ClaimVerdict.Differs)} differ and {Count(ClaimVerdict.NotTestable)} cannot be tested."
        );
    }

    private static Table TableOf(Claim[] claims) =>
        new(
            ["Claim", "Published", "Ours", "Tolerance", "Verdict"],
            [
                .. claims.Select(claim =>
                    new[]
                    {
                        claim.Text + Label(claim.Kind),
                        claim.Published,
                        claim.Measured,
                        claim.Tolerance,
                        SettingKeys.NameOf(claim.Verdict),
                    }
                ),
            ]
        )
        {
            IsProse = true,
            Notes = [.. claims.Select(claim => claim.Note)],
        };

    private static string Label(ClaimKind kind) =>
        kind switch
        {
            ClaimKind.PlantedStructure => " (planted)",
            ClaimKind.RealData => " (real data)",
            ClaimKind.OurCheck => " (our check)",
            _ => "",
        };
}
