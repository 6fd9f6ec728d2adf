namespace LimbSim.Formats;

/// <summary>
/// Vicon Nexus's text export: blocks that each start with a title. Devices has a rate, then rows of devices, names and
/// units.
/// </summary>
internal static class ViconNexus
{
    private const int FrameColumn = 0;
    private const int SubFrameColumn = 1;
    private const int FirstChannel = 2;
    private const double LatestStartS = 1e9;

    private static readonly string[] Titles =
    [
        "Events",
        "Devices",
        "Joints",
        "Model Outputs",
        "Segments",
        "Trajectories",
    ];

    public static FileContents? Read(TextFile file, ReadOptions options)
    {
        if (FindTable(file) is not { } table)
        {
            return null;
        }

        TextRow[] rows = table.Rows;
        int titleRow = Array.FindIndex(rows, row => row.Cells is ["Devices"]);
        if (titleRow < 0)
        {
            throw InputException.At(
                file.Path,
                $"this Nexus export does not start with a Devices block, where the EMG would be. "
                    + $"Export it again with only Devices and Events."
            );
        }

        int rateRow = titleRow + 1;
        int namesRow = Array.FindIndex(rows, titleRow, row => row[0] == "Frame");
        if (namesRow <= rateRow || VendorTable.Rate(rows[rateRow][0]) is not { } rateHz)
        {
            throw table.Broken(rateRow, "the Devices block lacks its rate or its row of names");
        }

        TextRow names = rows[namesRow];
        TextRow? devices = namesRow - 1 > rateRow ? rows[namesRow - 1] : null;
        TextRow? units = rows.ElementAtOrDefault(namesRow + 1) is { } next && next[0].Length == 0 ? next : null;
        int firstRow = namesRow + (units is null ? 1 : 2);
        NumberTable numbers = table.Numbers(names, units, firstRow, options, ends: IsTitle);
        double[][] columns = numbers.Columns;
        if (
            columns.Length <= FirstChannel
            || !columns[FrameColumn].Concat(columns[SubFrameColumn]).All(double.IsFinite)
        )
        {
            throw table.Broken(namesRow, "the Devices block has no channels, or a row with no frame number");
        }

        Clock clock = ClockOf(columns[FrameColumn], columns[SubFrameColumn], rateHz);
        var signals = new List<Signal>();
        for (int column = FirstChannel; column < columns.Length; column++)
        {
            string device = devices?.HeadingOver(column) ?? "";
            signals.Add(new(names[column], units?[column], clock, columns[column]) { Kind = device });
        }

        return new("vicon-nexus", signals) { Events = Events(rows) };
    }

    /// <summary>A table of frames and sub-frames, with some block's title above it.</summary>
    private static VendorTable? FindTable(TextFile file)
    {
        if (!file.Head.Contains("Sub Frame", StringComparison.Ordinal))
        {
            return null;
        }

        VendorTable? table = VendorTable.Find(file, row => row.Cells is ["Frame", "Sub Frame", ..]);
        TextRow[] above = table?.Rows[..table.Marked] ?? [];
        return above.Any(row => row.Cells is [var only] && Titles.Contains(only)) ? table : null;
    }

    /// <summary>One that we know, or any of several words.</summary>
    private static bool IsTitle(string firstCell) =>
        firstCell.Length > 0 && char.IsLetter(firstCell[0]) && (Titles.Contains(firstCell) || firstCell.Contains(' '));

    /// <summary>Frame 1 is at time 0, so that events in a cropped trial still fall where they should.</summary>
    private static Clock ClockOf(double[] frames, double[] subFrames, double rateHz)
    {
        double samplesPerFrame = subFrames.Max() + 1;
        double samplesBefore = ((frames[0] - 1) * samplesPerFrame) + subFrames[0];
        return Clock.Even(frames.Length, rateHz, Math.Clamp(samplesBefore / rateHz, -LatestStartS, LatestStartS));
    }

    private static RecordingEvent[] Events(TextRow[] rows)
    {
        IEnumerable<TextRow> belowTitle = rows.SkipWhile(row => row.Cells is not ["Events"]).Skip(1);
        return [.. belowTitle.TakeWhile(row => !Titles.Contains(row[0])).Select(EventOf)];
    }

    /// <summary>The columns are subject, context, name and time. The subject is not read.</summary>
    private static RecordingEvent EventOf(TextRow row)
    {
        bool isTimed = new NumberParser(null).TryParse(row[3], out double timeS);
        return new(isTimed ? timeS : double.NaN, $"{row[1]} {row[2]}".Trim());
    }
}
