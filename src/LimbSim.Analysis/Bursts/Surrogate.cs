using System.Numerics;
using FftFlat;

namespace LimbSim.Analysis;

/// <summary>
/// Iterated amplitude-adjusted Fourier surrogates: random series with another's values and, nearly, its spectrum.
/// </summary>
internal static class Surrogate
{
    private const int Iterations = 6;

    /// <summary>The series' length must be a power of two.</summary>
    public static double[] Of(double[] series, RandomStream random)
    {
        int count = series.Length;
        var fourier = new RealFourierTransform(count);
        double[] sortedValues = Stats.Sorted(series);

        // The transform works in place, and its spectrum takes two more numbers than the series.
        double[] work = [.. series, 0, 0];
        double[] amplitudes = [.. fourier.Forward(work).ToArray().Select(bin => bin.Magnitude)];
        double[] surrogate = random.Normals(count);
        var order = new int[count];
        for (int iteration = 0; iteration < Iterations; iteration++)
        {
            surrogate.CopyTo(work, 0);
            Span<Complex> spectrum = fourier.Forward(work);
            ImposeAmplitudes(spectrum, amplitudes);
            RisingOrder.Find(fourier.Inverse(spectrum)[..count], order, sorted: surrogate);
            for (int i = 0; i < count; i++)
            {
                surrogate[order[i]] = sortedValues[i];
            }
        }

        return surrogate;
    }

    /// <summary>Keeps the phases.</summary>
    private static void ImposeAmplitudes(Span<Complex> spectrum, double[] amplitudes)
    {
        for (int bin = 0; bin < spectrum.Length; bin++)
        {
            Complex value = spectrum[bin];
            double power = (value.Real * value.Real) + (value.Imaginary * value.Imaginary);
            spectrum[bin] *= power > 0 ? amplitudes[bin] / Math.Sqrt(power) : 0;
        }
    }
}
