using System.Globalization;
using System.Text.RegularExpressions;

namespace LimbSim.Formats;

/// <summary>The rows below one header of LabChart's text. They are one block, unless their times jump.</summary>
internal sealed partial class LabChartSection(LabChartHeader header)
{
    /// <summary>A date and a time may come before the channels, in either order.</summary>
    private const int MostLeadingCells = 2;

    private const int LeastSamplesOfSlowChannel = 3;

    private readonly List<List<double>> columns = [];
    private readonly List<(int Row, string Text)> comments = [];
    private int rowCount;
    private int dateCell = -1;
    private bool hasTimesOfDay;

    public bool IsEmpty => rowCount == 0;

    public void Add(VendorRows row)
    {
        if (IsEmpty)
        {
            dateCell = Enumerable.Range(0, MostLeadingCells).FirstOrDefault(cell => Date().IsMatch(row[cell]), -1);
        }

        int column = 0;
        int cell = 0;
        for (; cell < row.Count && !TableLayout.IsComment(row[cell]); cell++)
        {
            if (cell != dateCell)
            {
                ColumnAt(column, row).Add(column == 0 ? TimeOrValue(row, cell) : Value(row, cell));
                column++;
            }
        }

        for (; column < columns.Count; column++)
        {
            columns[column].Add(row.Number(cell, []));
        }

        AddComments(row, cell);
        rowCount++;
    }

    public Block[] ToBlocks(double? givenRateHz, string path)
    {
        if (columns.Count == 0)
        {
            return [];
        }

        double[][] numbers = [.. columns.Select(column => column.ToArray())];
        columns.Clear();
        bool isTimed = HasTimes(numbers);
        double[] timesS = isTimed ? LabChartTimes.InSeconds(numbers[0], header) : [];
        if (!timesS.All(double.IsFinite))
        {
            throw BadFile.Damaged(path, $"a row of this LabChart export has no time");
        }

        double? ownRateHz = LabChartTimes.RateHz(timesS, header);
        double rateHz = ownRateHz.HasValue ? ownRateHz.Value : givenRateHz ?? throw NoRate(path);
        double[][] channels = isTimed ? numbers[1..] : numbers;
        List<Range> stretches = isTimed ? LabChartTimes.Stretches(timesS) : [0..rowCount];
        return [.. stretches.Select(rows => BlockOf(channels, rows, rateHz, isTimed ? timesS[rows.Start] : 0))];
    }

    private static InputException NoRate(string path) =>
        InputException.At(path, $"this LabChart export gives neither its interval nor times. Pass --rate HZ.");

    private static double Value(VendorRows row, int cell) => row.Number(cell, row[cell] is "*" ? [] : row[cell]);

    /// <summary>A slower channel has a number only in every so many rows. Null if it has none at all.</summary>
    private static Signal? AtOwnRate(Signal signal)
    {
        double[] cells = signal.Samples;
        if (cells.All(double.IsFinite))
        {
            return signal;
        }

        int[] filled = [.. Enumerable.Range(0, cells.Length).Where(row => double.IsFinite(cells[row]))];
        if (filled.Length < LeastSamplesOfSlowChannel)
        {
            return filled.Length == 0 ? null : signal;
        }

        int stride = filled.Skip(1).Zip(filled, (next, last) => next - last).Min();
        if (stride == 1 || filled.Any(row => (row - filled[0]) % stride != 0))
        {
            return signal;
        }

        int phase = filled[0] % stride;
        double[] samples = [.. cells.Where((_, row) => row % stride == phase)];
        var clock = Clock.Even(samples.Length, signal.Clock.RateHz!.Value / stride, signal.Clock[phase]);
        return signal with { Clock = clock, Samples = samples };
    }

    private bool HasTimes(double[][] numbers)
    {
        if (hasTimesOfDay || LabChartTimes.FitInterval(numbers[0], header))
        {
            return true;
        }

        return header.ChannelCount > 0
            ? numbers.Length > header.ChannelCount
            : SampleTimes.RiseEvenly(numbers[0][LabChartTimes.Stretches(numbers[0])[0]]);
    }

    /// <summary>A column that shows late was empty until then.</summary>
    private List<double> ColumnAt(int column, VendorRows row)
    {
        if (column < columns.Count)
        {
            return columns[column];
        }

        int channelCount = header.ChannelCount > 0 ? header.ChannelCount : Limits.MostChannels;
        if (column > channelCount)
        {
            throw InputException.At(
                row.Place,
                $"the row has more than a time and {Wording.Count(channelCount, "channel")}. "
                    + $"The export was edited or is damaged; export it again."
            );
        }

        columns.Add([.. Enumerable.Range(0, rowCount).Select(_ => row.Number(column, []))]);
        return columns[column];
    }

    private double TimeOrValue(VendorRows row, int cell)
    {
        if (!row[cell].Contains(':') || TimeOfDay().Match(row[cell].ToString()) is not { Success: true } time)
        {
            return Value(row, cell);
        }

        double Part(string name) =>
            double.Parse("0" + time.Groups[name].Value.Replace(',', '.'), CultureInfo.InvariantCulture);

        hasTimesOfDay = true;
        return (TimeSpan.SecondsPerHour * Part("hours"))
            + (TimeSpan.SecondsPerMinute * Part("minutes"))
            + Part("seconds");
    }

    /// <summary>Each starts with #* if it is on all channels, or else with # and its channel's number.</summary>
    private void AddComments(VendorRows row, int firstCell)
    {
        if (firstCell < row.Count)
        {
            string all = string.Join(' ', row.ToRow().Cells[firstCell..]);
            IEnumerable<string> texts = CommentMark().Split(all).Select(text => text.Trim());
            comments.AddRange(texts.Where(text => text.Length > 0).Select(text => (rowCount, text)));
        }
    }

    private Block BlockOf(double[][] channels, Range rows, double rateHz, double startS)
    {
        (int first, int count) = rows.GetOffsetAndLength(rowCount);
        var clock = Clock.Even(count, rateHz, startS);
        var signals = new Signal?[Math.Max(channels.Length, header.ChannelCount)];
        foreach ((int channel, double[] cells) in channels.Index())
        {
            string title = header.Titles.ElementAtOrDefault(channel) ?? "";
            signals[channel] = AtOwnRate(
                new(title, header.UnitOf(channel), clock, count < rowCount ? cells[rows] : cells)
            );
        }

        var within = comments.Where(comment => comment.Row >= first && comment.Row < first + count);
        return new(
            signals,
            [.. within.Select(comment => new RecordingEvent(clock[comment.Row - first], comment.Text))]
        );
    }

    [GeneratedRegex(@"^[0-9]{1,4}[-/. ]([0-9]{1,2}|\p{L}{3,9})[-/. ][0-9]{1,4}$")]
    private static partial Regex Date();

    [GeneratedRegex(
        @"(^|\s)((?<hours>[0-9]{1,4}):)?(?<minutes>[0-9]{1,4}):(?<seconds>[0-9]{1,2}([.,][0-9]{1,12})?)( ?[AP]M)?$"
    )]
    private static partial Regex TimeOfDay();

    [GeneratedRegex(@"(?:^|\s)#(?:\*|[0-9]+)(?:\s|$)")]
    private static partial Regex CommentMark();
}
