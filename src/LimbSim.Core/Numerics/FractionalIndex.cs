namespace LimbSim.Core;

/// <summary>Reads a series between its entries.</summary>
internal static class FractionalIndex
{
    /// <summary>The value on the straight line between two neighbours. Past either end, the end value holds.</summary>
    public static double ValueAt(ReadOnlySpan<double> values, double position)
    {
        position = Math.Clamp(position, 0, values.Length - 1);
        int below = (int)position;
        return position == below
            ? values[below]
            : values[below] + ((values[below + 1] - values[below]) * (position - below));
    }
}
