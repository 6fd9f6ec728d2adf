namespace LimbSim.Formats;

/// <summary>
/// Reads a recording that is text, or a workbook: a vendor's export if it has that vendor's marks, and else a plain
/// table.
/// </summary>
internal static class TextRecording
{
    private static readonly Func<TextFile, ReadOptions, FileContents?>[] Vendors =
    [
        ViconNexus.Read,
        Trigno.Read,
        TrignoDiscover.Read,
        OpenSignals.Read,
        BtsEmt.Read,
        OpenSimStorage.Read,
    ];

    public static FileContents Read(string path, ReadOptions options)
    {
        var file = new TextFile(path, options.Sheet);
        FileContents contents = Read(file, options) with { Sheet = file.Sheet };
        return options.Sheet is null && file.Sheet?.Remark(path) is { } remark
            ? contents.WithWarning($"{remark} Choose another with --sheet NAME.")
            : contents;
    }

    private static FileContents Read(TextFile file, ReadOptions options)
    {
        foreach (Func<TextFile, ReadOptions, FileContents?> readVendor in Vendors)
        {
            if (readVendor(file, options) is { } export)
            {
                return export;
            }
        }

        TableLayout layout = TableSearch.Find(file) ?? throw TableLayout.NoTable(file);
        FileContents contents = DelimitedRecording.Read(new NumberTable(file, layout, options), options);
        return file.IsWorkbook ? contents with { Format = "xlsx" } : contents;
    }
}
