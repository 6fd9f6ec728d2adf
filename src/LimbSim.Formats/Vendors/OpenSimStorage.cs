namespace LimbSim.Formats;

/// <summary>OpenSim's .sto and .mot. Old headers and new alike end at a line that says so, and the first column is the time in seconds.</summary>
internal static class OpenSimStorage
{
    public static FileContents? Read(TextFile file, ReadOptions options)
    {
        if (!file.Head.Contains("endheader", StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        // Names with spaces are parted by tabs; older files may have spaces alone.
        bool IsEnd(TextRow row) =>
            row.Cells is [var only] && only.Equals("endheader", StringComparison.OrdinalIgnoreCase);
        VendorTable? table = "\t ,;"
            .Select(separator => VendorTable.Find(file, IsEnd, separator.ToString()))
            .FirstOrDefault(each => each?.Rows.Skip(each.Marked + 1).Take(2).Count(row => row.Cells.Length > 1) == 2);
        if (table is null)
        {
            return null;
        }

        TextRow header = table.Rows[table.Marked + 1];
        NumberTable numbers = table.Numbers(header, new(header.Line, ["s"]), table.Marked + 2, options);
        FileContents contents = DelimitedRecording.Read(numbers, options);
        string? declared = table
            .Rows[..table.Marked]
            .Select(row => string.Join(' ', row.Cells).Split('=', ' '))
            .FirstOrDefault(parts => parts[0] is "nRows" or "datarows")
            ?[^1];
        return contents with
        {
            Format = "opensim",
            Warnings =
                declared is null || declared == Invariant($"{numbers.RowCount}")
                    ? contents.Warnings
                    :
                    [
                        .. contents.Warnings,
                        Invariant(
                            $"{file.Path}: its header promises {Wording.Quote(declared)} rows, and it has {numbers.RowCount}. It may be cut short."
                        ),
                    ],
        };
    }
}
