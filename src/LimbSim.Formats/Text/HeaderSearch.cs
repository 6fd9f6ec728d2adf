using static LimbSim.Formats.RowKinds;

namespace LimbSim.Formats;

/// <summary>Finds the columns' names and units among the rows above a table's data.</summary>
internal static class HeaderSearch
{
    public static (TextRow? Header, TextRow? Units) Find(TextRow[] above, TextRow firstData, int width, char separator)
    {
        TextRow[] possible = PossibleHeaders([.. above.Select(row => WithoutUnitsLabel(row, width))], width, separator);
        TextRow? units = UnitsAmong(possible, width);
        return (AsHeader(possible.LastOrDefault(row => row != units), firstData, width), units);
    }

    /// <summary>A row of units may be labelled so in the column of times.</summary>
    private static TextRow WithoutUnitsLabel(TextRow row, int width)
    {
        bool isLabelled = row.Cells.Length == width && row[0].ToUpperInvariant() is "UNIT" or "UNITS";
        bool isUnits = isLabelled && width > 2 && row.Cells.Skip(1).All(UnitNames.IsUnitOrBlank);
        return isUnits ? new(row.Line, ["", .. row.Cells[1..]]) : row;
    }

    /// <summary>The rows above the data, but for settings, and for comments that follow a header.</summary>
    private static TextRow[] PossibleHeaders(TextRow[] above, int width, char separator)
    {
        int header = Array.FindLastIndex(above, row => !IsRemark(row) && row.Cells.Length == width);
        var kept = new List<TextRow>();
        foreach ((int index, TextRow written) in above.Index())
        {
            TextRow row = Uncommented(written);
            bool fills = row.Cells.Length == width && width > 2 && separator != ' ';
            bool isAmongComments = width == 1 && index < above.Length - 1;
            bool followsHeader = header >= 0 && index > header;
            bool isAside = IsRemark(written) && !fills && (followsHeader || isAmongComments || HasKey(row, width));
            bool mayBeNames = fills && !HasKey(row, width) && !row.Cells.Any(NumberParser.LooksLikeNumber);
            bool isSetting = (!mayBeNames || IsRemark(written)) && Statements.IsOne(written, separator);
            if (row.Cells.Length > 0 && !isAside && !isSetting)
            {
                kept.Add(row);
            }
        }

        return [.. kept];
    }

    /// <summary>It has the form "key: value", where a header would have a colon in each name or in none.</summary>
    private static bool HasKey(TextRow row, int width) =>
        row.Cells.Count(cell => cell.AsSpan().ContainsAny(':', '=')) is > 0 and var keys
        && (keys == 1 || keys < width - 1);

    private static TextRow? UnitsAmong(TextRow[] above, int width)
    {
        bool followsHeader = above.Length > 1 && above[^2].Cells.Length >= width;
        return followsHeader && above[^1].Cells.All(UnitNames.IsUnitOrBlank) ? above[^1] : null;
    }

    /// <summary>The columns' names in the row above the data; null if there is none, or it is a title.</summary>
    private static TextRow? AsHeader(TextRow? row, TextRow firstData, int width)
    {
        if (row is null || width <= 2)
        {
            return row;
        }

        if (row.Cells.Length == 1)
        {
            return null;
        }

        // R's write.table gives its first column, the row names, no heading.
        bool hasRowNames = row.Cells.Length == width - 1 && (firstData[0] == "1" || !IsValue(firstData[0]));
        return hasRowNames ? new(row.Line, ["", .. row.Cells]) : row;
    }

    /// <summary>NumPy writes its header as a comment.</summary>
    private static TextRow Uncommented(TextRow row)
    {
        if (row[0] is "#" or "%")
        {
            return new(row.Line, row.Cells[1..]);
        }

        return row[0] is ['#' or '%', ' ', .. var name] ? new(row.Line, [name.Trim(), .. row.Cells[1..]]) : row;
    }
}
