using System.Text.RegularExpressions;

namespace LimbSim.Formats;

/// <summary>An events file with a row for each trial: its start and end, and perhaps its task and condition.</summary>
internal static partial class TrialsFile
{
    public static void Write(string path, IEnumerable<Trial> trials) =>
        CsvWriter.WriteTable(
            path,
            ["start_s", "end_s", "task", "condition"],
            trials.Select(trial =>
                new object?[] { Math.Round(trial.StartS, 9), Math.Round(trial.EndS, 9), trial.Task, trial.Condition }
            )
        );

    /// <summary>In order of time; null if the table has no columns named start and end.</summary>
    public static Trial[]? Read(TextTable table)
    {
        string[] names = table.Names;
        (int start, int end) = (Array.FindIndex(names, Start().IsMatch), Array.FindIndex(names, End().IsMatch));
        if (start < 0 || end < 0)
        {
            return null;
        }

        (int task, int condition) = (NameMatch.IndexOf("task", names), NameMatch.IndexOf("condition", names));
        string Text(TextRow row, int column) => column < 0 ? "" : CsvText.Unprotect(row[column]);
        (TextRow Row, Trial Trial)[] rows =
        [
            .. table
                .Rows.Select(row =>
                    (
                        row,
                        new Trial(
                            EventsFile.TimeS(table, row, start),
                            EventsFile.TimeS(table, row, end),
                            Text(row, task),
                            Text(row, condition)
                        )
                    )
                )
                .OrderBy(each => each.Item2.StartS),
        ];
        foreach ((int index, (TextRow row, Trial trial)) in rows.Index())
        {
            if (trial.EndS <= trial.StartS)
            {
                throw InputException.At(
                    table.Place(row, end),
                    $"the trial ends at {trial.EndS} s, no later than it starts ({trial.StartS} s). Give its end as a time, not a duration."
                );
            }

            if (index > 0 && trial.StartS < rows[index - 1].Trial.EndS - 1e-9)
            {
                throw InputException.At(
                    table.Place(row, start),
                    $"the trial starts at {trial.StartS} s, before that on line {rows[index - 1].Row.Line} ends. Give trials that do not overlap."
                );
            }
        }

        return [.. rows.Select(each => each.Trial)];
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
}
