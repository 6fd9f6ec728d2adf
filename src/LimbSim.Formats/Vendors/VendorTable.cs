namespace LimbSim.Formats;

/// <summary>The first rows of a vendor's export, split by whichever separator shows that vendor's mark.</summary>
internal sealed record VendorTable(TextFile File, char Separator, TextRow[] Rows, int Marked)
{
    /// <summary>Null if no row has the mark. A spreadsheet may have saved the export with another separator.</summary>
    public static VendorTable? Find(TextFile file, Func<TextRow, bool> isMarked, string separators = ",;\t") =>
        separators
            .Select(separator =>
                TableLayout.HeadRows(file, separator) is var rows
                    ? new VendorTable(file, separator, rows, Array.FindIndex(rows, row => isMarked(row)))
                    : null
            )
            .FirstOrDefault(table => table?.Marked >= 0);

    /// <summary>A rate in a header, with either decimal mark; null if it is not a positive number.</summary>
    public static double? Rate(string text) =>
        new NumberParser(null).TryParse(text.Trim().Split(' ', '\u00A0')[0], out double rateHz)
        && rateHz is > 1e-6 and < 1e9
            ? rateHz
            : null;

    /// <summary>A column without the empty cells that pad a slower channel to the length of the fastest.</summary>
    public static double[] Trimmed(double[] column) =>
        Array.FindLastIndex(column, double.IsFinite) + 1 is var count && count < column.Length
            ? column[..count]
            : column;

    public InputException Broken(int row, string cause) =>
        InputException.At(
            Invariant($"{File.Path}, line {Rows[Math.Min(row, Rows.Length - 1)].Line}"),
            $"{cause}. The export is cut short or was edited; export it again."
        );

    /// <summary>The numbers from one of these rows on, up to any row that <paramref name="ends"/> the block.</summary>
    public NumberTable Numbers(
        TextRow header,
        TextRow? units,
        int firstRow,
        ReadOptions options,
        Func<string, bool>? ends = null,
        bool isRagged = false
    )
    {
        TextRow[] sample = [.. Rows.Skip(firstRow).TakeWhile(row => ends?.Invoke(row[0]) != true)];
        return sample.Length > 0
            ? new(
                File,
                new(Separator, header, units, sample) { HasOnlyNumbers = true, IsRagged = isRagged },
                options,
                ends
            )
            : throw Broken(firstRow, "there are no samples");
    }
}
