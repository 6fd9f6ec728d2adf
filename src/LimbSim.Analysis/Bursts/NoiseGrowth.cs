namespace LimbSim.Analysis;

/// <summary>
/// Noise that grows with a drive: its size goes as 1 + <paramref name="Rate"/> × the height above rest.
/// </summary>
internal readonly record struct NoiseGrowth(double Rate)
{
    // In a clean drive, what passes for noise is nearly all under the bursts, and the fit must still heed their peaks.
    private const double MostRiseAtTop = 4;

    /// <summary>From a line fitted to the noise's size. <paramref name="top"/> is the height of a tall burst.</summary>
    public static NoiseGrowth Of(double[] heights, double[] noise, double top)
    {
        if (top <= 0 || Stats.IsFlat(heights))
        {
            return new(0);
        }

        (double slope, double atRest) = Stats.FitLine(heights, Array.ConvertAll(noise, Math.Abs));
        return new(slope > 0 ? slope / Math.Max(atRest, slope * top / MostRiseAtTop) : 0);
    }

    /// <summary>As a multiple of its size at rest.</summary>
    public double SizeAt(double height) => 1 + (Rate * Math.Max(0, height));

    public double PrecisionAt(double height) => 1 / (SizeAt(height) * SizeAt(height));
}
