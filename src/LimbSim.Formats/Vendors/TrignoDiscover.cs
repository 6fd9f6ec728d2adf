using System.Text.RegularExpressions;

namespace LimbSim.Formats;

/// <summary>
/// Delsys Trigno Discover's export: rows of sensors, modes, channels and rates, then columns that are each as long as
/// their rate makes them.
/// </summary>
internal static partial class TrignoDiscover
{
    public static FileContents? Read(TextFile file, ReadOptions options)
    {
        if (
            !file.Head.Contains("Trigno Discover", StringComparison.Ordinal)
            || VendorTable.Find(file, row => row[0] == "Application:") is not { } table
        )
        {
            return null;
        }

        TextRow[] rows = table.Rows;
        int modesRow = Array.FindIndex(rows, row =>
            row[0].StartsWith("sensor mode", StringComparison.OrdinalIgnoreCase)
        );
        int ratesRow = Array.FindIndex(rows, row => HasCellEnding(row, " Hz"));
        if (modesRow < 1 || ratesRow != modesRow + 2)
        {
            throw table.Broken(modesRow + 1, "the rows of sensors, channels and rates are not all here");
        }

        TextRow sensors = rows[modesRow - 1];
        TextRow headings = rows[modesRow + 1];

        // Newer versions add a row of sample intervals.
        bool hasIntervals = ratesRow + 1 < rows.Length && HasCellEnding(rows[ratesRow + 1], " s");
        int firstRow = ratesRow + (hasIntervals ? 2 : 1);
        NumberTable numbers = table.Numbers(headings, units: null, firstRow, options, isRagged: true);
        var signals = new List<Signal>();
        foreach ((int column, string heading) in headings.Cells.Index())
        {
            double[] samples = VendorTable.Trimmed(numbers.Columns[column]);
            if (samples.Length == 0 || heading.Contains("Time Series", StringComparison.OrdinalIgnoreCase))
            {
                continue;
            }

            double rateHz = VendorTable.Rate(rows[ratesRow][column])
                ?? throw table.Broken(ratesRow, Invariant($"column {column + 1} has samples and no rate"));
            signals.Add(SignalOf(sensors.HeadingOver(column), heading, rateHz, samples));
        }

        return new("delsys-discover", NamedApart(signals));
    }

    private static bool HasCellEnding(TextRow row, string ending) =>
        row.Cells.Any(cell => cell.EndsWith(ending, StringComparison.Ordinal));

    /// <summary>A heading is such as "EMG 1 (mV)".</summary>
    private static Signal SignalOf(string sensor, string heading, double rateHz, double[] samples)
    {
        Match parts = KindAndUnit().Match(heading);
        string kind = parts.Success ? parts.Groups["kind"].Value : heading;
        return new(sensor, parts.Groups["unit"].Value, Clock.Even(samples.Length, rateHz), samples) { Kind = kind };
    }

    /// <summary>A channel is named for its sensor, and for its kind too if the sensor has several.</summary>
    private static Signal[] NamedApart(List<Signal> signals)
    {
        Dictionary<string, int> channelCounts = signals.CountBy(signal => signal.Name).ToDictionary();
        string NameOf(Signal signal) => channelCounts[signal.Name] > 1 ? $"{signal.Name}: {signal.Kind}" : signal.Name;

        return [.. signals.Select(signal => signal with { Name = NameOf(signal) })];
    }

    [GeneratedRegex(@"^(?<kind>.*?) \((?<unit>.*)\)$")]
    private static partial Regex KindAndUnit();
}
