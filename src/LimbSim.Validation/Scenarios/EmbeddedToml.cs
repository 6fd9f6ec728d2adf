namespace LimbSim.Validation;

/// <summary>The files of the scenarios folder, which are built into the library.</summary>
internal static class EmbeddedToml
{
    public static string Text(string name)
    {
        using var reader = new StreamReader(
            typeof(EmbeddedToml).Assembly.GetManifestResourceStream("scenarios/" + name)
                ?? throw new InvalidOperationException($"{name} is not embedded.")
        );
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }

    /// <summary>Each file's first line, a comment, is its summary.</summary>
    public static Catalogue<string> CatalogueOf(string kind, params string[] names) =>
        new(
            kind,
            [.. names.Select(name => (name, Text(name).Split('\n')[0].TrimStart('#', ' ').TrimEnd('.'), Text(name)))]
        );
}
