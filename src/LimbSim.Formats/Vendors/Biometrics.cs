using System.Text.RegularExpressions;

namespace LimbSim.Formats;

/// <summary>
/// The text export of Biometrics' DataLOG and DataLITE: a sentence about each channel, then a column for each. The rate
/// is stated only where a slower channel was brought up to it.
/// </summary>
internal static partial class Biometrics
{
    /// <summary>Channels of one rate end within a few samples of each other.</summary>
    private const double LeastShareOfLongest = 0.9;

    public static FileContents? Read(TextFile file, ReadOptions options)
    {
        if (!VendorTable.OpensWith(file, " values,") || Channel().Matches(file.Head).ToArray() is not [_, ..] channels)
        {
            return null;
        }

        // The digital inputs are one more column, after the channels.
        int width = channels.Length + (file.Head.Contains("Digitals combined", StringComparison.Ordinal) ? 1 : 0);
        VendorTable table = VendorTable.Find(file, row => IsSamples(row, width), "\t;, ")
            ?? throw BadFile.Damaged(
                file.Path,
                $"there is no row with a number for each channel of its Biometrics header"
            );
        int firstRow = Array.FindLastIndex(table.Rows, table.Marked, DescribesChannel) + 1;
        var names = new TextRow(1, [.. Enumerable.Range(0, width).Select(column => NameOf(channels, column))]);
        NumberTable numbers = table.Numbers(names, units: null, firstRow, options, isRagged: true);
        var warnings = new List<string>();
        table.WarnIfShort(channels.Max(CountOf), numbers.RowCount, warnings);
        int[] lengths = [.. numbers.Columns.Take(channels.Length).Select(column => VendorTable.Trimmed(column).Length)];
        int[] kept = AtFullRate(channels, lengths, file.Path, warnings);
        int count = kept.Min(column => lengths[column]);
        double? statedHz = channels.Max(channel => VendorTable.Rate(channel.Groups["rate"].Value));
        Clock clock = SampleTimes.Absent(count, statedHz ?? options.RateHz, file.Path, warnings);
        Signal SignalOf(int column) =>
            new(names[column], UnitOf(channels[column]), clock, numbers.Columns[column][..count]);

        return VendorTable.WithNamesChecked(
            new("biometrics", [.. kept.Select(SignalOf)]) { Warnings = warnings },
            file
        );
    }

    private static bool IsSamples(TextRow row, int width) =>
        row.Cells.Length == width && row.Cells.All(NumberParser.LooksLikeNumber);

    private static bool DescribesChannel(TextRow row) =>
        row.Cells.Any(cell => cell.Contains("values", StringComparison.Ordinal));

    private static string NameOf(Match[] channels, int column) =>
        column < channels.Length ? channels[column].Groups["name"].Value.Trim() : "Digitals";

    private static double CountOf(Match channel) => VendorTable.Number(channel.Groups["count"].Value) ?? 0;

    private static string UnitOf(Match channel) =>
        channel.Groups["raw"].Success ? "ADC counts" : channel.Groups["unit"].Value;

    /// <summary>A slower channel that was not brought up to the rate just has a shorter column.</summary>
    private static int[] AtFullRate(Match[] channels, int[] lengths, string path, List<string> warnings)
    {
        int[] all = [.. Enumerable.Range(0, channels.Length)];
        double leastLength = LeastShareOfLongest * lengths.Max();
        int[] slower = Array.FindAll(all, column => lengths[column] < leastLength);
        if (slower.Length > 0)
        {
            string names = Wording.List(slower.Select(column => NameOf(channels, column)));
            warnings.Add($"{path}: left out because they have fewer samples, at a rate that is not stated: {names}.");
        }

        return [.. all.Except(slower)];
    }

    [GeneratedRegex(
        @"Channel \w{1,8}: '(?<name>[^\r\n]{0,200}?)', (?<count>[0-9]+) values,"
            + @"( engineering units: (?<unit>[^,\r\n]{0,40})| (?<raw>raw ADC))?"
            + @"([^\r\n]{0,200}?(?<rate>[0-9]+([.,][0-9]+)?) samples per second)?"
    )]
    private static partial Regex Channel();
}
