namespace LimbSim.Formats;

/// <summary>A small table that a person typed, which may hold no number at all: a class list, or answers.</summary>
internal static class WordTable
{
    public static TextRow[] Read(string path)
    {
        string text = TextFile.ReadSmall(path).ReplaceLineEndings("\n");
        string[] lines = [.. text.Split('\n').Where(line => !string.IsNullOrWhiteSpace(line))];

        // Ties go to the rarer mark, since commas also occur in names and numbers.
        char separator = "\t;|,".MaxBy(mark =>
            lines.Count(line => line.Contains(mark)) is var count && 2 * count >= lines.Length ? count
            : mark == ',' ? 0.5
            : 0
        );
        using var reader = new RowReader(new StringReader(text), separator, path);
        List<TextRow> rows = [];
        while (reader.MoveNext())
        {
            rows.Add(reader.ToRow());
        }

        return
        [
            .. rows.Where(row =>
                !row[0].StartsWith('#') && !row[0].StartsWith("sep=", StringComparison.OrdinalIgnoreCase)
            ),
        ];
    }
}
