namespace LimbSim.Core;

/// <summary>
/// Extends a record by reflection. Unlike turning it over about its end point, this does not pin an envelope to one
/// noisy sample.
/// </summary>
internal static class Mirror
{
    public static void Pad(ReadOnlySpan<double> samples, int margin, Span<double> padded)
    {
        samples.CopyTo(padded[margin..]);
        int last = samples.Length - 1;
        int period = Math.Max(2 * last, 1);
        for (int distance = 1; distance <= margin; distance++)
        {
            int inward = last - Math.Abs(last - (distance % period));
            padded[margin - distance] = samples[inward];
            padded[margin + last + distance] = samples[last - inward];
        }
    }
}
