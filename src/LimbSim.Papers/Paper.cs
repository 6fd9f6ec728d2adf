using System.Text.Json.Nodes;

namespace LimbSim.Papers;

/// <summary>One experiment of a reproduction: how it was done, what it showed, and the claims that it bears on.</summary>
internal sealed record PaperSection(string Heading, string[] Paragraphs, Claim[] Claims, Exhibit[] Exhibits);

/// <summary>A paper's claims, tested.</summary>
internal sealed record PaperResult(string Name, string Title, PaperSection[] Sections)
{
    public IEnumerable<Claim> Claims => Sections.SelectMany(section => section.Claims);
}

/// <summary>The papers whose claims can be tested. Each is a function of the first seed to use.</summary>
internal static class Paper
{
    public static Catalogue<Func<long, Job, PaperSection[]>> Catalogue { get; } =
        new(
            "paper",
            (
                "hart-giszter-2004",
                "Hart & Giszter (2004): modular premotor drives and unit bursts",
                HartGiszter2004.Reproduce
            ),
            ("cheung-2009", "Cheung et al. (2009): are synergies preserved after a stroke?", Cheung2009.Reproduce),
            ("bengoetxea-2015", "Bengoetxea et al. (2015): discrete and rhythmic movements", Bengoetxea2015.Reproduce),
            ("ivanenko-2004", "Ivanenko et al. (2004): five patterns in walking", Ivanenko2004.Reproduce),
            (
                "klein-breteler-2007",
                "Klein Breteler et al. (2007): synergies that unfold in time",
                KleinBreteler2007.Reproduce
            )
        );

    public static PaperResult Reproduce(string name, long seed, Job job)
    {
        Func<long, Job, PaperSection[]> reproduce = Catalogue.Find(name, "paper");
        (string known, string title, _) = Catalogue.Entries.Single(entry => entry.Item == reproduce);
        return new(known, title, reproduce(seed, job));
    }

    /// <summary>Runs every condition on the same seeds, so that comparisons between conditions are paired.</summary>
    public static T[][] OverSeeds<TCondition, T>(
        this Job job,
        string stage,
        IReadOnlyList<TCondition> conditions,
        long firstSeed,
        int seeds,
        Func<TCondition, long, T> run
    ) =>
        [
            .. job.Map(stage, conditions.Count * seeds, i => run(conditions[i / seeds], firstSeed + (i % seeds)))
                .Chunk(seeds),
        ];

    public static JsonObject ClaimsJson(IEnumerable<PaperResult> papers) =>
        new()
        {
            ["claims"] = Json.Array(
                papers.SelectMany(paper =>
                    paper.Claims.Select(claim => new JsonObject
                    {
                        ["paper"] = paper.Name,
                        ["claim"] = claim.Text,
                        ["published"] = claim.Published,
                        ["measured"] = claim.Measured.Length > 0 ? claim.Measured : null,
                        ["verdict"] = SettingKeys.NameOf(claim.Verdict),
                        ["kind"] = SettingKeys.NameOf(claim.Kind),
                        ["tolerance"] = claim.Tolerance,
                        ["mean"] = Json.Number(claim.Values?.Mean),
                        ["values"] = Json.Array(claim.Values?.Values ?? []),
                        ["note"] = claim.Note,
                    })
                )
            ),
        };
}
