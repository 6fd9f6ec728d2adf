namespace LimbSim.Reports;

/// <summary>
/// A report written twice from the same parts: as a page, and as a README.md that reads well in a repository.
/// </summary>
internal sealed class Document(string title)
{
    private readonly Page page = new(title);
    private readonly List<string> blocks = ["# " + Markdown.Text(title)];

    public Document Finding(string text) => Both(page.Finding(text), Markdown.Text(text));

    public Document Heading(string text) => Both(page.Heading(text), "## " + Markdown.Text(text));

    /// <summary>On the page alone, as is <see cref="FoldTheRest"/>.</summary>
    public Document Contents() => Both(page.Contents());

    public Document FoldTheRest() => Both(page.FoldTheRest());

    public Document Subheading(string text) => Both(page.Subheading(text), "### " + Markdown.Text(text));

    public Document Text(string text) => Both(page.Text(text), Markdown.Text(text));

    public Document Add(Table table) => Both(page.Add(table), Markdown.Of(table));

    public Document Add(string prefix, params IEnumerable<Exhibit> exhibits)
    {
        Figure[] figures = [.. exhibits.Select(exhibit => ExhibitFigure.Draw(exhibit, prefix))];
        return Both(page.Add(figures), [.. figures.Select(Markdown.Of)]);
    }

    public Document Add(Figure figure) => Both(page.Add(figure), Markdown.Of(figure));

    public Document List(IEnumerable<string> items)
    {
        string[] all = [.. items];
        return all.Length == 0 ? this : Both(page.List(all), Bullets(all.Select(Markdown.Text)));
    }

    /// <summary>A list of documents that <see cref="SaveAs"/> puts beside this one, each with a remark.</summary>
    public Document Links(IEnumerable<(string Stem, string Title, string Remark)> others)
    {
        (string Stem, string Title, string Remark)[] all = [.. others];
        IEnumerable<Markup> items = all.Select(other =>
            Markup.Of($"<li><a href=\"{other.Stem}.html\">{other.Title}</a><br>{other.Remark}</li>")
        );
        IEnumerable<string> lines = all.Select(other =>
            $"[{Markdown.Text(other.Title)}]({other.Stem}.md)<br>{Markdown.Text(other.Remark)}"
        );
        return Both(page.Add(Markup.Of($"<ul>{items}</ul>")), Bullets(lines));
    }

    /// <summary>As the folder's report.</summary>
    public void Save(string folder) => Save(folder, Page.FileName, "README.md");

    public void SaveAs(string folder, string stem) => Save(folder, stem + ".html", stem + ".md");

    private static string Bullets(IEnumerable<string> lines) => string.Join('\n', lines.Select(line => "- " + line));

    private void Save(string folder, string pageName, string markdownName)
    {
        page.Save(folder, pageName);
        WholeFile.WriteText(Path.Combine(folder, markdownName), string.Join("\n\n", blocks) + "\n");
    }

    private Document Both(Page _, params string[] markdown)
    {
        blocks.AddRange(markdown);
        return this;
    }
}
