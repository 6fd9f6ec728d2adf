namespace LimbSim.Formats;

/// <summary>Reads a recording that is text, or a workbook: a vendor's export if it has that vendor's marks, and else a plain table.</summary>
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
        var file = new TextFile(path);
        return Vendors.Select(read => read(file, options)).FirstOrDefault(contents => contents is not null)
            ?? DelimitedRecording.Read(
                new(file, TableLayout.Of(file) ?? throw TableLayout.NoTable(path), options),
                options
            ) with
            {
                Format = file.IsWorkbook ? "xlsx" : "delimited-text",
            };
    }
}
