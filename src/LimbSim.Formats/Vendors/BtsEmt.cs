namespace LimbSim.Formats;

/// <summary>BTS's .emt text: lines of key and value, then a table of frame, time and tracks.</summary>
internal static class BtsEmt
{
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
        string Value(string key) => table.Rows[..table.Marked].FirstOrDefault(row => row[0] == key + ":")?[1] ?? "";
        NumberTable numbers = table.Numbers(table.Rows[table.Marked], null, table.Marked + 1, options);

        // The times have three decimals, too few for a rate above 1 kHz.
        var warnings = new List<string>();
        Clock clock =
            VendorTable.Rate(Value("Frequency")) is { } rateHz && double.IsFinite(numbers.Columns[1][0])
                ? Clock.Even(numbers.RowCount, rateHz, numbers.Columns[1][0])
                : TimeColumn.ToClock(numbers, 1, options.RateHz, warnings);
        return new(
            "bts-emt",
            [
                .. numbers
                    .Columns.Index()
                    .Skip(2)
                    .Select(column => new Signal(
                        numbers.Layout.NameOf(column.Index),
                        Value("Measure unit"),
                        clock,
                        column.Item
                    )),
            ]
        )
        {
            Warnings = warnings,
        };
    }
}
