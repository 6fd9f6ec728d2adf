namespace LimbSim.Formats;

/// <summary>Reads the events or trials that cut a recording into pieces.</summary>
public static class EventsFile
{
    private static readonly string[] CounterNames = ["cycle", "stride", "step", "index", "n", "no", "nr"];

    /// <summary>
    /// The recording with a file's events or trials in place of its own. The table has a row for each cycle and a column for each kind of
    /// event; or a row for each event, with its time and label; or a row for each trial, with its start, end, task and condition. Times
    /// are in seconds, or in milliseconds if the column's name says so.
    /// </summary>
    /// <exception cref="InputException">The file cannot be read, or its times do not rise.</exception>
    public static Recording AddTo(Recording recording, string path, ReadOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(recording);
        TextTable table = TextTable.Read(path, options?.DecimalMark) ?? throw TableLayout.NoTable(path);
        return TrialsFile.Read(table) is { } trials
            ? recording.WithEvents([]).WithTrials(trials)
            : recording.WithTrials([]).WithEvents(Events(table));
    }

    internal static double TimeS(TextTable table, TextRow row, int column) =>
        table.Number(row, column) * (TimeColumn.SecondsPerUnit(table.Layout, column) ?? 1);

    private static List<RecordingEvent> Events(TextTable table)
    {
        string[] names = table.Names;
        int first = names.Length > 1 && IsCounter(table, names[0]) ? 1 : 0;
        int[] columns =
        [
            .. Enumerable.Range(first, names.Length - first).Where(column => !table.Layout.IsText(column)),
        ];

        int[] labels =
        [
            .. Enumerable
                .Range(0, names.Length)
                .Where(column => table.Layout.IsText(column) && table.Rows.All(row => row[column].Length > 0)),
        ];
        if (columns.Length == 1 && labels.Length > 0)
        {
            return
            [
                .. table
                    .Rows.Select(row => new RecordingEvent(
                        TimeS(table, row, columns[0]),
                        string.Join(' ', labels.Select(column => CsvText.Unprotect(row[column])))
                    ))
                    .OrderBy(mark => mark.TimeS),
            ];
        }

        // A cycle starts with whichever of a row's events comes first.
        columns = [.. columns.OrderBy(column => TimeS(table, table.Rows[0], column))];
        var events = new List<RecordingEvent>();
        foreach (TextRow row in table.Rows)
        {
            // The last cycle's start may come without its later events.
            int end =
                row == table.Rows[^1]
                    ? Array.FindLastIndex(columns, column => !NumberParser.IsMissing(row[column])) + 1
                    : columns.Length;
            foreach (int column in columns[..end])
            {
                double timeS = TimeS(table, row, column);
                if (events.Count > 0 && timeS <= events[^1].TimeS)
                {
                    throw InputException.At(
                        table.Place(row, column),
                        $"this event, at {timeS} s, is not after the one before, at {events[^1].TimeS} s. Give a row for each cycle, with its events in order of time."
                    );
                }

                bool hasOwnName = names[column].Length > 0 && Array.IndexOf(names, names[column]) == column;
                events.Add(new(timeS, hasOwnName ? names[column] : Invariant($"event {column + 1 - first}")));
            }
        }

        return events;
    }

    private static bool IsCounter(TextTable table, string name) =>
        table.Layout.Header is not null
        && (name.Length == 0 || CounterNames.Contains(name, StringComparer.OrdinalIgnoreCase))
        && table.Rows.All(row => row[0].All(char.IsAsciiDigit));
}
