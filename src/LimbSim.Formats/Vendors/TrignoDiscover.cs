using System.Text.RegularExpressions;

namespace LimbSim.Formats;

/// <summary>Delsys Trigno Discover's export: rows of sensors, modes, channels and rates, then columns that are each as long as their rate makes them.</summary>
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
        int modes = Array.FindIndex(rows, row => row[0].StartsWith("sensor mode", StringComparison.OrdinalIgnoreCase));
        int rates = Array.FindIndex(rows, row => row.Cells.Any(cell => cell.EndsWith(" Hz", StringComparison.Ordinal)));
        if (modes < 1 || rates != modes + 2)
        {
            throw table.Broken(modes + 1, "the rows of sensors, channels and rates are not all here");
        }

        // Newer versions add a row of sample intervals.
        (TextRow sensors, TextRow channels) = (rows[modes - 1], rows[modes + 1]);
        int first =
            rates
            + 1
            + (
                rows.ElementAtOrDefault(rates + 1)?.Cells.Any(cell => cell.EndsWith(" s", StringComparison.Ordinal))
                == true
                    ? 1
                    : 0
            );
        NumberTable numbers = table.Numbers(channels, null, first, options, isRagged: true);
        var read = Enumerable
            .Range(0, channels.Cells.Length)
            .Select(column =>
                (
                    Column: column,
                    RateHz: VendorTable.Rate(rows[rates][column]),
                    Samples: VendorTable.Trimmed(numbers.Columns[column]),
                    Sensor: sensors.Cells.Take(column + 1).LastOrDefault(cell => cell.Length > 0) ?? ""
                )
            )
            .Where(each =>
                each.Samples.Length > 0
                && !channels[each.Column].Contains("Time Series", StringComparison.OrdinalIgnoreCase)
            )
            .ToArray();
        if (read.Where(each => each.RateHz is null).ToArray() is [var unrated, ..])
        {
            throw table.Broken(rates, Invariant($"column {unrated.Column + 1} has samples and no rate"));
        }

        return new(
            "delsys-discover",
            [
                .. read.Select(each =>
                {
                    Match heading = NameAndUnit().Match(channels[each.Column]);
                    string kind = heading.Success ? heading.Groups[1].Value : channels[each.Column];
                    string name =
                        read.Count(other => other.Sensor == each.Sensor) > 1 ? $"{each.Sensor}: {kind}" : each.Sensor;
                    return new Signal(
                        name,
                        heading.Groups[2].Value,
                        Clock.Even(each.Samples.Length, each.RateHz!.Value),
                        each.Samples
                    )
                    {
                        Kind = kind,
                    };
                }),
            ]
        );
    }

    [GeneratedRegex(@"^(.*?) \((.*)\)$")]
    private static partial Regex NameAndUnit();
}
