using System.Globalization;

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
            return new TextFile(path).Head.Trim().AsSpan().ContainsAny('\r', '\n')
                ? throw TableLayout.NoTable(path)
                : [];
        }

        int[] columns = NameMatch.IndicesOf(Header[..3], table.Names, path, "column");
        int amplitude = NameMatch.IndexOf(Header[3], table.Names);
        return
        [
            .. table.Rows.Select(row => new Burst(
                SynergyOf(table, row, columns[0], names),
                table.Number(row, columns[1]),
                table.Number(row, columns[2]) is > 0 and var fwhmMs
                    ? fwhmMs
                    : throw InputException.At(
                        table.Place(row, columns[2]),
                        $"a width must be above zero. Correct it, or remove the row."
                    ),
                amplitude < 0 ? 1 : table.Number(row, amplitude)
            )),
        ];
    }

    private static int SynergyOf(TextTable table, TextRow row, int column, string[] names)
    {
        string cell = CsvText.Unprotect(row[column]);
        int index = NameMatch.IndexOf(cell, names);
        index =
            index < 0 && int.TryParse(cell, NumberStyles.None, CultureInfo.InvariantCulture, out int number)
                ? number - 1
                : index;
        return index >= 0 && index < names.Length
            ? index
            : throw InputException.At(
                table.Place(row, column),
                $"there is no synergy {Wording.Quote(cell)}. Use {Wording.List(names, "or")}, or a number from 1."
            );
    }
}
