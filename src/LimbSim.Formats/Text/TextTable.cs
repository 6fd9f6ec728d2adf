namespace LimbSim.Formats;

/// <summary>A small delimited file whose cells may be names as well as numbers: weights, bursts or events.</summary>
internal sealed class TextTable
{
    private const int MostMegabytes = 100;

    private readonly string path;
    private readonly NumberParser parser;

    private TextTable(TextFile file, TableLayout layout, DecimalMark? decimalMark)
    {
        path = file.Path;
        Layout = layout;
        File = file;
        parser = layout.Parser(decimalMark, path);
        using StreamReader text = file.Open();
        using var reader = new RowReader(text, layout.Separator, path);
        while (reader.MoveNext())
        {
            if (reader.Line < layout.FirstLine || TableLayout.IsComment(reader[0]))
            {
                continue;
            }

            if (reader.Count > layout.Width)
            {
                throw layout.TooManyCells(path, reader.Line, reader.Count);
            }

            Rows.Add(reader.ToRow());
        }
    }

    public TableLayout Layout { get; }

    public TextFile File { get; }

    public List<TextRow> Rows { get; } = [];

    public string[] Names => [.. Enumerable.Range(0, Layout.Width).Select(Layout.NameOf)];

    /// <summary>Null if the file has no row of numbers.</summary>
    public static TextTable? Read(string path, DecimalMark? decimalMark)
    {
        var file = new TextFile(path);
        if (file.Bytes > MostMegabytes * 1_000_000L)
        {
            throw TextFile.TooLarge(path, MostMegabytes);
        }

        return TableSearch.Find(file) is { } layout ? new(file, layout, decimalMark) : null;
    }

    public string Place(TextRow row, int column) => Layout.Place(path, row.Line, column);

    public double Number(TextRow row, int column) =>
        parser.TryParse(row[column], out double value)
            ? value
            : throw InputException.At(Place(row, column), $"{parser.Explain(row[column])}");

    /// <summary>Whether a column holds nothing but digits, as one of row numbers does.</summary>
    public bool HasOnlyDigits(int column) => Rows.All(row => row[column].All(char.IsAsciiDigit));
}
