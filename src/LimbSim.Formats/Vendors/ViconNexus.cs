namespace LimbSim.Formats;

/// <summary>Vicon Nexus's text export: blocks that each start with a title. Devices has a rate, then rows of devices, names and units.</summary>
internal static class ViconNexus
{
    private const int FirstChannel = 2;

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
        if (
            !file.Head.Contains("Sub Frame", StringComparison.Ordinal)
            || VendorTable.Find(file, row => row.Cells is ["Frame", "Sub Frame", ..]) is not { } table
            || !table.Rows[..table.Marked].Any(row => row.Cells is [var only] && Titles.Contains(only))
        )
        {
            return null;
        }

        TextRow[] rows = table.Rows;
        int title = Array.FindIndex(rows, row => row.Cells is ["Devices"]);
        if (title < 0)
        {
            throw InputException.At(
                file.Path,
                $"this Nexus export does not start with a Devices block, where the EMG would be. Export it again with only Devices and Events."
            );
        }

        int names = Array.FindIndex(rows, title, row => row[0] == "Frame");
        if (names < title + 2 || VendorTable.Rate(rows[title + 1][0]) is not { } rateHz)
        {
            throw table.Broken(title + 1, "the Devices block lacks its rate or its row of names");
        }

        TextRow? devices = names > title + 2 ? rows[names - 1] : null,
            units = rows.ElementAtOrDefault(names + 1) is { } next && next[0].Length == 0 ? next : null;
        NumberTable numbers = table.Numbers(rows[names], units, names + (units is null ? 1 : 2), options, first =>
            first.Length > 0 && char.IsLetter(first[0]) && (Titles.Contains(first) || first.Contains(' '))
        );
        if (
            numbers.Columns.Length <= FirstChannel
            || !numbers.Columns[0].Concat(numbers.Columns[1]).All(double.IsFinite)
        )
        {
            throw table.Broken(names, "the Devices block has no channels, or a row with no frame number");
        }

        // Frame 1 is at time 0, so that events in a cropped trial still fall where they should.
        double subFrames = numbers.Columns[1].Max() + 1;
        Clock clock = Clock.Even(
            numbers.RowCount,
            rateHz,
            Math.Clamp((((numbers.Columns[0][0] - 1) * subFrames) + numbers.Columns[1][0]) / rateHz, -1e9, 1e9)
        );
        return new(
            "vicon-nexus",
            [
                .. Enumerable
                    .Range(FirstChannel, numbers.Columns.Length - FirstChannel)
                    .Select(column => new Signal(rows[names][column], units?[column], clock, numbers.Columns[column])
                    {
                        Kind = devices?.Cells.Take(column + 1).LastOrDefault(cell => cell.Length > 0) ?? "",
                    }),
            ]
        )
        {
            Events = Events(rows),
        };
    }

    /// <summary>The block's columns are subject, context, name and time. The subject is not read.</summary>
    private static RecordingEvent[] Events(TextRow[] rows) =>
        [
            .. rows.SkipWhile(row => row.Cells is not ["Events"])
                .Skip(1)
                .TakeWhile(row => !Titles.Contains(row[0]))
                .Select(row => new RecordingEvent(
                    new NumberParser(null).TryParse(row[3], out double timeS) ? timeS : double.NaN,
                    $"{row[1]} {row[2]}".Trim()
                )),
        ];
}
