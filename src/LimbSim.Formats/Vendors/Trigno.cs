using System.Text.RegularExpressions;

namespace LimbSim.Formats;

/// <summary>
/// Delsys's EMGworks export: a column X[s] before each channel, and above them perhaps a line for each that gives its
/// rate and unit.
/// </summary>
internal static partial class Trigno
{
    private const double RateTolerance = 1e-3;

    public static FileContents? Read(TextFile file, ReadOptions options)
    {
        if (
            !file.Head.Contains("[s]", StringComparison.Ordinal)
            || VendorTable.Find(file, row => row.Cells.Length > 1 && IsTime(row[0])) is not { } table
        )
        {
            return null;
        }

        TextRow header = table.Rows[table.Marked];
        NumberTable numbers = table.Numbers(header, units: null, table.Marked + 1, options, isRagged: true);
        Dictionary<string, Match> described = Label()
            .Matches(file.Head)
            .DistinctBy(line => line.Groups["name"].Value)
            .ToDictionary(line => line.Groups["name"].Value);
        List<Signal> signals = [];
        List<string> warnings = [];
        int timeColumn = 0;
        for (int column = 1; column < header.Cells.Length; column++)
        {
            string name = header[column];
            if (IsTime(name))
            {
                timeColumn = column;
                continue;
            }

            double[] timesS = WithoutPadding(numbers.Columns[timeColumn]);
            if (timesS.Length < 2)
            {
                continue;
            }

            Match? description = described.GetValueOrDefault(name);
            Clock clock = AtStatedRate(TimeColumn.InSeconds(numbers, timeColumn, timesS, warnings), description);
            string unit = description?.Groups["unit"].Value ?? UnitInName().Match(name).Groups[1].Value;
            signals.Add(new(name, unit, clock, numbers.Columns[column][..timesS.Length]));
        }

        return new("delsys-trigno", signals) { Warnings = [.. warnings.Distinct()] };
    }

    /// <summary>A slow channel is padded with empty cells, or in some versions with times of zero.</summary>
    private static double[] WithoutPadding(double[] column)
    {
        double[] timesS = VendorTable.Trimmed(column);
        return timesS[..(Array.FindLastIndex(timesS, timeS => timeS != 0) + 1)];
    }

    /// <summary>
    /// The header's count of points is not trusted, as exports get cut short. Its rate is, if the times agree.
    /// </summary>
    private static Clock AtStatedRate(Clock timed, Match? description)
    {
        if (VendorTable.Rate(description?.Groups["rate"].Value ?? "") is not { } statedHz)
        {
            return timed;
        }

        bool timesAgree = Math.Abs((timed.RateHz ?? 0) - statedHz) < RateTolerance * statedHz;
        return timesAgree ? Clock.Even(timed.Count, statedHz, timed.StartS) : timed;
    }

    private static bool IsTime(string heading) => heading is "X[s]" or "X [s]";

    [GeneratedRegex(
        @"Label: (?<name>[^\r\n]{1,200}?) Sampling frequency: (?<rate>\S+) "
            + @"[^\r\n]{0,200}?Unit: (?<unit>[^\r\n]{0,40}?) ?Domain Unit"
    )]
    private static partial Regex Label();

    [GeneratedRegex(@"\[([^\[\]]+)\]$")]
    private static partial Regex UnitInName();
}
