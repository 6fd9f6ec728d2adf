using System.Text.RegularExpressions;

namespace LimbSim.Formats;

/// <summary>
/// The text that OpenBCI's GUI records: lines that start with %, then rows of a packet counter, the channels in
/// microvolts, other inputs, and the computer's time. Versions before 5 do not name the columns.
/// </summary>
internal static partial class OpenBci
{
    private const string Format = "openbci";
    private const string ChannelPrefix = "EXG Channel";
    private const int Accelerometers = 3;

    /// <summary>The boards' numbers of channels, for the oldest files, which do not say.</summary>
    private static readonly int[] BoardSizes = [16, 8, 4];

    public static FileContents? Read(TextFile file, ReadOptions options)
    {
        if (!VendorTable.OpensWith(file, "%OpenBCI Raw") && !VendorTable.OpensWith(file, "%OBCI SD Convert"))
        {
            return null;
        }

        // Old versions wrote decimal commas in some countries, and then only the spaces tell the cells apart.
        string separators = DecimalCommas().IsMatch(file.Head) ? " " : "\t;,";
        VendorTable table = VendorTable.Find(file, IsSamples, separators)
            ?? throw BadFile.CutShort(file.Path, $"there are no samples below the OpenBCI header");
        string[] names = NamesOf(table);
        if (!Is(names[0], "Sample"))
        {
            // The user took the counter out, and what is left is a plain table.
            return null;
        }

        double[]?[] columns = ReadColumns(table, names, options);
        double[] ColumnOf(string name) => columns[Array.FindIndex(names, each => Is(each, name))]!;
        double[] Optional(string name) => names.Any(each => Is(each, name)) ? ColumnOf(name) : [];

        int[] inputs = [.. Enumerable.Range(1, names.Length - 1).Where(column => IsInput(names[column]))];
        double? statedHz = VendorTable.Rate(Setting(file, "Sample Rate"));
        var warnings = new List<string>();
        Clock rowClock = SampleTimes.Absent(columns[0]!.Length, statedHz ?? options.RateHz, file.Path, warnings);
        double channelCount = StatedChannelCount(file) ?? 0;
        Signal InputAt(int column) => SignalOf(names[column], column <= channelCount, rowClock, columns[column]!);

        Signal[] signals = [.. inputs.Select(InputAt)];
        if (rowClock.RateHz is not { } rateHz)
        {
            return new(Format, signals) { Warnings = warnings };
        }

        var packets = new OpenBciPackets(columns[0]!, Optional("Timestamp"), Optional("Marker"), rateHz);
        return Blocks.Joined(Format, packets.BlocksOf(signals), file.Path);
    }

    private static bool IsNumber(string cell) => NumberParser.LooksLikeNumber(cell.TrimEnd(','));

    private static bool IsSamples(TextRow row) => IsNumber(row[0]) && row.Cells.Skip(1).Any(IsNumber);

    /// <summary>The time is also given formatted, as text.</summary>
    private static bool Is(string name, string kind) =>
        name.StartsWith(kind, StringComparison.OrdinalIgnoreCase)
        && !name.Contains("Formatted", StringComparison.OrdinalIgnoreCase);

    private static bool IsInput(string name) => name.Length > 0 && !Bookkeeping().IsMatch(name);

    private static string Setting(TextFile file, string key) =>
        SettingLine().Matches(file.Head).FirstOrDefault(line => line.Groups["key"].Value == key)?.Groups["value"].Value
        ?? "";

    private static double? StatedChannelCount(TextFile file) => VendorTable.Number(Setting(file, "Number of channels"));

    /// <summary>Blank for a column that is not read.</summary>
    private static string[] NamesOf(VendorTable table)
    {
        if (table.Marked > 0 && table.Rows[table.Marked - 1] is { Cells: [not ['%', ..], _, ..] } headings)
        {
            return [.. headings.Cells.Select((name, column) => table.IsText(column, table.Marked) ? "" : name)];
        }

        string[] cells = table.Rows[table.Marked].Cells;
        int inputCount = cells.Skip(1).TakeWhile(cell => !cell.Contains(':')).Count();
        double? statedCount = StatedChannelCount(table.File);
        int boardSize = BoardSizes.FirstOrDefault(size => size <= inputCount, inputCount);
        int channelCount = (int)Math.Clamp(statedCount ?? boardSize, 0, inputCount);
        int otherCount = Math.Min(Accelerometers, inputCount - channelCount);
        IEnumerable<string> Numbered(string name, int count) =>
            Enumerable.Range(0, count).Select(number => Invariant($"{name} {number}"));

        string[] named =
        [
            "Sample Index",
            .. Numbered(ChannelPrefix, channelCount),
            .. Numbered("Accel Channel", otherCount),
        ];

        // The time as a number, where there is one, follows the time of day.
        bool isStamped = cells.Length == inputCount + 3 && IsNumber(cells[^1]);
        return isStamped ? [.. named, .. Enumerable.Repeat("", cells.Length - named.Length - 1), "Timestamp"] : named;
    }

    /// <summary>Null for each column that is not needed.</summary>
    private static double[]?[] ReadColumns(VendorTable table, string[] names, ReadOptions options)
    {
        Limits.Check(table.File.Path, names.Length, 1);
        TextRow first = table.Rows[table.Marked];
        bool IsNeeded(string name, int column) =>
            column == 0 || IsInput(name) || Is(name, "Marker") || Is(name, "Timestamp");

        List<double>?[] columns =
        [
            .. names.Select((name, column) => IsNeeded(name, column) ? new List<double>() : null),
        ];
        int leastWidth = 1 + Array.FindLastIndex(names, name => Is(name, ChannelPrefix));
        int mostWidth = Math.Max(names.Length, table.Rows[table.Marked..].Max(row => row.Cells.Length));
        using var rows = new VendorRows(table.File, table.Separator, options);
        while (rows.MoveNext(first.Line))
        {
            rows.CheckWidth(leastWidth, mostWidth);
            for (int column = 0; column < columns.Length; column++)
            {
                // Some versions have the time of day where others have a number.
                ReadOnlySpan<char> cell = rows[column].TrimEnd(',');
                columns[column]?.Add(rows.Number(column, column >= leastWidth && cell.Contains(':') ? [] : cell));
            }
        }

        return [.. columns.Select(column => column?.ToArray())];
    }

    /// <summary>The board's channels come first, and the user may have renamed them.</summary>
    private static Signal SignalOf(string name, bool isAmongFirst, Clock clock, double[] samples)
    {
        if (Is(name, "Accel"))
        {
            return new(name, "g", clock, samples);
        }

        bool isBoardChannel = Is(name, ChannelPrefix) || (isAmongFirst && !Is(name, "Analog"));
        return isBoardChannel ? new(name, "uV", clock, samples) { Kind = "EMG" } : new(name, null, clock, samples);
    }

    [GeneratedRegex(@"%(?<key>[A-Za-z ]{1,40}) = (?<value>[0-9]+([.,][0-9]+)?)")]
    private static partial Regex SettingLine();

    [GeneratedRegex(@"^[0-9]+, -?[0-9]+,[0-9]+, ", RegexOptions.Multiline)]
    private static partial Regex DecimalCommas();

    [GeneratedRegex(
        "^(Other|Not Used|Digital|Timestamp|Marker)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Bookkeeping();
}
