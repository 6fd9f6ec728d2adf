namespace LimbSim.Core;

/// <summary>Reads the text files that are built into a project.</summary>
internal static class EmbeddedText
{
    /// <summary>A file in the project of <typeparamref name="T"/>, with the same line ends on every system.</summary>
    public static string Beside<T>(string name)
    {
        Stream stream = typeof(T).Assembly.GetManifestResourceStream(name)
            ?? throw new InvalidOperationException($"{name} is not embedded.");
        using var reader = new StreamReader(stream);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }
}
