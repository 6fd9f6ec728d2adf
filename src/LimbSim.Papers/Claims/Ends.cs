using System.Globalization;

namespace LimbSim.Papers;

internal static class Ends
{
    /// <summary>
    /// The least and the most of a measure over some readings, such as "0.94 to 0.97"; one number if they agree.
    /// </summary>
    public static string Of<T>(IEnumerable<T> readings, Func<T, double> measure, string format)
    {
        double[] values = [.. readings.Select(measure)];
        double[] ends = [values.Min(), values.Max()];
        return string.Join(" to ", ends.Select(end => end.ToString(format, CultureInfo.InvariantCulture)).Distinct());
    }
}
