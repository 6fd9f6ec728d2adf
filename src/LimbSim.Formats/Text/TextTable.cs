namespace LimbSim.Formats;

/// <summary>A small delimited file whose cells may be names as well as numbers: weights, bursts or events.</summary>
internal sealed class TextTable
{
    private const long MostBytes = 100_000_000;

    private readonly string path;
    private readonly NumberParser parser;

    private TextTable(TextFile file, TableLayout layout, DecimalMark? decimalMark)
    {
        (path, Layout, parser) = (file.Path, layout, layout.Parser(decimalMark, file.Path));
        using StreamReader text = file.Open();
        using var reader = new RowReader(text, layout.Separator, path);
        while (reader.MoveNext())
        {
            if (reader.Line >= layout.FirstLine && !TableLayout.IsComment(reader[0]))
            {
                Rows.Add(
                    reader.Count <= layout.Width
                        ? reader.ToRow()
                        : throw layout.TooManyCells(path, reader.Line, reader.Count)
                );
            }
        }
    }

    public TableLayout Layout { get; }

    public List<TextRow> Rows { get; } = [];

    public string[] Names => [.. Enumerable.Range(0, Layout.Width).Select(Layout.NameOf)];

    /// <summary>Null if the file has no row of numbers.</summary>
    public static TextTable? Read(string path, DecimalMark? decimalMark)
    {
        var file = new TextFile(path);
        return file.Bytes > MostBytes
                ? throw InputException.At(
                    path,
                    $"the file is over the limit of {MostBytes / 1_000_000} MB for its kind. Check that it is the right file."
                )
            : TableLayout.Of(file) is { } layout ? new(file, layout, decimalMark)
            : null;
    }

    public string Place(TextRow row, int column) => Layout.Place(path, row.Line, column);

    public double Number(TextRow row, int column) =>
        parser.TryParse(row[column], out double value)
            ? value
            : throw InputException.At(Place(row, column), $"{parser.Explain(row[column])}");
}
