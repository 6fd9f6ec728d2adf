using System.Text.RegularExpressions;

namespace LimbSim.Formats;

/// <summary>An events file with a row for each trial: its start and end, and perhaps its task and condition.</summary>
internal static partial class TrialsFile
{
    private const int TimeDecimals = 9;

    public static void Write(string path, IEnumerable<Trial> trials) =>
        CsvWriter.WriteTable(path, ["start_s", "end_s", "task", "condition"], trials.Select(CellsOf));

    /// <summary>In order of time; null if the table has no columns named start and end.</summary>
    public static Trial[]? Read(TextTable table)
    {
        string[] names = table.Names;
        int startColumn = Array.FindIndex(names, Start().IsMatch);
        int endColumn = Array.FindIndex(names, End().IsMatch);
        if (startColumn < 0 || endColumn < 0)
        {
            return null;
        }

        int taskColumn = NameMatch.IndexOf("task", names);
        int conditionColumn = NameMatch.IndexOf("condition", names);
        var listed = new List<TrialRow>();
        foreach (TextRow row in table.Rows)
        {
            double startS = TimeColumn.TimeS(table, row, startColumn);
            double endS = TimeColumn.TimeS(table, row, endColumn);
            listed.Add(new(row, new(startS, endS, TextIn(row, taskColumn), TextIn(row, conditionColumn))));
        }

        TrialRow[] ordered = [.. listed.OrderBy(each => each.Trial.StartS)];
        CheckTimes(ordered, table, startColumn, endColumn);
        return [.. ordered.Select(each => each.Trial)];
    }

    private static object?[] CellsOf(Trial trial) =>
        [Math.Round(trial.StartS, TimeDecimals), Math.Round(trial.EndS, TimeDecimals), trial.Task, trial.Condition];

    private static string TextIn(TextRow row, int column) => column < 0 ? "" : CsvText.Unprotect(row[column]);

    private static void CheckTimes(TrialRow[] ordered, TextTable table, int startColumn, int endColumn)
    {
        TrialRow? previous = null;
        foreach (TrialRow each in ordered)
        {
            Trial trial = each.Trial;
            if (trial.EndS <= trial.StartS)
            {
                throw InputException.At(
                    table.Place(each.Row, endColumn),
                    $"the trial ends at {trial.EndS} s, no later than it starts ({trial.StartS} s). "
                        + $"Give its end as a time, not a duration."
                );
            }

            if (previous is not null && trial.StartS < previous.Trial.EndS - Recording.TrialOverlapSlackS)
            {
                throw InputException.At(
                    table.Place(each.Row, startColumn),
                    $"the trial starts at {trial.StartS} s, before that on line {previous.Row.Line} ends. "
                        + $"Give trials that do not overlap."
                );
            }

            previous = each;
        }
    }

    [GeneratedRegex(
        @"^(trial[ _]?)?start([ _]?time)?[ _]*[\[(]?(m?s|sec)?[\])]?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Start();

    [GeneratedRegex(
        @"^(trial[ _]?)?(end|stop)([ _]?time)?[ _]*[\[(]?(m?s|sec)?[\])]?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex End();

    private sealed record TrialRow(TextRow Row, Trial Trial);
}
