namespace LimbSim.Formats;

/// <summary>The rate of a recording bound for a format that lists no times.</summary>
internal static class EvenRate
{
    public static double Of(Clock clock, string format) =>
        clock.RateHz
        ?? throw new InputException(
            clock.IsInSeconds
                ? $"{format} needs evenly spaced samples, and these are not. Write .csv to keep their times, or pass --rate HZ to replace them."
                : $"{format} needs a sample rate, and this recording has none. Pass --rate HZ."
        );
}
