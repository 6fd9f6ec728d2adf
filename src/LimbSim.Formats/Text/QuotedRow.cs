namespace LimbSim.Formats;

/// <summary>
/// Splits a row that has quotation marks. Only a mark at the start of a cell quotes it, and the cell may then hold
/// separators, doubled marks and line breaks. Anywhere else the mark is a letter, as in 2" left.
/// </summary>
/// <param name="separator">What parts the cells.</param>
/// <param name="readLine">Gives the file's next line, or null at its end.</param>
internal sealed class QuotedRow(char separator, Func<string?> readLine)
{
    private const int MostCellCharacters = 1_000_000;

    private readonly List<ReadOnlyMemory<char>> cells = [];

    // Lines that were read in search of a closing mark, and are not yet part of any row.
    private readonly List<string> ahead = [];
    private int usedAhead;
    private string line = "";
    private string? fault;

    public int Count => cells.Count;

    public int UnusedLineCount => ahead.Count - usedAhead;

    public ReadOnlySpan<char> this[int cell] => cells[cell].Span;

    /// <summary>The next line that no row has used; null at the end of the file.</summary>
    public string? TakeLine()
    {
        string? next = Peek(0);
        usedAhead += next is null ? 0 : 1;
        return next;
    }

    /// <summary>
    /// Splits the row that starts with this line. If an opening mark cannot be right, it is kept as a letter, and what
    /// is wrong with it is returned.
    /// </summary>
    public string? Split(string firstLine)
    {
        if (UnusedLineCount == 0)
        {
            ahead.Clear();
            usedAhead = 0;
        }

        cells.Clear();
        fault = null;
        line = firstLine;
        int start = 0;
        while (start <= line.Length)
        {
            int first = AfterPadding(line, start);
            bool opens = first < line.Length && line[first] == '"';
            start = 1 + (opens ? AddQuoted(first) : AddPlain(start));
        }

        return fault;
    }

    /// <summary>The first mark from here on that is not doubled; -1 if there is none.</summary>
    private static int ClosingMark(string text, int from)
    {
        int mark = text.IndexOf('"', from);
        while (mark >= 0 && mark + 1 < text.Length && text[mark + 1] == '"')
        {
            mark = text.IndexOf('"', mark + 2);
        }

        return mark;
    }

    private static ReadOnlyMemory<char> Undoubled(ReadOnlyMemory<char> text) =>
        text.Span.Contains('"') ? text.ToString().Replace("\"\"", "\"", StringComparison.Ordinal).AsMemory() : text;

    private static bool IsNumber(string cell) =>
        NumberParser.LooksLikeNumber(cell.Trim()) || ClockText.IsTime(cell.Trim());

    // Each of these adds a cell, and returns where it ends in the line.
    private int AddPlain(int start)
    {
        int end = CellEnd(line, start);
        cells.Add(line.AsMemory(start..end));
        return end;
    }

    private int AddQuoted(int opening)
    {
        int closing = ClosingMark(line, opening + 1);
        if (closing < 0)
        {
            return AddOverLines(opening) ?? AddPlain(opening);
        }

        // More may follow the closing mark, as in "long" head, or in a quoted cell whose own marks were not doubled.
        int end = CellEnd(line, closing);
        ReadOnlyMemory<char> whole = line.AsMemory(opening..end).TrimEnd();
        cells.Add(whole.Span[^1] == '"' ? Undoubled(whole[1..^1]) : whole);
        return end;
    }

    /// <summary>Null, with the fault noted, unless a later line closes the cell as it should.</summary>
    private int? AddOverLines(int opening)
    {
        List<string> pieces = [line[(opening + 1)..]];
        int length = 0;
        while (length < MostCellCharacters && Peek(pieces.Count - 1) is { } next)
        {
            int closing = ClosingMark(next, 0);
            pieces.Add(closing < 0 ? next : next[..closing]);
            length += next.Length + 1;
            if (closing < 0)
            {
                continue;
            }

            if (AfterPadding(next, closing + 1) == CellEnd(next, closing))
            {
                return Close(pieces, next, CellEnd(next, closing));
            }

            break;
        }

        fault ??= "is never closed";
        return null;
    }

    private int? Close(List<string> pieces, string lastLine, int end)
    {
        if (HidesRows(pieces, cellsAfter: lastLine.AsSpan(end).Count(separator)))
        {
            fault ??= $"is closed only {Wording.Count(pieces.Count - 1, "line")} later, past rows of numbers";
            return null;
        }

        cells.Add(Undoubled(string.Join('\n', pieces).AsMemory()));
        usedAhead += pieces.Count - 1;
        line = lastLine;
        return end;
    }

    /// <summary>
    /// Two stray marks in one column enclose the end of one row and the start of another. A remark of several lines
    /// has no such shape.
    /// </summary>
    private bool HidesRows(List<string> pieces, int cellsAfter)
    {
        string[][] parts = [.. pieces.Select(piece => piece.Split(separator))];
        bool IsFullRow(string[] row) => row.Length > Math.Max(1, cells.Count + cellsAfter);

        bool endsAndStartsRows = parts[0].Length > cellsAfter && parts[^1].Length > cells.Count;
        bool hasShapeOfRows = (endsAndStartsRows && cells.Count + cellsAfter > 0) || parts[1..^1].Any(IsFullRow);
        return hasShapeOfRows && parts.Any(row => row.Length > 1 && row.Any(IsNumber));
    }

    private string? Peek(int linesOn)
    {
        if (linesOn == UnusedLineCount && readLine() is { } next)
        {
            ahead.Add(next);
        }

        return linesOn < UnusedLineCount ? ahead[usedAhead + linesOn] : null;
    }

    private int CellEnd(string text, int from) => text.IndexOf(separator, from) is >= 0 and var end ? end : text.Length;

    private int AfterPadding(string text, int from)
    {
        int place = from;
        while (place < text.Length && text[place] != separator && text[place] is ' ' or '\t' or '\uFEFF')
        {
            place++;
        }

        return place;
    }
}
