using System.Numerics;

namespace LimbSim.Analysis;

/// <summary>A spectrum at single frequencies, where an FFT's grid does not suit.</summary>
internal static class Spectra
{
    /// <summary>The squared size of the Fourier sum.</summary>
    public static double PowerAt(double[] samples, double cyclesPerSample)
    {
        Complex sum = 0,
            turn = Complex.FromPolarCoordinates(1, Math.Tau * cyclesPerSample);
        foreach (double sample in samples)
        {
            sum = (sum * turn) + sample;
        }

        return sum.Magnitude * sum.Magnitude;
    }
}
