using nietras.SeparatedValues;

namespace LimbSim.Formats;

/// <summary>
/// The rows of delimited text, each cell unquoted and trimmed. Blank rows and trailing separators are passed over, and
/// a run of spaces is one separator.
/// </summary>
internal sealed class RowReader : IDisposable
{
    private readonly SepReader reader;
    private readonly char separator;
    private readonly string path;
    private readonly List<int> columns = [];

    public RowReader(TextReader text, char separator, string path)
    {
        this.separator = separator;
        this.path = path;
        SepReaderOptions options = Sep.New(separator).Reader() with
        {
            HasHeader = false,
            DisableColCountCheck = true,
            Unescape = true,
            Trim = SepTrim.Outer,
        };
        reader = Guarded(() => options.From(text));
    }

    public int Count => columns.Count;

    /// <summary>The cells in the row, counting empty ones at its end.</summary>
    public int WrittenCount { get; private set; }

    public int Line { get; private set; }

    /// <summary>A cell of the present row; empty past its end.</summary>
    public ReadOnlySpan<char> this[int cell] => cell < columns.Count ? Trimmed(reader.Current[columns[cell]].Span) : [];

    public bool MoveNext()
    {
        while (Guarded(reader.MoveNext))
        {
            SepReader.Row row = reader.Current;

            // Without a header, Sep gives its first row the line after.
            Line = row.RowIndex == 0 ? 1 : row.LineNumberFrom;
            columns.Clear();
            for (int column = 0; column < row.ColCount; column++)
            {
                if (separator != ' ' || !Trimmed(row[column].Span).IsEmpty)
                {
                    columns.Add(column);
                }
            }

            WrittenCount = columns.Count;
            while (columns.Count > 0 && this[columns.Count - 1].IsEmpty)
            {
                columns.RemoveAt(columns.Count - 1);
            }

            if (columns.Count > 0)
            {
                return true;
            }
        }

        return false;
    }

    public TextRow ToRow() => new(Line, [.. Enumerable.Range(0, Count).Select(cell => this[cell].ToString())]);

    public void Dispose() => reader.Dispose();

    // Besides spaces: the end-of-file mark of DOS, padding zeros, and byte-order marks and zero-width spaces left by
    // pasting.
    private static ReadOnlySpan<char> Trimmed(ReadOnlySpan<char> cell) =>
        cell is [> ' ' and < '\u007F', .., > ' ' and < '\u007F'] ? cell : cell.Trim().Trim("\u001A\0\uFEFF\u200B");

    private T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception failure) when (failure is NotSupportedException or InvalidDataException)
        {
            throw new InputException(
                Invariant(
                    $"{path}, after line {Line}: a row runs past the limit of 16 million characters. "
                        + $"Look for a quotation mark that is never closed."
                ),
                failure
            );
        }
    }
}
