namespace LimbSim.Analysis;

/// <summary>The form that all pulses share, learnt from the data: any curve that rises to one peak and falls again, within two widths of its centre.</summary>
internal sealed class PulseForm
{
    public const double Reach = 2;

    private const int KnotsInWidth = 8,
        Knots = (int)(2 * Reach * KnotsInWidth) + 1;

    // Overlapping pulses would each correct the same misfit.
    private const double Damping = 0.7;

    private readonly double[] heights =
    [
        .. Enumerable
            .Range(0, Knots)
            .Select(knot =>
                0.5 * (1 + Math.Cos(Math.PI * Math.Min(1, Math.Abs(((double)knot / KnotsInWidth) - Reach))))
            ),
    ];
    private readonly double[] pulls = new double[Knots],
        trusts = new double[Knots];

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
        (double pull, double trust) = (precision * height * residual, precision * height * height);
        (pulls[knot], pulls[knot + 1]) = (pulls[knot] + ((1 - share) * pull), pulls[knot + 1] + (share * pull));
        (trusts[knot], trusts[knot + 1]) = (trusts[knot] + ((1 - share) * trust), trusts[knot + 1] + (share * trust));
    }

    /// <summary>Moves towards what was noted.</summary>
    public void Learn()
    {
        for (int knot = 1; knot < Knots - 1; knot++)
        {
            heights[knot] = Math.Max(0, heights[knot] + (trusts[knot] > 0 ? Damping * pulls[knot] / trusts[knot] : 0));
        }

        int peak = Array.IndexOf(heights, heights.Max());
        foreach (
            int knot in Enumerable.Range(0, Knots).Where(knot => knot != peak).OrderBy(knot => Math.Abs(knot - peak))
        )
        {
            heights[knot] = Math.Min(heights[knot], heights[knot + Math.Sign(peak - knot)]);
        }

        Array.Clear(pulls);
        Array.Clear(trusts);
    }

    /// <summary>A pulse as it would be measured: midway between its half maxima, the time between them, and its peak.</summary>
    public Bump Measured(Bump pulse)
    {
        double top = heights.Max();
        (double left, double right) = Peak.Crossings(heights, Array.IndexOf(heights, top), top / 2);
        return new(
            pulse.Center + (pulse.Width * (((left + right) / 2 / KnotsInWidth) - Reach)),
            pulse.Width * (right - left) / KnotsInWidth,
            pulse.Height * top
        );
    }

    private static (int Knot, double Share) Place(double widths)
    {
        double position = Math.Clamp((widths + Reach) * KnotsInWidth, 0, Knots - 1);
        int knot = Math.Min((int)position, Knots - 2);
        return (knot, position - knot);
    }
}
