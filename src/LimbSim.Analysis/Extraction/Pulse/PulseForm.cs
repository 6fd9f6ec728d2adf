namespace LimbSim.Analysis;

/// <summary>
/// The form that all pulses share, learnt from the data: any curve that rises to one peak and falls again, within two
/// widths of its centre. It runs straight between evenly spaced knots, and starts as a raised cosine.
/// </summary>
internal sealed class PulseForm
{
    /// <summary>How far a pulse extends on each side, in widths.</summary>
    public const double Reach = 2;

    private const int KnotsInWidth = 8;
    private const int Knots = (int)(2 * Reach * KnotsInWidth) + 1;

    // Overlapping pulses would each correct the same misfit.
    private const double Damping = 0.7;

    private readonly double[] heights = [.. Enumerable.Range(0, Knots).Select(RaisedCosineAt)];

    // At each knot, the slope and the curvature of the weighted squared error: their ratio is the best change.
    private readonly double[] pulls = new double[Knots];
    private readonly double[] curvatures = new double[Knots];

    /// <summary>The height and slope at so many widths from the centre.</summary>
    public (double Height, double Slope) At(double widths)
    {
        (int knot, double share) = Place(widths);
        double rise = heights[knot + 1] - heights[knot];
        return (heights[knot] + (share * rise), rise * KnotsInWidth);
    }

    /// <summary>Notes what one bin under a pulse of this height asks of the form.</summary>
    public void Note(double widths, double height, double residual, double precision)
    {
        (int knot, double share) = Place(widths);
        double pull = precision * height * residual;
        double curvature = precision * height * height;
        pulls[knot] += (1 - share) * pull;
        pulls[knot + 1] += share * pull;
        curvatures[knot] += (1 - share) * curvature;
        curvatures[knot + 1] += share * curvature;
    }

    /// <summary>Moves towards what was noted. The two end knots stay at zero.</summary>
    public void Learn()
    {
        for (int knot = 1; knot < Knots - 1; knot++)
        {
            double change = curvatures[knot] > 0 ? Damping * pulls[knot] / curvatures[knot] : 0;
            heights[knot] = Math.Max(0, heights[knot] + change);
        }

        KeepOnePeak();
        Array.Clear(pulls);
        Array.Clear(curvatures);
    }

    /// <summary>
    /// A pulse as it would be measured: midway between its half maxima, the time between them, and its peak.
    /// </summary>
    public Bump Measured(Bump pulse)
    {
        double top = heights.Max();
        (double leftKnot, double rightKnot) = Peak.Crossings(heights, Array.IndexOf(heights, top), top / 2);
        double middleInWidths = ((leftKnot + rightKnot) / 2 / KnotsInWidth) - Reach;
        return new(
            Center: pulse.Center + (pulse.Width * middleInWidths),
            Width: pulse.Width * (rightKnot - leftKnot) / KnotsInWidth,
            Height: pulse.Height * top
        );
    }

    private static double RaisedCosineAt(int knot)
    {
        double widths = ((double)knot / KnotsInWidth) - Reach;
        return 0.5 * (1 + Math.Cos(Math.PI * Math.Min(1, Math.Abs(widths))));
    }

    /// <summary>The knot before a place, and the share of the way from it to the next.</summary>
    private static (int Knot, double Share) Place(double widths)
    {
        double position = Math.Clamp((widths + Reach) * KnotsInWidth, 0, Knots - 1);
        int knot = Math.Min((int)position, Knots - 2);
        return (knot, position - knot);
    }

    /// <summary>Cuts down any knot that is higher than its neighbour on the side of the peak.</summary>
    private void KeepOnePeak()
    {
        int peak = Array.IndexOf(heights, heights.Max());
        for (int knot = peak - 1; knot >= 0; knot--)
        {
            heights[knot] = Math.Min(heights[knot], heights[knot + 1]);
        }

        for (int knot = peak + 1; knot < Knots; knot++)
        {
            heights[knot] = Math.Min(heights[knot], heights[knot - 1]);
        }
    }
}
