using System.Text.RegularExpressions;

namespace LimbSim.Formats;

/// <summary>
/// Noraxon's text exports, of a whole record or of one signal: settings, then a table of the time, activities, markers
/// and channels. The settings are a row of keys above a row of values, or in older versions a line each.
/// </summary>
internal static partial class Noraxon
{
    public static FileContents? Read(TextFile file, ReadOptions options)
    {
        if (FindTable(file) is not { } table)
        {
            return null;
        }

        TextRow headings = table.Rows[table.Marked];
        int[] others = [.. Enumerable.Range(1, headings.Cells.Length - 1)];
        bool IsChannel(int column) =>
            !Annotation().IsMatch(headings[column]) && !table.IsText(column, table.Marked + 1);
        int[] channels = Array.FindAll(others, IsChannel);

        // A marker's name is a better label than its number.
        int[] markers = [.. others.Where(column => Marker().IsMatch(headings[column])).Reverse()];
        (double[][] columns, List<(int Row, string Label)> marks) = ReadRows(table, [0, .. channels], markers, options);
        var warnings = new List<string>();
        Clock clock = ClockOf(table, columns[0], options, warnings);
        table.WarnIfShort(VendorTable.Number(Setting(table, "count")) ?? 0, clock.Count, warnings);
        Signal[] signals =
        [
            .. channels.Select((column, i) => SignalOf(table, headings[column], clock, columns[i + 1])),
        ];
        RecordingEvent[] events = [.. marks.Select(mark => new RecordingEvent(clock[mark.Row], mark.Label))];
        return VendorTable.WithNamesChecked(new("noraxon", signals) { Events = events, Warnings = warnings }, file);
    }

    private static VendorTable? FindTable(TextFile file)
    {
        if (VendorTable.OpensWith(file, "begin_time"))
        {
            VendorTable? table = VendorTable.Find(file, row => row.Cells is ["time", _, ..]);
            return table is { Marked: > 1 } ? table : null;
        }

        return VendorTable.OpensWith(file, "Time,s")
            ? VendorTable.Find(file, row => row.Cells is ["Time,s", _, ..])
            : null;
    }

    /// <summary>Empty if it is not given. Those about the subject are never asked for.</summary>
    private static string Setting(VendorTable table, string key)
    {
        bool IsKey(string cell) => cell.Equals(key, StringComparison.OrdinalIgnoreCase);

        TextRow[] above = table.Rows[..table.Marked];
        int keysRow = Array.FindIndex(above, row => row.Cells.Contains("begin_time"));
        if (keysRow < 0)
        {
            return Array.Find(above, row => IsKey(row[0]))?[1] ?? "";
        }

        int column = Array.FindIndex(above[keysRow].Cells, IsKey);
        return column < 0 ? "" : table.Rows[keysRow + 1][column];
    }

    private static (double[][] Columns, List<(int Row, string Label)> Marks) ReadRows(
        VendorTable table,
        int[] wanted,
        int[] markers,
        ReadOptions options
    )
    {
        Limits.Check(table.File.Path, wanted.Length - 1, 1);
        TextRow headings = table.Rows[table.Marked];
        List<double>[] columns = [.. wanted.Select(_ => new List<double>())];
        var marks = new List<(int Row, string Label)>();
        string? lastLabel = null;
        using var rows = new VendorRows(table.File, table.Separator, options);
        while (rows.MoveNext(headings.Line + 1))
        {
            rows.CheckWidth(table.File.IsWorkbook ? 1 : wanted[^1] + 1, headings.Cells.Length);
            string? label = LabelIn(rows, markers);
            if (label is not null && label != lastLabel)
            {
                marks.Add((columns[0].Count, label));
            }

            lastLabel = label;
            for (int i = 0; i < wanted.Length; i++)
            {
                columns[i].Add(rows.Number(wanted[i]));
            }
        }

        return ([.. columns.Select(column => column.ToArray())], marks);
    }

    private static string? LabelIn(VendorRows row, int[] markers)
    {
        foreach (int column in markers)
        {
            if (!row[column].Trim("0.,").IsEmpty)
            {
                string cell = row[column].ToString();
                return NumberParser.LooksLikeNumber(cell) ? "Marker " + cell : cell;
            }
        }

        return null;
    }

    /// <summary>A curve that was averaged over cycles has its times in percent.</summary>
    private static Clock ClockOf(VendorTable table, double[] times, ReadOptions options, List<string> warnings)
    {
        string unit = Setting(table, "time_units") is { Length: > 0 } stated ? stated : "s";
        if (TimeNames.SecondsPerUnit(unit) is null && times.Length > 1)
        {
            return SampleTimes.Absent(times.Length, options.RateHz, table.File.Path, warnings);
        }

        return table.ClockOf(
            new($"time ({unit})", times),
            VendorTable.Rate(Setting(table, "frequency")),
            options,
            warnings
        );
    }

    /// <summary>Only the EMG sensors give microvolts.</summary>
    private static Signal SignalOf(VendorTable table, string heading, Clock clock, double[] samples)
    {
        Match parts = NameAndUnit().Match(heading);
        string name = parts.Success ? parts.Groups["name"].Value : heading;
        string unit = parts.Success ? parts.Groups["unit"].Value : Setting(table, "units");
        if (heading == "value" && Setting(table, "type") == "signal" && Setting(table, "name") is { Length: > 0 } own)
        {
            name = own;
        }

        return new(name, unit, clock, samples) { Kind = unit is "uV" or "µV" or "μV" ? "EMG" : "" };
    }

    [GeneratedRegex(@"^(?<name>.+) \((?<unit>[^()]*)\)$|^(?<name>.+),(?<unit>[^,]*)$")]
    private static partial Regex NameAndUnit();

    [GeneratedRegex("^(activit(y|ies)|markers?)( ?names?)?$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Annotation();

    [GeneratedRegex("^markers?( ?names?)?$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Marker();
}
