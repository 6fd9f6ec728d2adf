using System.Text;

namespace LimbSim.Formats;

/// <summary>Writes recordings as text. Neither format has a place for events.</summary>
internal static class TextWriters
{
    // Up to version 1, OpenSim's Storage uses its old reader, which splits names at spaces and stops at NaN.
    private const string StoTitle = "LimbSim\nDataType=double\nversion=3";

    public static void Csv(
        Stream stream,
        IReadOnlyList<Signal> signals,
        IReadOnlyList<RecordingEvent> _,
        CancellationToken cancellationToken
    )
    {
        string firstHeading = signals[0].Clock.IsInSeconds ? "time_s" : "sample";
        string header = CsvWriter.Line([firstHeading, .. signals.Select(signal => signal.Name)]);
        Write(stream, header, signals, ',', cancellationToken);
    }

    public static void Sto(
        Stream stream,
        IReadOnlyList<Signal> signals,
        IReadOnlyList<RecordingEvent> _,
        CancellationToken cancellationToken
    )
    {
        if (!signals[0].Clock.IsInSeconds)
        {
            throw new InputException("OpenSim's format needs times, and this recording has none. Pass --rate HZ.");
        }

        IEnumerable<string> names = signals.Select(signal => signal.Name.ReplaceLineEndings(" ").Replace('\t', ' '));

        // The counts are for programs that know only the old header.
        string[] headerLines =
        [
            StoTitle,
            Invariant($"nRows={signals[0].Clock.Count}"),
            Invariant($"nColumns={signals.Count + 1}"),
            "inDegrees=no",
            "endheader",
            string.Join('\t', names.Prepend("time")),
        ];
        Write(stream, string.Join('\n', headerLines) + "\n", signals, '\t', cancellationToken);
    }

    private static void Write(
        Stream stream,
        string header,
        IReadOnlyList<Signal> signals,
        char separator,
        CancellationToken cancellationToken
    )
    {
        stream.Write(Encoding.UTF8.GetBytes(header));
        double[][] rows = [.. signals.Select(signal => signal.Samples)];
        CsvWriter.WriteRows(stream, signals[0].Clock, rows, CsvWriter.ResultDigits, separator, cancellationToken);
    }
}
