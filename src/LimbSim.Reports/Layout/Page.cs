namespace LimbSim.Reports;

/// <summary>
/// A report built up in reading order: one HTML file that needs no network, with each figure also saved on its own.
/// </summary>
internal sealed class Page(string title)
{
    public const string FileName = "report.html";

    private readonly List<Markup> body = [];
    private readonly List<Figure> figures = [];

    /// <summary>False for a page that is handed on alone.</summary>
    public bool SavesFigures { get; init; } = true;

    public static Markup Asset(string name) => new(EmbeddedText.Beside<Page>(name));

    public Page Add(Markup markup)
    {
        body.Add(Markup.Of($"{markup}\n"));
        return this;
    }

    public Page Finding(string text) => Add(Markup.Of($"<p class=\"finding\">{text}</p>"));

    public Page Heading(string text) => Add(Markup.Of($"<h2>{text}</h2>"));

    public Page Subheading(string text) => Add(Markup.Of($"<h3>{text}</h3>"));

    public Page Text(string text) => Add(Markup.Of($"<p>{text}</p>"));

    public Page List(IEnumerable<string> items, string tag = "ul") => Add(Fragments.List(items, tag));

    public Page Warnings(IReadOnlyList<string> warnings) =>
        warnings.Count == 0 ? this : Add(Fragments.Warnings(warnings));

    public Page Add(Table table) => Add(Fragments.Of(table));

    public Page Add(params IEnumerable<Figure> drawn)
    {
        foreach (Figure figure in drawn)
        {
            figures.Add(figure);
            Add(Fragments.Of(figure));
        }

        return this;
    }

    public Page Add(string prefix, params IEnumerable<Exhibit> exhibits) =>
        Add(exhibits.Select(exhibit => ExhibitFigure.Draw(exhibit, prefix)));

    public void Save(string folder, string fileName = FileName)
    {
        if (SavesFigures)
        {
            foreach (Figure figure in figures)
            {
                figure.Save(folder);
            }
        }

        WholeFile.WriteText(
            Path.Combine(folder, fileName),
            Markup
                .Of(
                    $"""
                    <!DOCTYPE html>
                    <html lang="en">
                    <head>
                    <meta charset="utf-8">
                    <meta name="viewport" content="width=device-width, initial-scale=1">
                    <link rel="icon" href="data:,">
                    <title>{title} · LimbSim</title>
                    <style>
                    {Asset("report.css")}</style>
                    </head>
                    <body>
                    <main>
                    <p class="brand">LimbSim</p>
                    <h1>{title}</h1>
                    {body}</main>
                    </body>
                    </html>

                    """
                )
                .ToString()
        );
    }
}
