namespace LimbSim.Papers;

/// <summary>
/// One paper's page: what its readers should know, how its claims came out, and then each experiment.
/// </summary>
internal static class PaperPage
{
    public const string Rule =
        "Where a paper leaves a choice open, or its conditions are not ours, we try several readings. "
        + "A claim holds or differs only if it does so under all of them; otherwise it depends on our choices. "
        + "A simulation cannot test what bodies do. It can only plant that, and see whether the paper's analysis "
        + "finds it, so a planted claim that differs is no evidence against the paper's data.";

    private const string HowToRead =
        "Ours is the mean over seeds, with the range in brackets, and it holds if the mean is within the tolerance. "
        + "The tolerances are ours.";

    private static readonly (ClaimKind Kind, string Heading, string Label)[] Kinds =
    [
        (ClaimKind.Method, "About methods", ""),
        (ClaimKind.PlantedStructure, "About bodies, planted by us", " (planted)"),
        (ClaimKind.RealData, "Tested on real data", " (real data)"),
        (ClaimKind.OurCheck, "Our own checks, which are no paper's claims", " (our check)"),
    ];

    public static Document Of(PaperResult paper, Reproduction reproduction)
    {
        Document document = Begin(paper.Title, reproduction);
        document.List(paper.KeyPoints);
        document.Finding(Outcome(paper.Citation, paper.Claims));
        document.Add(TallyByKind(paper.Claims));
        document.Text($"{Rule} {HowToRead} Made by {reproduction.Command}.").Contents();
        foreach (PaperSection section in paper.Sections)
        {
            AddSection(document, section, figurePrefix: paper.Name + "-");
        }

        return document;
    }

    public static Document Begin(string title, Reproduction reproduction)
    {
        var document = new Document(reproduction.Effort.IsQuick ? $"{title}: a quick run, not to be quoted" : title);
        foreach (string warning in reproduction.Warnings)
        {
            document.Finding(warning);
        }

        return document;
    }

    /// <summary>Our own checks are not the paper's claims, and are left out.</summary>
    public static string Outcome(string source, IEnumerable<Claim> claims)
    {
        var tally = ClaimTally.Of(claims.Where(claim => claim.Kind != ClaimKind.OurCheck));
        return Invariant(
            $"Of {tally.Count} claims from {source}, {tally.Holding} hold here, "
                + $"{tally.Depending} depend on our choices, {tally.Differing} differ under every reading tried, "
                + $"and {tally.Untestable} cannot be tested."
        );
    }

    public static Table TallyByKind(IEnumerable<Claim> claims)
    {
        ILookup<ClaimKind, Claim> byKind = claims.ToLookup(claim => claim.Kind);
        IEnumerable<string[]> rows =
            from kind in Kinds
            where byKind.Contains(kind.Kind)
            select (string[])[kind.Heading, .. ClaimTally.Of(byKind[kind.Kind]).Cells];
        return new(["Claims", .. ClaimTally.Headings], [.. rows]);
    }

    private static void AddSection(Document document, PaperSection section, string figurePrefix)
    {
        document.Heading(section.Text.Heading);
        foreach (string paragraph in section.Text.Paragraphs)
        {
            document.Text(paragraph);
        }

        foreach (Table table in section.Tables)
        {
            document.Add(table);
        }

        if (section.Claims.Length > 0)
        {
            document.Add(TableOf(section.Claims));
        }

        document.Add(figurePrefix, section.Exhibits);
    }

    /// <summary>A claim with several readings has a row for each, under its own.</summary>
    private static Table TableOf(Claim[] claims)
    {
        var rows = new List<(string[] Cells, string Note, bool IsReading)>();
        foreach (Claim claim in claims)
        {
            bool hasSeveral = claim.Readings.Length > 1;
            string text = claim.Text + Kinds.Single(kind => kind.Kind == claim.Kind).Label;
            string measured = hasSeveral ? "" : claim.Measured;
            rows.Add(([text, claim.Published, measured, claim.Tolerance, claim.VerdictInWords], claim.Note, false));
            rows.AddRange(claim.Readings.Where(_ => hasSeveral).Select(reading => (RowOf(reading), "", true)));
        }

        string[] header = ["Claim", "Published", "Ours", "Tolerance", "Verdict"];
        return new(header, [.. rows.Select(row => row.Cells)])
        {
            IsProse = true,
            Notes = [.. rows.Select(row => row.Note)],
            DetailRows = Enumerable.Range(0, rows.Count).Where(row => rows[row].IsReading).ToHashSet(),
        };
    }

    private static string[] RowOf(Reading reading)
    {
        string standing = reading.Verdict switch
        {
            ClaimVerdict.Holds => "(within)",
            ClaimVerdict.Differs => "(outside)",
            _ => "",
        };
        return [$"– {reading.Name}", "", reading.Measured, "", standing];
    }
}
