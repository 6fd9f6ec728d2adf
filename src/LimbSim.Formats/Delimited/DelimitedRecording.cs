using System.Text.RegularExpressions;

namespace LimbSim.Formats;

/// <summary>
/// Reads a recording from delimited text: a row for each sample, a column for each channel, and perhaps one of times.
/// </summary>
internal static partial class DelimitedRecording
{
    private static readonly string[] CounterNames =
    [
        "",
        "index",
        "sample",
        "samples",
        "frame",
        "row",
        "n",
        "no",
        "nr",
        "#",
        "point",
        "unnamed: 0",
    ];

    public static FileContents Read(NumberTable table, ReadOptions options)
    {
        string path = table.File.Path;
        if (table.RowCount < 2)
        {
            throw InputException.At(
                path,
                $"there is only one row of numbers. Save one row for each sample and one column for each channel."
            );
        }

        var warnings = new List<string>();
        int[] filled = [.. table.NumberColumns.Where(column => !IsBlank(table, column))];
        int[] signalsAndTimes = [.. filled.SkipWhile(column => IsCounter(table, column))];
        int[] times = TimeSearch.Columns(table, signalsAndTimes, warnings);
        WarnOfText(table, times, warnings);
        int[] channels = ChannelsAmong([.. signalsAndTimes.Except(times)], table, warnings);
        Limits.Check(path, channels.Length, table.RowCount);
        Clock clock = TableClock.Of(table, times.Length > 0 ? times[0] : null, options.RateHz, warnings);
        table.File.WarnOfGuessedNames(channels.Select(table.Layout.NameOf), warnings);
        Signal[] signals = [.. channels.Select(column => SignalOf(table, column, clock))];
        return new("delimited-text", signals) { Warnings = warnings };
    }

    private static void WarnOfText(NumberTable table, int[] times, List<string> warnings)
    {
        int[] textColumns = [.. Enumerable.Range(0, table.Layout.Width).Except(table.NumberColumns).Except(times)];
        if (textColumns.Length > 0)
        {
            warnings.Add($"{table.File.Path}: left out because they hold text: {Titles(table, textColumns)}.");
        }
    }

    /// <summary>A margin or a spacer, with no name and no number.</summary>
    private static bool IsBlank(NumberTable table, int column) =>
        table.Layout.NameOf(column).Length == 0 && Array.TrueForAll(table.Columns[column], double.IsNaN);

    /// <summary>A column that only numbers the rows. At the table's start, it is passed over in silence.</summary>
    private static bool IsCounter(NumberTable table, int column) =>
        CounterNames.Contains(table.Layout.NameOf(column), StringComparer.OrdinalIgnoreCase)
        && SampleTimes.AreCounts(table.Columns[column]);

    private static int[] ChannelsAmong(int[] columns, NumberTable table, List<string> warnings)
    {
        string path = table.File.Path;
        int[] bookkeeping = [.. columns.Where(column => Bookkeeping().IsMatch(table.Layout.NameOf(column)))];
        if (bookkeeping.Length > 0)
        {
            warnings.Add(
                $"{path}: left out because they number the rows and are no signals: {Titles(table, bookkeeping)}."
            );
        }

        int[] channels = [.. columns.Except(bookkeeping)];
        if (channels.Length == 0)
        {
            throw InputException.At(path, $"there is no channel beside the times. Save a column for each channel.");
        }

        return channels;
    }

    private static Signal SignalOf(NumberTable table, int column, Clock clock)
    {
        string heading = table.Layout.NameOf(column);
        string name = heading.Length > 0 ? heading : Invariant($"column {column + 1}");
        string? unit = table.Layout.Units?[column].Trim('[', ']', '(', ')');
        return new(
            name,
            string.IsNullOrEmpty(unit) ? UnitNames.InHeading(heading) : unit,
            clock,
            table.Columns[column]
        );
    }

    private static string Titles(NumberTable table, int[] columns) => Wording.List(columns.Select(table.Layout.Title));

    [GeneratedRegex(
        @"^((sub[ _]?)?frames?|samples?|index|trial|cycle|stride|step|block|subject|repetition"
            + @"|(percent|pct|%)([ _]?(gait[ _]?)?cycle)?)([ _]?(no|nr|id|#|number))?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Bookkeeping();
}
