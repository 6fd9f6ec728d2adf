namespace LimbSim.Formats;

/// <summary>A small table that a person typed, which may hold no number at all: a class list, or answers.</summary>
internal static class WordTable
{
    // Ties go to the rarer mark, since commas also occur in names and numbers.
    private const string Separators = "\t;|,";

    public static TextRow[] Read(string path)
    {
        string text = TextFile.ReadSmall(path).ReplaceLineEndings("\n");
        string[] lines = [.. text.Split('\n').Where(line => !string.IsNullOrWhiteSpace(line))];

        char separator = Separators.MaxBy(mark => Merit(mark, lines));
        using var reader = new RowReader(new StringReader(text), separator, path);
        List<TextRow> rows = [];
        while (reader.MoveNext())
        {
            rows.Add(reader.ToRow());
        }

        return [.. rows.Where(row => !IsRemark(row))];
    }

    /// <summary>
    /// The number of lines with the mark, if at least half have it. If no mark is that common, the comma wins.
    /// </summary>
    private static double Merit(char mark, string[] lines)
    {
        int count = lines.Count(line => line.Contains(mark));
        if (2 * count >= lines.Length)
        {
            return count;
        }

        return mark == ',' ? 0.5 : 0;
    }

    /// <summary>A comment, or the line that tells Excel the separator.</summary>
    private static bool IsRemark(TextRow row) =>
        (row[0].StartsWith('#') && !IsNumbered(row)) || row[0].StartsWith("sep=", StringComparison.OrdinalIgnoreCase);

    /// <summary>A column may be headed #, and some gradebooks put # before each number and at each row's end.</summary>
    private static bool IsNumbered(TextRow row) =>
        row.Cells is ["#" or ['#', >= '0' and <= '9', ..], _, ..] or [_, _, .., "#"];
}
