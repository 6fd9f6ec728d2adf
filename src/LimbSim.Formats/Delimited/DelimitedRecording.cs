using System.Text.RegularExpressions;

namespace LimbSim.Formats;

/// <summary>Reads a recording from delimited text: a row for each sample, a column for each channel, and perhaps one of times.</summary>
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
        int[] all = table.NumberColumns;
        if (Enumerable.Range(0, table.Layout.Width).Except(all).ToArray() is [_, ..] text)
        {
            warnings.Add($"{path}: left out because they hold text: {Wording.List(text.Select(table.Layout.Title))}.");
        }

        int[] counters =
        [
            .. all.TakeWhile(column =>
                CounterNames.Contains(table.Layout.NameOf(column), StringComparer.OrdinalIgnoreCase)
                && TimeColumn.Counts(table.Columns[column])
            ),
        ];
        int[] times = [.. all.Where(column => TimeColumn.IsNamedAsTime(table.Layout.NameOf(column)))];
        if (
            times.Length == 0
            && counters.Length < all.Length
            && TimeColumn.RisesEvenly(table.Columns[all[counters.Length]])
        )
        {
            times = [all[counters.Length]];
            warnings.Add(
                Invariant($"{path}: {table.Layout.Title(times[0])} rises evenly, so it was taken as the time.")
            );
        }

        int[] bookkeeping =
        [
            .. all.Except(counters).Except(times).Where(column => Bookkeeping().IsMatch(table.Layout.NameOf(column))),
        ];
        if (bookkeeping.Length > 0)
        {
            warnings.Add(
                $"{path}: left out because they number the rows and are no signals: {Wording.List(bookkeeping.Select(table.Layout.Title))}."
            );
        }

        int[] channels = [.. all.Except(counters).Except(times).Except(bookkeeping)];
        if (channels.Length == 0)
        {
            throw InputException.At(path, $"there is no channel beside the times. Save a column for each channel.");
        }

        if (
            times
                .Skip(1)
                .Where(column => !table.Columns[column].AsSpan().SequenceEqual(table.Columns[times[0]]))
                .ToArray()
            is [var other, ..]
        )
        {
            throw InputException.At(
                table.Place(0, other),
                $"this second column of times differs from the first. Save the channels on one clock, with one column of times."
            );
        }

        Clock clock = TimeColumn.ToClock(table, times.Length > 0 ? times[0] : null, options.RateHz, warnings);
        if (
            table.File.IsCodePageGuessed
            && channels.Select(table.Layout.NameOf).FirstOrDefault(name => !name.All(char.IsAscii)) is { } doubtful
        )
        {
            warnings.Add(
                $"{path}: the file is not Unicode, so it was read as Windows-1252. If {Wording.Quote(doubtful)} looks wrong, save it as UTF-8."
            );
        }

        return new(
            "delimited-text",
            [
                .. channels.Select(column => new Signal(
                    NameOf(table.Layout, column),
                    table.Layout.Units?[column].Trim('[', ']', '(', ')'),
                    clock,
                    table.Columns[column]
                )),
            ]
        )
        {
            Warnings = warnings,
        };
    }

    private static string NameOf(TableLayout layout, int column) =>
        layout.NameOf(column) is { Length: > 0 } name ? name : Invariant($"column {column + 1}");

    [GeneratedRegex(
        @"^((sub[ _]?)?frames?|samples?|index|trial|cycle|stride|step|block|subject|repetition|(percent|pct|%)([ _]?(gait[ _]?)?cycle)?)([ _]?(no|nr|id|#|number))?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Bookkeeping();
}
