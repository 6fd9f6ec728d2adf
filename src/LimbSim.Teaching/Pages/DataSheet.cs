namespace LimbSim.Teaching;

/// <summary>The plain text that describes a student's data files.</summary>
internal static class DataSheet
{
    public static void Write(string folder, Exercise exercise) =>
        WholeFile.WriteText(Path.Combine(folder, "data-sheet.txt"), string.Join('\n', exercise.Data.Select(Describe)));

    public static string Size(GivenData data)
    {
        string channels = Wording.Count(data.Recording.Channels.Count, "channel");
        string samples = Wording.Count(data.Recording.Clock.Count, "sample");
        return Invariant($"{channels} in {data.Unit}, with {samples} at {data.Recording.Clock.RateHz:G6} Hz.");
    }

    private static string Describe(GivenData data)
    {
        const string matLayout =
            "The MAT file has the same numbers: "
            + "time_s, rate_hz, channels (the names), and emg (the data, as samples by channels).";
        string columns = string.Join(
            '\n',
            data.Recording.Channels.Select(name => $"  {Printable.Of(name)} ({data.Unit})")
        );
        return $"""
            {data.Name}.csv and {data.Name}.mat
            {data.Content}.
            {Size(data)}

            The CSV file has commas, a decimal point, one header row, and a row for each sample. Its columns:
              time_s (s)
            {columns}

            {matLayout}

            """;
    }
}
