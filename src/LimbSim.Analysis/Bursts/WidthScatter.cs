namespace LimbSim.Analysis;

/// <summary>Two measures of how much some widths differ. Both take the widths sorted, and at least one.</summary>
internal static class WidthScatter
{
    /// <summary>The interquartile range over the median.</summary>
    public static double Spread(double[] sorted) =>
        (Stats.Quantile(sorted, 0.75) - Stats.Quantile(sorted, 0.25)) / Stats.Quantile(sorted, 0.5);

    /// <summary>
    /// The logarithm of the widest over the narrowest, in the half of the widths that are most alike. Merged bursts and
    /// swells of drift hardly move it, though they all lie to one side.
    /// </summary>
    public static double OfClosestHalf(double[] sorted)
    {
        int half = sorted.Length / 2;
        return Math.Log(Enumerable.Range(0, sorted.Length - half).Min(first => sorted[first + half] / sorted[first]));
    }
}
