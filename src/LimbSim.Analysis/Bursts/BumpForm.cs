using System.Runtime.CompilerServices;

namespace LimbSim.Analysis;

/// <summary>
/// The form that bumps share: a curve with one peak, of height about 1, which passes ½ half a width to either side of
/// the centre. It runs straight between evenly spaced knots, and is zero beyond its reach.
/// </summary>
internal sealed class BumpForm
{
    private const int RaisedCosineKnotsInWidth = 512;

    private readonly double[] heights;

    /// <summary>The knots run from one reach before the centre to one reach after it.</summary>
    public BumpForm(double[] heights, double reach)
    {
        // Spare knots let a place that rounding has put just past the end be read.
        this.heights = [.. heights, 0, 0];
        Reach = reach;
        KnotsInWidth = (heights.Length - 1) / (2 * reach);
        Energy = Vectors.Dot(heights, heights) / KnotsInWidth;
    }

    public static BumpForm RaisedCosine { get; } =
        new([.. Enumerable.Range(0, (2 * RaisedCosineKnotsInWidth) + 1).Select(RaisedCosineAt)], reach: 1);

    /// <summary>How far it extends on each side, in widths.</summary>
    public double Reach { get; }

    public double KnotsInWidth { get; }

    /// <summary>The integral of its square, over widths.</summary>
    public double Energy { get; }

    /// <summary>The place among the knots that lies so many widths from the centre.</summary>
    public double PlaceOf(double widths) => (widths + Reach) * KnotsInWidth;

    /// <summary>The height at a place within the reach, and the rise from the knot before it to the next.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (double Height, double Rise) AtPlace(double place)
    {
        int knot = double.ConvertToIntegerNative<int>(place);
        double rise = heights[knot + 1] - heights[knot];
        return (heights[knot] + ((place - knot) * rise), rise);
    }

    public double HeightAt(double widths) => Math.Abs(widths) < Reach ? AtPlace(PlaceOf(widths)).Height : 0;

    private static double RaisedCosineAt(int knot) => 0.5 * (1 - Math.Cos(Math.PI * knot / RaisedCosineKnotsInWidth));
}
