using System.Buffers;

namespace LimbSim.Core;

/// <summary>
/// Symmetric filters with an odd number of taps, applied about their centre so that they delay nothing.
/// </summary>
internal static class Fir
{
    // Short enough to stay in the cache while every tap is added.
    private const int StretchSamples = 2048;

    /// <summary>A Hamming-windowed sinc of even <paramref name="order"/>, with unit gain at 0 Hz.</summary>
    public static double[] LowPass(int order, double cutoffHz, double rateHz) =>
        WithUnitSum(Hamming(order, offset => IdealLowPass(offset, cutoffHz / rateHz)));

    /// <summary>A Hamming-windowed sinc of even <paramref name="order"/>, with unit gain at half the rate.</summary>
    public static double[] HighPass(int order, double cutoffHz, double rateHz)
    {
        double[] taps = Hamming(order, offset => (offset == 0 ? 1 : 0) - IdealLowPass(offset, cutoffHz / rateHz));
        double gainAtHalfRate = taps.Select((tap, i) => (i - (order / 2)) % 2 == 0 ? tap : -tap).Sum();
        return Vectors.Scaled(taps, 1 / gainAtHalfRate);
    }

    /// <summary>
    /// A moving average over <paramref name="spanSamples"/> whose outer <paramref name="taperShare"/> is tapered by a
    /// cosine (a Tukey window).
    /// </summary>
    public static double[] TaperedAverage(double spanSamples, double taperShare)
    {
        int half = (int)(spanSamples / 2);
        var taps = new double[(2 * half) + 1];
        for (int offset = -half; offset <= half; offset++)
        {
            double intoTaper = ((2 * Math.Abs(offset) / spanSamples) - (1 - taperShare)) / taperShare;
            taps[half + offset] = intoTaper <= 0 ? 1 : 0.5 * (1 + Math.Cos(Math.PI * intoTaper));
        }

        return WithUnitSum(taps);
    }

    public static double[] Filtered(double[] taps, ReadOnlySpan<double> samples)
    {
        double[] copy = samples.ToArray();
        Apply(taps, copy);
        return copy;
    }

    /// <summary>Filters in place, with the record mirrored at each end.</summary>
    public static void Apply(double[] taps, Span<double> samples)
    {
        double[] padded = ArrayPool<double>.Shared.Rent(samples.Length + taps.Length);
        Mirror.Pad(samples, taps.Length / 2, padded);
        for (int start = 0; start < samples.Length; start += StretchSamples)
        {
            Span<double> stretch = samples.Slice(start, Math.Min(StretchSamples, samples.Length - start));
            stretch.Clear();
            for (int tap = 0; tap < taps.Length; tap++)
            {
                Vectors.AddScaled(stretch, padded.AsSpan(start + tap, stretch.Length), taps[tap]);
            }
        }

        ArrayPool<double>.Shared.Return(padded);
    }

    private static double IdealLowPass(int offset, double cyclesPerSample) =>
        offset == 0 ? 2 * cyclesPerSample : Math.Sin(2 * Math.PI * cyclesPerSample * offset) / (Math.PI * offset);

    private static double[] Hamming(int order, Func<int, double> ideal)
    {
        double Window(int offset) => 0.54 + (0.46 * Math.Cos(2 * Math.PI * offset / order));

        return [.. Enumerable.Range(-order / 2, order + 1).Select(offset => ideal(offset) * Window(offset))];
    }

    private static double[] WithUnitSum(double[] taps) => Vectors.Scaled(taps, 1 / Vectors.Sum(taps));
}
