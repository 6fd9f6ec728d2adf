namespace LimbSim.Teaching;

/// <summary>The row of headings in a class list.</summary>
/// <param name="Index">Its place among the list's rows.</param>
/// <param name="Row">The headings.</param>
/// <param name="IsCertain">False if it might after all be a student, so that the teacher must be told.</param>
internal sealed record ListHeader(int Index, TextRow Row, bool IsCertain)
{
    // A title may stand above the header.
    private const int RowsSearched = 10;

    /// <summary>Known by its words, or else by having words over a column of numbers or addresses.</summary>
    public static ListHeader? Find(TextRow[] rows)
    {
        int[] searched = [.. Enumerable.Range(0, Math.Min(rows.Length, RowsSearched))];
        int[] worded = [.. searched.Where(index => KnownHeadings(rows, index).Length > 0)];
        if (worded.Length > 0)
        {
            int index = worded.MaxBy(index => Merit(KnownHeadings(rows, index)));
            string[] known = KnownHeadings(rows, index);
            return new(index, rows[index], known.Length > 1 || Headings.IsUnmistakable(known[0]));
        }

        int width = TableLayout.UsualWidth(rows);
        int first = Array.FindIndex(rows, row => row.Cells.Length >= width);
        return first is >= 0 and < RowsSearched && HeadsCodes(rows, first) ? new(first, rows[first], false) : null;
    }

    /// <summary>Null for all of them, as under a lone heading, where a comma is part of the name.</summary>
    public int[]? NameColumns()
    {
        int[] Where(Func<string, bool> fits) =>
            [.. Enumerable.Range(0, Row.Cells.Length).Where(column => fits(Row[column]))];

        int[] names = Where(Headings.IsOfName) is { Length: > 0 } plain ? plain : Where(Headings.IsOfOtherName);
        if (names.Length == 0 && Row.Cells.All(Headings.IsKnown))
        {
            names = Where(Headings.IsOfIdentifier);
        }

        return Row.Cells.Length == 1 || names.Length == 0 ? null : names;
    }

    private static (int Known, int OfNames) Merit(string[] known) => (known.Length, known.Count(Headings.IsOfName));

    /// <summary>A word that recurs down its column, as the role "Student" does, is no heading.</summary>
    private static string[] KnownHeadings(TextRow[] rows, int index)
    {
        TextRow row = rows[index];
        bool IsHeading(string cell, int column) => Headings.IsKnown(cell) && !Recurs(rows, cell, column);

        return row.Cells.Any(cell => cell.Contains('@')) ? [] : [.. row.Cells.Where(IsHeading)];
    }

    private static bool Recurs(TextRow[] rows, string cell, int column) =>
        rows.Count(row => row[column] == cell) is > 1 and var count && 2 * count > rows.Length;

    private static bool HeadsCodes(TextRow[] rows, int index)
    {
        TextRow row = rows[index];
        bool IsOverCodes(int column) =>
            row[column].Length > 0 && HoldsCodes([.. rows.Skip(index + 1).Select(below => below[column])]);

        bool hasAddress = row.Cells.Any(cell => cell.Contains('@'));
        IEnumerable<int> wordColumns = Enumerable.Range(0, row.Cells.Length).Where(column => !IsCode(row[column]));
        return row.Cells.Length > 1 && !hasAddress && wordColumns.Any(IsOverCodes);
    }

    private static bool HoldsCodes(string[] cells) =>
        cells.Any(IsCode) && cells.All(cell => cell.Length == 0 || IsCode(cell));

    private static bool IsCode(string cell) => cell.Contains('@') || cell.Any(char.IsDigit);
}
