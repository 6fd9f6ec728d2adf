using System.Globalization;

namespace LimbSim.Validation;

/// <summary>Rounds a twin's settings to significant digits, so that its scenario's file is short to read.</summary>
internal static class Significant
{
    /// <summary>Rates and durations need more, as their errors add up over a record.</summary>
    public const int OfTimes = 7;

    private const int Usual = 4;

    public static double Round(double value, int digits = Usual)
    {
        string text = value.ToString(Invariant($"G{digits}"), CultureInfo.InvariantCulture);
        return double.Parse(text, CultureInfo.InvariantCulture);
    }
}
