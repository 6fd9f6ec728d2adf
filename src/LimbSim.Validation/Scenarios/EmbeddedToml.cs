namespace LimbSim.Validation;

/// <summary>The files of the scenarios folder, which are built into the library.</summary>
internal static class EmbeddedToml
{
    public static string Text(string name) => EmbeddedText.Beside<Setting>("scenarios/" + name);

    /// <summary>Each file's first line, a comment, is its summary.</summary>
    public static Catalogue<string> CatalogueOf(string kind, params string[] names) =>
        new(kind, [.. names.Select(Entry)]);

    private static (string Name, string Summary, string Text) Entry(string name)
    {
        string text = Text(name);
        return (name, text.Split('\n')[0].TrimStart('#', ' ').TrimEnd('.'), text);
    }
}
