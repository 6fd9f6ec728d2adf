namespace LimbSim.Papers;

/// <summary>The papers whose claims can be tested.</summary>
/// <remarks>
/// Each has a folder. The class named for the paper sets the conditions and puts the sections together. A measurement
/// takes its conditions and returns numbers, from which the classes named Claims, Figures and Text make the report.
/// </remarks>
internal static class Paper
{
    public static Catalogue<Func<Effort, Job, PaperSection[]>> Catalogue { get; } =
        new(
            "paper",
            ("hart-giszter-2004", HartGiszterText.Title, HartGiszter2004.Reproduce),
            ("cheung-2009", CheungText.Title, Cheung2009.Reproduce),
            ("bengoetxea-2015", BengoetxeaText.Title, Bengoetxea2015.Reproduce),
            ("ivanenko-2004", IvanenkoText.Title, Ivanenko2004.Reproduce),
            ("klein-breteler-2007", KleinBretelerText.Title, KleinBreteler2007.Reproduce)
        );

    public static PaperResult Reproduce(string name, Effort effort, Job job)
    {
        Func<Effort, Job, PaperSection[]> reproduce = Catalogue.Find(name, "paper");
        (string listedName, string title, _) = Catalogue.Entries.Single(entry => entry.Item == reproduce);
        return new(listedName, title, reproduce(effort, job));
    }
}
