namespace LimbSim.Formats;

/// <summary>The coefficients of time-varying synergies: a row for each synergy in each trial.</summary>
internal static class UsesFile
{
    private const int TimeDecimals = 9;

    private static readonly string[] Header = ["episode", "synergy", "amplitude", "onset_s"];

    public static void Write(string path, IEnumerable<SynergyUse> uses, IReadOnlyList<string> names)
    {
        object?[] RowOf(SynergyUse use) =>
            [use.Episode + 1, names[use.Synergy], use.Amplitude, Math.Round(use.OnsetS, TimeDecimals)];

        CsvWriter.WriteTable(path, Header, uses.Select(RowOf));
    }

    /// <summary>Null if the file has no onsets, since other tables go by the same name.</summary>
    public static SynergyUse[]? Read(string path, ReadOptions options, string[] names)
    {
        if (ResultCells.TableWith(path, options, "onset") is not { } table)
        {
            return null;
        }

        int[] columns = ResultCells.ColumnsOf(table, Header);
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
