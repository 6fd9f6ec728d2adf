using System.Text;

namespace LimbSim.Formats;

/// <summary>Writes recordings as text. Neither format has a place for events.</summary>
internal static class TextWriters
{
    public static void Csv(
        Stream stream,
        IReadOnlyList<Signal> signals,
        IReadOnlyList<RecordingEvent> _,
        CancellationToken cancellationToken
    ) =>
        Write(
            stream,
            CsvWriter.Line([
                signals[0].Clock.IsInSeconds ? "time_s" : "sample",
                .. signals.Select(signal => signal.Name),
            ]),
            signals,
            ',',
            cancellationToken
        );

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

        // Both the old header's counts and the new header's keys, so that every version of OpenSim opens it.
        string names = string.Join(
            '\t',
            signals.Select(signal => signal.Name.ReplaceLineEndings(" ").Replace('\t', ' ')).Prepend("time")
        );
        Write(
            stream,
            Invariant(
                $"LimbSim\nversion=1\nnRows={signals[0].Clock.Count}\nnColumns={signals.Count + 1}\ninDegrees=no\nendheader\n{names}\n"
            ),
            signals,
            '\t',
            cancellationToken
        );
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
        CsvWriter.WriteRows(
            stream,
            signals[0].Clock,
            [.. signals.Select(signal => signal.Samples)],
            RecordingFile.ResultDigits,
            separator,
            cancellationToken
        );
    }
}
