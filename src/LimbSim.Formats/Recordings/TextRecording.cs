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
        LabChartText.Read,
        MotionAnalysis.Read,
        Noraxon.Read,
        Biometrics.Read,
        OpenBci.Read,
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
        FileContents contents = ReadTable(file, layout, options);
        return file.IsWorkbook ? contents with { Format = "xlsx" } : contents;
    }

    /// <summary>LabChart's export with no header shows only in its rows, so it is looked for last.</summary>
    private static FileContents ReadTable(TextFile file, TableLayout layout, ReadOptions options)
    {
        try
        {
            var table = new NumberTable(file, layout, options);
            return LabChartText.HasBlocks(table)
                ? LabChartText.ReadWithoutHeader(file, layout, options)
                : DelimitedRecording.Read(table, options);
        }
        catch (InputException) when (LabChartText.HasComments(file, layout))
        {
            return LabChartText.ReadWithoutHeader(file, layout, options);
        }
    }
}
