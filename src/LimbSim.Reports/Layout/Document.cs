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

    public Document Subheading(string text) => Both(page.Subheading(text), "### " + Markdown.Text(text));

    public Document Text(string text) => Both(page.Text(text), Markdown.Text(text));

    public Document Add(Table table) => Both(page.Add(table), Markdown.Of(table));

    public Document Add(string prefix, params IEnumerable<Exhibit> exhibits)
    {
        Figure[] figures = [.. exhibits.Select(exhibit => ExhibitFigure.Draw(exhibit, prefix))];
        return Both(page.Add(figures), [.. figures.Select(Markdown.Of)]);
    }

    public void Save(string folder)
    {
        page.Save(folder);
        WholeFile.WriteText(Path.Combine(folder, "README.md"), string.Join("\n\n", blocks) + "\n");
    }

    private Document Both(Page _, params string[] markdown)
    {
        blocks.AddRange(markdown);
        return this;
    }
}
