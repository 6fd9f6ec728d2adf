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
        WarnOfText(table, warnings);
        int[] counters = LeadingCounters(table);
        int[] times = TimeColumns(table, counters.Length, warnings);
        int[] channels = ChannelsAmong([.. table.NumberColumns.Except(counters).Except(times)], table, warnings);
        CheckTimesAgree(table, times);
        Clock clock =
            times.Length > 0
                ? TimeColumn.ToClock(table, times[0], options.RateHz, warnings)
                : SampleTimes.Absent(table.RowCount, options.RateHz, path, warnings);
        table.File.WarnOfGuessedNames(channels.Select(table.Layout.NameOf), warnings);
        Signal[] signals = [.. channels.Select(column => SignalOf(table, column, clock))];
        return new("delimited-text", signals) { Warnings = warnings };
    }

    private static void WarnOfText(NumberTable table, List<string> warnings)
    {
        int[] textColumns = [.. Enumerable.Range(0, table.Layout.Width).Except(table.NumberColumns)];
        if (textColumns.Length > 0)
        {
            warnings.Add($"{table.File.Path}: left out because they hold text: {Titles(table, textColumns)}.");
        }
    }

    /// <summary>The first columns, if they only number the rows. They are passed over in silence.</summary>
    private static int[] LeadingCounters(NumberTable table)
    {
        bool IsCounter(int column) =>
            CounterNames.Contains(table.Layout.NameOf(column), StringComparer.OrdinalIgnoreCase)
            && SampleTimes.AreCounts(table.Columns[column]);

        return [.. table.NumberColumns.TakeWhile(IsCounter)];
    }

    /// <summary>Those named as times, or else the first after the counters if it rises evenly.</summary>
    private static int[] TimeColumns(NumberTable table, int counterCount, List<string> warnings)
    {
        int[] named = [.. table.NumberColumns.Where(column => TimeNames.MeansTime(table.Layout.NameOf(column)))];
        if (named.Length > 0 || counterCount == table.NumberColumns.Length)
        {
            return named;
        }

        int first = table.NumberColumns[counterCount];
        if (!SampleTimes.RiseEvenly(table.Columns[first]))
        {
            return [];
        }

        warnings.Add($"{table.File.Path}: {table.Layout.Title(first)} rises evenly, so it was taken as the time.");
        return [first];
    }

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

    private static void CheckTimesAgree(NumberTable table, int[] timeColumns)
    {
        foreach (int column in timeColumns.Skip(1))
        {
            if (!table.Columns[column].AsSpan().SequenceEqual(table.Columns[timeColumns[0]]))
            {
                throw InputException.At(
                    table.Place(0, column),
                    $"this second column of times differs from the first. "
                        + $"Save the channels on one clock, with one column of times."
                );
            }
        }
    }

    private static Signal SignalOf(NumberTable table, int column, Clock clock)
    {
        string heading = table.Layout.NameOf(column);
        string name = heading.Length > 0 ? heading : Invariant($"column {column + 1}");
        string? unit = table.Layout.Units?[column].Trim('[', ']', '(', ')');
        return new(name, unit, clock, table.Columns[column]);
    }

    private static string Titles(NumberTable table, int[] columns) => Wording.List(columns.Select(table.Layout.Title));

    [GeneratedRegex(
        @"^((sub[ _]?)?frames?|samples?|index|trial|cycle|stride|step|block|subject|repetition"
            + @"|(percent|pct|%)([ _]?(gait[ _]?)?cycle)?)([ _]?(no|nr|id|#|number))?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Bookkeeping();
}
