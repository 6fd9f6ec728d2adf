namespace LimbSim.Formats;

/// <summary>Reads the events or trials that cut a recording into pieces.</summary>
public static class EventsFile
{
    private static readonly string[] CounterNames = ["cycle", "stride", "step", "index", "n", "no", "nr"];
    private static readonly string[] RemarkNames = ["note", "comment", "remark", "description"];

    /// <summary>
    /// The recording with a file's events or trials in place of its own. The table has a row for each cycle and a
    /// column for each kind of event; or a row for each event, with its time and label; or a row for each trial, with
    /// its start, end, task and condition. Times are in seconds, or in milliseconds if the column's name says so.
    /// </summary>
    /// <exception cref="InputException">The file cannot be read, or its times do not rise.</exception>
    public static Recording AddTo(Recording recording, string path, ReadOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(recording);
        TextTable table = TextTable.Read(path, options?.DecimalMark) ?? throw TableLayout.NoTable(path);
        Recording cut = TrialsFile.Read(table) is { } trials
            ? recording.WithEvents([]).WithTrials(trials)
            : recording.WithTrials([]).WithEvents(Events(table));
        return cut.WithWarnings(WarningsOf(table));
    }

    private static string[] WarningsOf(TextTable table)
    {
        var warnings = new List<string>();
        table.File.WarnOfGuessedNames(table.Names.Concat(table.Rows.SelectMany(row => row.Cells)), warnings);
        if (table.File.Sheet?.Remark(table.File.Path) is { } remark)
        {
            warnings.Add($"{remark} To use another for the events, save it as a file of its own.");
        }

        return [.. warnings];
    }

    private static List<RecordingEvent> Events(TextTable table)
    {
        TableLayout layout = table.Layout;
        int[] columns = [.. Enumerable.Range(0, layout.Width)];
        int counterCount = StartsWithCounter(table) ? 1 : 0;
        int[] numberColumns = [.. columns.Skip(counterCount).Where(column => HoldsNumbers(table, column))];
        int[] timeColumns = numberColumns.Length > 0 ? numberColumns : [.. columns.Where(layout.HoldsClockTimes)];
        int[] wordColumns = [.. columns.Where(column => HoldsLabels(table, column))];
        int[] labelColumns = Narrowing.Narrowed(wordColumns, column => !IsRemarks(layout.NameOf(column)));
        return timeColumns.Length == 1 && labelColumns.Length > 0
            ? FromRowsOfEvents(table, timeColumns[0], labelColumns)
            : FromRowsOfCycles(table, timeColumns, counterCount);
    }

    private static List<RecordingEvent> FromRowsOfEvents(TextTable table, int timeColumn, int[] labelColumns)
    {
        var events = new List<RecordingEvent>();
        foreach (TextRow row in table.Rows)
        {
            string label = string.Join(' ', labelColumns.Select(column => CsvText.Unprotect(row[column])));
            events.Add(new(TimeColumn.TimeS(table, row, timeColumn), label));
        }

        return [.. events.OrderBy(mark => mark.TimeS)];
    }

    private static List<RecordingEvent> FromRowsOfCycles(TextTable table, int[] timeColumns, int counterCount)
    {
        string[] names = table.Names;

        // A cycle starts with whichever of a row's events comes first.
        int[] columns = [.. timeColumns.OrderBy(column => TimeColumn.TimeS(table, table.Rows[0], column))];
        var events = new List<RecordingEvent>();
        foreach (TextRow row in table.Rows)
        {
            // The last cycle's start may come without its later events.
            int end = row == table.Rows[^1] ? FilledCount(row, columns) : columns.Length;
            foreach (int column in columns[..end])
            {
                double timeS = TimeColumn.TimeS(table, row, column);
                if (events.Count > 0 && timeS <= events[^1].TimeS)
                {
                    throw InputException.At(
                        table.Place(row, column),
                        $"this event, at {timeS} s, is not after the one before, at {events[^1].TimeS} s. "
                            + $"Give a row for each cycle, with its events in order of time."
                    );
                }

                bool hasOwnName = names[column].Length > 0 && Array.IndexOf(names, names[column]) == column;
                events.Add(new(timeS, hasOwnName ? names[column] : Invariant($"event {column + 1 - counterCount}")));
            }
        }

        return events;
    }

    /// <summary>How many of the columns there are up to the last that has something in it.</summary>
    private static int FilledCount(TextRow row, int[] columns) =>
        Array.FindLastIndex(columns, column => !NumberParser.IsMissing(row[column])) + 1;

    /// <summary>An empty column with no name is only a margin.</summary>
    private static bool HoldsNumbers(TextTable table, int column) =>
        !table.Layout.IsText(column)
        && (table.Layout.NameOf(column).Length > 0 || table.Rows.Exists(row => row[column].Length > 0));

    private static bool HoldsLabels(TextTable table, int column) =>
        table.Layout.IsText(column)
        && !table.Layout.HoldsClockTimes(column)
        && table.Rows.All(row => row[column].Length > 0);

    private static bool IsRemarks(string heading) =>
        RemarkNames.Any(name => heading.StartsWith(name, StringComparison.OrdinalIgnoreCase));

    private static bool StartsWithCounter(TextTable table)
    {
        string name = table.Layout.NameOf(0);
        bool isNamedAsCounter = name.Length == 0 || CounterNames.Contains(name, StringComparer.OrdinalIgnoreCase);
        return table.Layout is { Header: not null, Width: > 1 } && isNamedAsCounter && table.HasOnlyDigits(0);
    }
}
