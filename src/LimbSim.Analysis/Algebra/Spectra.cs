using System.Numerics;

namespace LimbSim.Analysis;

/// <summary>A spectrum at single frequencies, where an FFT's grid does not suit.</summary>
internal static class Spectra
{
    /// <summary>The squared size of the Fourier sum.</summary>
    public static double PowerAt(double[] samples, double cyclesPerSample)
    {
        Complex turn = Complex.FromPolarCoordinates(1, Math.Tau * cyclesPerSample);
        Complex sum = 0;
        foreach (double sample in samples)
        {
            sum = (sum * turn) + sample;
        }

        return sum.Magnitude * sum.Magnitude;
    }

    /// <summary>The part of the samples' sum of squares that a sine of this frequency accounts for.</summary>
    public static double SineEnergyAt(double[] samples, double cyclesPerSample) =>
        2 * PowerAt(samples, cyclesPerSample) / samples.Length;
}
