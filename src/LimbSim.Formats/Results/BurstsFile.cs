namespace LimbSim.Formats;

/// <summary>A table of bursts, one a row.</summary>
internal static class BurstsFile
{
    private static readonly string[] Header = ["synergy", "peak_s", "fwhm_ms", "amplitude"];

    public static void Write(string path, IEnumerable<Burst> bursts, IReadOnlyList<string> names) =>
        CsvWriter.WriteTable(
            path,
            Header,
            bursts.Select(burst => new object?[] { names[burst.Synergy], burst.PeakS, burst.FwhmMs, burst.Amplitude })
        );

    /// <summary>The amplitude may be left out. A synergy is given by its name, or its number from 1.</summary>
    public static Burst[] Read(string path, ReadOptions options, string[] names)
    {
        if (TextTable.Read(path, options.DecimalMark) is not { } table)
        {
            // A header alone says that no burst was found.
            bool hasSeveralLines = new TextFile(path).Head.Trim().AsSpan().ContainsAny('\r', '\n');
            return hasSeveralLines ? throw TableLayout.NoTable(path) : [];
        }

        int[] required = NameMatch.IndicesOf(Header[..3], table.Names, path, "column");
        int amplitudeColumn = NameMatch.IndexOf(Header[3], table.Names);
        var bursts = new List<Burst>();
        foreach (TextRow row in table.Rows)
        {
            int synergy = ResultCells.IndexIn(table, row, required[0], names, "synergy");
            double peakS = table.Number(row, required[1]);
            double fwhmMs = WidthOf(table, row, required[2]);
            double amplitude = amplitudeColumn < 0 ? 1 : table.Number(row, amplitudeColumn);
            bursts.Add(new(synergy, peakS, fwhmMs, amplitude));
        }

        return [.. bursts];
    }

    private static double WidthOf(TextTable table, TextRow row, int column)
    {
        double fwhmMs = table.Number(row, column);
        if (fwhmMs <= 0)
        {
            throw InputException.At(
                table.Place(row, column),
                $"a width must be above zero. Correct it, or remove the row."
            );
        }

        return fwhmMs;
    }
}
