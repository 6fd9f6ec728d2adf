namespace LimbSim.Tests;

/// <summary>What the tests that write a file and read it back have in common.</summary>
internal static class RoundTrip
{
    /// <summary>Events at even intervals, of two kinds in turn.</summary>
    public static RecordingEvent[] Events(int count, double firstS, double stepS, string label) =>
        [
            .. Enumerable
                .Range(0, count)
                .Select(i => new RecordingEvent(firstS + (stepS * i), i % 2 == 0 ? label : "Stoß")),
        ];

    /// <summary>
    /// Writes the file and reads it, and checks all that a binary format keeps but the clock and the samples.
    /// </summary>
    public static FileContents Through(string path, Signal[] signals, RecordingEvent[] events, double eventToleranceS)
    {
        RecordingFile.Write(path, signals, events, default);
        FileContents read = RecordingFile.Contents(path, new());
        Assert.That(read.Signals.Select(NamesOf), Is.EqualTo(signals.Select(NamesOf)));
        Assert.That(read.Events.Select(mark => mark.Label), Is.EqualTo(events.Select(mark => mark.Label)));
        Assert.That(
            read.Events.Select(mark => mark.TimeS),
            Is.EqualTo(events.Select(mark => mark.TimeS)).Within(eventToleranceS)
        );
        Assert.That(read.Warnings, Is.Empty);
        return read;
    }

    private static (string, string, string) NamesOf(Signal signal) => (signal.Name, signal.Unit, signal.Kind);
}
