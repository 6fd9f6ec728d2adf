namespace LimbSim.Tests;

/// <summary>Shows what was read from a vendor's export in a form that a test can state in a line.</summary>
public abstract class ExportTests : Scratch
{
    protected const int MutationCount = 80;

    /// <summary>Such as "TA (mV) 1000 Hz from 0: 1 2 3".</summary>
    private protected static string[] Channels(FileContents contents) => [.. contents.Signals.Select(Summary)];

    /// <summary>Such as "0.7 go".</summary>
    private protected static string[] Events(FileContents contents) =>
        [.. contents.Events.Select(mark => Invariant($"{mark.TimeS:G6} {mark.Label}"))];

    private protected FileContents Read(string text, ReadOptions options = null) =>
        RecordingFile.Contents(Write("export.txt", text), options ?? new());

    private static string Summary(Signal signal) =>
        Invariant($"{signal.Name} ({signal.Unit}) {signal.Clock.RateHz:G7} Hz from {signal.Clock.StartS:G9}:")
        + string.Concat(signal.Samples.Select(value => Invariant($" {value:G6}")));
}
