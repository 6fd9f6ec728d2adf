namespace LimbSim.Formats;

/// <summary>The rate of a recording bound for a format that lists no times.</summary>
internal static class EvenRate
{
    public static double Of(Clock clock, string format)
    {
        if (clock.RateHz is { } rateHz)
        {
            return rateHz;
        }

        if (!clock.IsInSeconds)
        {
            throw new InputException($"{format} needs a sample rate, and this recording has none. Pass --rate HZ.");
        }

        throw new InputException(
            $"{format} needs evenly spaced samples, and these are not. "
                + $"Write .csv to keep their times, or pass --rate HZ to replace them."
        );
    }
}
