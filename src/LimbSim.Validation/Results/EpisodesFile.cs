namespace LimbSim.Validation;

/// <summary>Where each trial or cycle lies among the rows of a result's envelopes.</summary>
internal static class EpisodesFile
{
    public static void Write(string path, IEnumerable<Episode> episodes) =>
        CsvWriter.WriteTable(
            path,
            ["first_row", "rows", "task", "condition"],
            episodes.Select(episode =>
                new object?[] { episode.First + 1, episode.Count, episode.Task, episode.Condition }
            )
        );

    /// <summary>None if there is no such file.</summary>
    public static Episode[] Read(string path, int sampleCount) =>
        File.Exists(path) && TextTable.Read(path, null) is { } table
            ?
            [
                .. table.Rows.Select(row =>
                    (First: table.Number(row, 0), Count: table.Number(row, 1)) is var (first, count)
                    && first >= 1
                    && count >= 1
                    && first + count - 1 <= sampleCount
                        ? new Episode((int)first - 1, (int)count, row[2], row[3])
                        : throw InputException.At(
                            table.Place(row, 0),
                            $"these rows are not within the {sampleCount} of envelopes.csv. Analyse the recording again."
                        )
                ),
            ]
            : [];
}
