namespace LimbSim.Formats;

/// <summary>Everything that we read from a recording's file. Nothing that identifies a subject is kept.</summary>
/// <param name="Format">The format's short name.</param>
/// <param name="Signals">Every analog channel, EMG or not.</param>
internal sealed record FileContents(string Format, IReadOnlyList<Signal> Signals)
{
    /// <summary>On the signals' clock.</summary>
    public IReadOnlyList<RecordingEvent> Events { get; init; } = [];

    /// <summary>What had to be assumed or left out; each names the file.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>Null unless the file is a workbook.</summary>
    public SheetChoice? Sheet { get; init; }

    /// <summary>Every signal has the same rate, or none has any.</summary>
    public bool HasOneRate => Signals.DistinctBy(signal => signal.Clock.RateHz).Count() == 1;

    public FileContents WithWarning(string warning) => this with { Warnings = [.. Warnings, warning] };
}
