namespace LimbSim.Formats;

/// <summary>
/// OpenSim's .sto and .mot. Old headers and new alike end at a line that says so, and the first column is the time in
/// seconds.
/// </summary>
internal static class OpenSimStorage
{
    // Names with spaces are parted by tabs; older files may have spaces alone.
    private const string Separators = "\t ,;";

    public static FileContents? Read(TextFile file, ReadOptions options)
    {
        if (!file.Head.Contains("endheader", StringComparison.OrdinalIgnoreCase) || FindTable(file) is not { } table)
        {
            return null;
        }

        TextRow header = table.Rows[table.Marked + 1];
        var units = new TextRow(header.Line, ["s"]);
        NumberTable numbers = table.Numbers(header, units, table.Marked + 2, options);
        FileContents contents = DelimitedRecording.Read(numbers, options) with { Format = "opensim" };

        // A count that is too low does no harm, since every row is read.
        List<string> warnings = [.. contents.Warnings];
        table.WarnIfShort(VendorTable.Number(DeclaredRows(table) ?? "") ?? 0, numbers.RowCount, warnings);
        return contents with { Warnings = warnings };
    }

    /// <summary>The right separator parts both the row of names and the first row of numbers.</summary>
    private static VendorTable? FindTable(TextFile file)
    {
        foreach (char separator in Separators)
        {
            VendorTable? table = VendorTable.Find(file, EndsHeader, separator.ToString());
            if (table?.Rows[(table.Marked + 1)..] is [{ Cells.Length: > 1 }, { Cells.Length: > 1 }, ..])
            {
                return table;
            }
        }

        return null;
    }

    private static bool EndsHeader(TextRow row) =>
        row.Cells is [var only] && only.Equals("endheader", StringComparison.OrdinalIgnoreCase);

    private static string? DeclaredRows(VendorTable table)
    {
        foreach (TextRow row in table.Rows[..table.Marked])
        {
            string[] words = string.Join(' ', row.Cells).Split('=', ' ');
            if (words[0] is "nRows" or "datarows")
            {
                return words[^1];
            }
        }

        return null;
    }
}
