namespace LimbSim.Formats;

/// <summary>BTS's .emt text: lines of key and value, then a table of frame, time and tracks.</summary>
internal static class BtsEmt
{
    private const int TimesColumn = 1;
    private const int FirstTrack = 2;

    public static FileContents? Read(TextFile file, ReadOptions options)
    {
        if (!file.Head.TrimStart().StartsWith("BTS ASCII format", StringComparison.Ordinal))
        {
            return null;
        }

        VendorTable table = VendorTable.Find(file, row => row.Cells is ["Frame", "Time", _, ..], "\t;, ")
            ?? throw InputException.At(
                file.Path,
                $"there is no table of Frame, Time and tracks in this BTS file. Export the EMG tracks again."
            );
        NumberTable numbers = table.Numbers(table.Rows[table.Marked], units: null, table.Marked + 1, options);
        var warnings = new List<string>();
        Clock clock = ClockOf(table, numbers, options, warnings);
        string unit = ValueOf(table, "Measure unit");
        var signals = new List<Signal>();
        for (int column = FirstTrack; column < numbers.Columns.Length; column++)
        {
            signals.Add(new(numbers.Layout.NameOf(column), unit, clock, numbers.Columns[column]));
        }

        return new("bts-emt", signals) { Warnings = warnings };
    }

    /// <summary>
    /// The times have three decimals, too few for a rate above 1 kHz, so the header's rate is preferred.
    /// </summary>
    private static Clock ClockOf(VendorTable table, NumberTable numbers, ReadOptions options, List<string> warnings)
    {
        double startS = numbers.Columns[TimesColumn][0];
        if (VendorTable.Rate(ValueOf(table, "Frequency")) is { } rateHz && double.IsFinite(startS))
        {
            return Clock.Even(numbers.RowCount, rateHz, startS);
        }

        return numbers.RowCount > 1
            ? TimeColumn.ToClock(numbers, TimesColumn, options.RateHz, warnings)
            : throw table.Broken(table.Marked + 1, "there is only one sample");
    }

    private static string ValueOf(VendorTable table, string key) =>
        table.Rows[..table.Marked].FirstOrDefault(row => row[0] == key + ":")?[1] ?? "";
}
