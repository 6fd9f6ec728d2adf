using System.Numerics;
using FftFlat;

namespace LimbSim.Analysis;

/// <summary>Iterated amplitude-adjusted Fourier surrogates: random series with another's values and, nearly, its spectrum.</summary>
internal static class Surrogate
{
    private const int Iterations = 6;

    /// <summary>The series' length must be a power of two.</summary>
    public static double[] Of(double[] series, RandomStream random)
    {
        int count = series.Length;
        var fourier = new RealFourierTransform(count);
        double[] sorted = Stats.Sorted(series),
            work = [.. series, 0, 0];
        double[] amplitudes = [.. fourier.Forward(work).ToArray().Select(bin => bin.Magnitude)];
        double[] surrogate = random.Normals(count);
        var order = new int[count];
        for (int iteration = 0; iteration < Iterations; iteration++)
        {
            surrogate.CopyTo(work, 0);
            Span<Complex> spectrum = fourier.Forward(work);
            for (int bin = 0; bin < spectrum.Length; bin++)
            {
                double power =
                    (spectrum[bin].Real * spectrum[bin].Real) + (spectrum[bin].Imaginary * spectrum[bin].Imaginary);
                spectrum[bin] *= power > 0 ? amplitudes[bin] / Math.Sqrt(power) : 0;
            }

            Span<double> shaped = fourier.Inverse(spectrum)[..count];
            for (int i = 0; i < count; i++)
            {
                order[i] = i;
            }

            shaped.Sort(order.AsSpan());
            for (int i = 0; i < count; i++)
            {
                surrogate[order[i]] = sorted[i];
            }
        }

        return surrogate;
    }
}
