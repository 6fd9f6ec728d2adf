namespace LimbSim.Formats;

/// <summary>A sample rate as a vendor's header gives it.</summary>
internal static class HeaderRate
{
    private const double LeastHz = 1e-6;
    private const double MostHz = 1e9;

    /// <summary>An interval is written with six digits or more.</summary>
    private const double Rounding = 2e-6;

    public static bool IsPlausible(double rateHz) => rateHz is > LeastHz and < MostHz;

    /// <summary>Whole, if it is but for the interval's rounding. Null if no recording has such an interval.</summary>
    public static double? OfInterval(double? intervalS)
    {
        if (1 / intervalS is not { } rateHz || !IsPlausible(rateHz))
        {
            return null;
        }

        double wholeHz = Math.Round(rateHz);
        return Math.Abs(wholeHz - rateHz) <= Rounding * rateHz ? wholeHz : rateHz;
    }
}
