namespace LimbSim.Formats;

/// <summary>
/// Motion Analysis's .anc: lines of keys and values, rows of names, rates and ranges, then the time and each channel in
/// the converter's counts.
/// </summary>
internal static class MotionAnalysis
{
    public static FileContents? Read(TextFile file, ReadOptions options)
    {
        if (!VendorTable.OpensWith(file, "Analog R/C ASCII"))
        {
            return null;
        }

        VendorTable table = VendorTable.Find(file, row => row.Cells is ["Name", _, ..], "\t;, ")
            ?? throw BadFile.Damaged(file.Path, $"this Motion Analysis file has no row of names");
        TextRow names = table.Rows[table.Marked];
        TextRow[] settings = [.. table.Rows.Skip(table.Marked + 1).TakeWhile(row => row[0] is "Rate" or "Range")];
        NumberTable numbers = table.Numbers(names, units: null, table.Marked + 1 + settings.Length, options);

        // The row of rates is rounded to whole numbers.
        double? roundedHz = VendorTable.Rate(Array.Find(settings, row => row[0] == "Rate")?[1] ?? "");
        double? rateHz = VendorTable.Rate(ValueOf(table, "PreciseRate:")) ?? roundedHz;
        var warnings = new List<string>();
        Clock clock = table.ClockOf(new("time (s)", numbers.Columns[0]), rateHz, options, warnings);
        if (VendorTable.Number(ValueOf(table, "Duration(Sec.):")) * rateHz is { } steps)
        {
            table.WarnIfShort(Math.Floor(steps), numbers.RowCount, warnings);
        }

        Signal SignalOf(int column) => new(names[column], "counts", clock, numbers.Columns[column]);

        Signal[] signals = [.. numbers.NumberColumns.Skip(1).Select(SignalOf)];
        return VendorTable.WithNamesChecked(new("motion-analysis", signals) { Warnings = warnings }, file);
    }

    private static string ValueOf(VendorTable table, string key)
    {
        IEnumerable<string> cells = table.Rows[..table.Marked].SelectMany(row => row.Cells);
        return cells.SkipWhile(cell => cell != key).ElementAtOrDefault(1) ?? "";
    }
}
