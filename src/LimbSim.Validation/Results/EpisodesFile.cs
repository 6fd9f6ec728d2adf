namespace LimbSim.Validation;

/// <summary>Where each trial or cycle lies among the rows of a result's envelopes, which it numbers from 1.</summary>
internal static class EpisodesFile
{
    public static void Write(string path, IEnumerable<Episode> episodes) =>
        CsvWriter.WriteTable(path, ["first_row", "rows", "task", "condition"], episodes.Select(RowOf));

    /// <summary>None if there is no such file, or it has no rows.</summary>
    public static Episode[] Read(string path, int sampleCount)
    {
        if (!File.Exists(path) || TextTable.Read(path, null) is not { } table)
        {
            return [];
        }

        return [.. table.Rows.Select(row => EpisodeIn(table, row, sampleCount))];
    }

    private static object?[] RowOf(Episode episode) =>
        [episode.First + 1, episode.Count, episode.Task, episode.Condition];

    private static Episode EpisodeIn(TextTable table, TextRow row, int sampleCount)
    {
        double firstRow = table.Number(row, 0);
        double count = table.Number(row, 1);
        bool isWithin = firstRow >= 1 && count >= 1 && firstRow + count - 1 <= sampleCount;
        if (!isWithin)
        {
            throw InputException.At(
                table.Place(row, 0),
                $"these rows are not within the {sampleCount} of envelopes.csv. Analyse the recording again."
            );
        }

        return new((int)firstRow - 1, (int)count, Task: row[2], Condition: row[3]);
    }
}
