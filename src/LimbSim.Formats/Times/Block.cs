namespace LimbSim.Formats;

/// <summary>A stretch that was recorded without a pause.</summary>
/// <param name="Signals">One for each of the file's channels, on an even clock; null where a channel was off.</param>
/// <param name="Events">On the signals' clock.</param>
internal sealed record Block(Signal?[] Signals, RecordingEvent[] Events)
{
    public bool IsEmpty => Signals.All(signal => signal is null);

    /// <summary>The clock of the fastest signal, which says when the block starts and how long it lasts.</summary>
    public Clock Clock => Signals.OfType<Signal>().Select(signal => signal.Clock).MaxBy(clock => clock.RateHz)!;

    public double DurationS => Clock.Count / Clock.RateHz!.Value;
}
