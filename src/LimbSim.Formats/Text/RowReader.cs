using System.Runtime.CompilerServices;
using nietras.SeparatedValues;

namespace LimbSim.Formats;

/// <summary>
/// The rows of delimited text, each cell unquoted and trimmed. Blank rows and trailing separators are passed over, and
/// a run of spaces is one separator.
/// </summary>
internal sealed class RowReader : IDisposable
{
    private readonly SepReader reader;
    private readonly QuotedRow quoted;
    private readonly char separator;
    private readonly string path;

    // Where spaces part the cells, the columns that are not just more of a run of them.
    private readonly List<int> filledColumns = [];
    private bool isQuoted;
    private int linesRead;

    public RowReader(TextReader text, char separator, string path)
    {
        this.separator = separator;
        this.path = path;
        quoted = new(separator, NextLine);

        // To Sep any quotation mark opens a quotation, even that of 2" left. So it splits only the lines with none.
        SepReaderOptions options = Sep.New(separator).Reader() with
        {
            HasHeader = false,
            DisableColCountCheck = true,
            DisableQuotesParsing = true,
        };
        reader = Guarded(() => options.From(text));
    }

    /// <summary>
    /// A quotation mark that is left open is taken as a letter, and not refused. That suits a first look at a file,
    /// when the separator may be wrong and the text is cut short.
    /// </summary>
    public bool ForgivesOpenQuotes { get; init; }

    public int Count { get; private set; }

    /// <summary>The cells in the row, counting empty ones at its end.</summary>
    public int WrittenCount { get; private set; }

    public int Line { get; private set; }

    /// <summary>A cell of the present row; empty past its end.</summary>
    public ReadOnlySpan<char> this[int cell] => cell < Count ? CellAt(ColumnOf(cell)) : [];

    public bool MoveNext()
    {
        while (MoveToRow())
        {
            int count = isQuoted ? quoted.Count : reader.Current.ColCount;
            WrittenCount = separator == ' ' ? FindFilledColumns(count) : count;
            Count = WrittenCount;
            while (Count > 0 && this[Count - 1].IsEmpty)
            {
                Count--;
            }

            if (Count > 0)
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
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ReadOnlySpan<char> Trimmed(ReadOnlySpan<char> cell) =>
        cell is [> ' ' and < '\u007F', .., > ' ' and < '\u007F'] ? cell : cell.Trim().Trim("\u001A\0\uFEFF\u200B");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<char> CellAt(int column) => Trimmed(isQuoted ? quoted[column] : reader.Current[column].Span);

    private int ColumnOf(int cell) => separator == ' ' ? filledColumns[cell] : cell;

    private int FindFilledColumns(int count)
    {
        filledColumns.Clear();
        for (int column = 0; column < count; column++)
        {
            if (!CellAt(column).IsEmpty)
            {
                filledColumns.Add(column);
            }
        }

        return filledColumns.Count;
    }

    private bool MoveToRow()
    {
        bool hasUnusedLine = quoted.UnusedLineCount > 0;
        if (!hasUnusedLine && !MoveToLine())
        {
            return false;
        }

        Line = hasUnusedLine ? linesRead - quoted.UnusedLineCount + 1 : linesRead;
        isQuoted = hasUnusedLine || reader.Current.Span.Contains('"');
        if (isQuoted)
        {
            SplitQuoted(hasUnusedLine ? quoted.TakeLine()! : reader.Current.Span.ToString());
        }

        return true;
    }

    private void SplitQuoted(string line)
    {
        if (quoted.Split(line) is not { } fault || ForgivesOpenQuotes || line.AsSpan().TrimStart() is ['#' or '%', ..])
        {
            return;
        }

        throw InputException.At(
            Invariant($"{path}, line {Line}"),
            $"a quotation mark opens a cell and {fault}. Close it in the same cell, or remove it."
        );
    }

    private string? NextLine() => MoveToLine() ? reader.Current.Span.ToString() : null;

    private bool MoveToLine()
    {
        bool hasLine = Guarded(reader.MoveNext);
        linesRead += hasLine ? 1 : 0;
        return hasLine;
    }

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
                    $"{path}, line {linesRead + 1}: the row runs past the limit of 16 million characters. "
                        + $"Save one row for each sample and one column for each channel."
                ),
                failure
            );
        }
    }
}
