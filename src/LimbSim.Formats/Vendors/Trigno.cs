using System.Text.RegularExpressions;

namespace LimbSim.Formats;

/// <summary>Delsys's EMGworks export: a column X[s] before each channel, and above them perhaps a line for each that gives its rate and unit.</summary>
internal static partial class Trigno
{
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
        NumberTable numbers = table.Numbers(header, null, table.Marked + 1, options, isRagged: true);
        Dictionary<string, Match> described = Label()
            .Matches(file.Head)
            .DistinctBy(line => line.Groups["name"].Value)
            .ToDictionary(line => line.Groups["name"].Value);
        List<Signal> signals = [];
        List<string> warnings = [];
        for (int column = 1, time = 0; column < header.Cells.Length; column++)
        {
            time = IsTime(header[column]) ? column : time;
            double[] times = VendorTable.Trimmed(numbers.Columns[time]);

            // Some versions pad a slow channel with times of zero.
            int count =
                times.Length > 1 ? Math.Max(1, Array.FindLastIndex(times, timeS => timeS != 0) + 1) : times.Length;
            if (column == time || count < 2)
            {
                continue;
            }

            // The header's count of points is not trusted, as exports get cut short. Its rate is, if the times agree.
            Clock timed = TimeColumn.InSeconds(numbers, time, times[..count], warnings);
            Match? line = described.GetValueOrDefault(header[column]);
            Clock clock =
                VendorTable.Rate(line?.Groups["rate"].Value ?? "") is { } rateHz
                && Math.Abs((timed.RateHz ?? 0) - rateHz) < 1e-3 * rateHz
                    ? Clock.Even(count, rateHz, times[0])
                    : timed;
            signals.Add(
                new(
                    header[column],
                    line?.Groups["unit"].Value ?? UnitInName().Match(header[column]).Groups[1].Value,
                    clock,
                    numbers.Columns[column][..count]
                )
            );
        }

        return new("delsys-trigno", signals) { Warnings = [.. warnings.Distinct()] };
    }

    private static bool IsTime(string heading) => heading is "X[s]" or "X [s]";

    [GeneratedRegex(
        @"Label: (?<name>[^\r\n]{1,200}?) Sampling frequency: (?<rate>\S+) [^\r\n]{0,200}?Unit: (?<unit>[^\r\n]{0,40}?) ?Domain Unit"
    )]
    private static partial Regex Label();

    [GeneratedRegex(@"\[([^\[\]]+)\]$")]
    private static partial Regex UnitInName();
}
