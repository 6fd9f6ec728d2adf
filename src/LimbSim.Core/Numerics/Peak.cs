namespace LimbSim.Core;

/// <summary>Measures a peak in a sampled curve.</summary>
internal static class Peak
{
    /// <summary>
    /// The fractional indices at which the curve first falls to <paramref name="level"/> on either side of a peak.
    /// </summary>
    public static (double Left, double Right) Crossings(ReadOnlySpan<double> values, int peak, double level) =>
        (Crossing(values, peak, level, -1), Crossing(values, peak, level, +1));

    /// <summary>The full width, in samples, at half the height of a positive peak.</summary>
    public static double FullWidthAtHalfMaximum(ReadOnlySpan<double> values, int peak)
    {
        (double left, double right) = Crossings(values, peak, values[peak] / 2);
        return right - left;
    }

    private static double Crossing(ReadOnlySpan<double> values, int inside, double level, int step)
    {
        for (int next = inside + step; next >= 0 && next < values.Length; inside = next, next += step)
        {
            if (values[next] < level)
            {
                return inside + (step * (values[inside] - level) / (values[inside] - values[next]));
            }
        }

        return inside;
    }
}
