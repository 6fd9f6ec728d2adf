namespace LimbSim.Formats;

/// <summary>The coefficients of time-varying synergies: a row for each synergy in each trial.</summary>
internal static class UsesFile
{
    private const string OnsetHeading = "onset_s";
    private const int TimeDecimals = 9;

    private static readonly string[] Header = ["episode", "synergy", "amplitude", OnsetHeading];

    public static void Write(string path, IEnumerable<SynergyUse> uses, IReadOnlyList<string> names)
    {
        object?[] RowOf(SynergyUse use) =>
            [use.Episode + 1, names[use.Synergy], use.Amplitude, Math.Round(use.OnsetS, TimeDecimals)];

        CsvWriter.WriteTable(path, Header, uses.Select(RowOf));
    }

    /// <summary>Null if the file has no onsets, since other tables go by the same name.</summary>
    public static SynergyUse[]? Read(string path, ReadOptions options, string[] names)
    {
        if (ResultCells.TableWith(path, options, OnsetHeading) is not { } table)
        {
            return null;
        }

        int[] columns = NameMatch.IndicesOf(Header, table.Names, path, "column");
        return [.. table.Rows.Select(UseIn)];

        SynergyUse UseIn(TextRow row) =>
            new(
                ResultCells.EpisodeIn(table, row, columns[0]),
                ResultCells.IndexIn(table, row, columns[1], names, "synergy"),
                table.Number(row, columns[2]),
                table.Number(row, columns[3])
            );
    }
}
