namespace LimbSim.Formats;

/// <summary>Tells a table's rows of data from its titles and comments, by their cells alone.</summary>
internal static class RowKinds
{
    public static bool IsValue(string cell) => NumberParser.LooksLikeNumber(cell) || NumberParser.IsMissing(cell);

    public static bool IsData(TextRow row)
    {
        if (TableLayout.IsComment(row[0]))
        {
            return false;
        }

        bool hasNumber = row.Cells.Any(NumberParser.LooksLikeNumber);
        return hasNumber ? 2 * row.Cells.Count(IsValue) >= row.Cells.Length : row.Cells.All(IsValue);
    }

    public static bool IsRemark(TextRow row) => TableLayout.IsComment(row[0]) || row[0] is "%" or ['%', ' ', ..];

    public static TextRow WithClocksAsNumbers(TextRow row) =>
        row with
        {
            Cells = [.. row.Cells.Select(cell => ClockText.IsTime(cell) ? "0.0" : cell)],
        };
}
