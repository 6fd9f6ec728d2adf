using System.Numerics;
using FftFlat;

namespace LimbSim.Analysis;

/// <summary>
/// Brings out the frequencies at which muscles act together, and plays down those at which each goes its own way. All
/// muscles get one filter, which leaves them the same mixtures of synergies. docs/rank.md gives its gain.
/// </summary>
internal static class SharedBandFilter
{
    // As a share of the remainders' mean power. What smoothing has emptied must not be raised without limit.
    private const double NegligiblePowerShare = 0.02;

    // Something passes even where the muscles share nothing at any frequency.
    private const double LeastSharedPart = 1e-3;

    public static MuscleCorrelations Apply(MuscleCorrelations muscles)
    {
        int samples = muscles.Series[0].Length;
        var fourier = new RealFourierTransform((int)BitOperations.RoundUpToPowerOf2((uint)samples));
        Complex[][] spectra = Array.ConvertAll(muscles.Series, series => Spectrum(series, fourier));
        Complex[][] ofRemainders = Array.ConvertAll(muscles.Remainders, remainder => Spectrum(remainder, fourier));
        double[] wholePower = PooledPower(spectra, muscles.UnsharedVariances);
        double[] ownPower = PooledPower(ofRemainders, muscles.UnsharedVariances);
        double negligible = Math.Max(double.Epsilon, NegligiblePowerShare * Stats.Mean(ownPower));
        double[] gains = [.. wholePower.Zip(ownPower, (whole, own) => Gain(whole, own, negligible))];
        return new(Array.ConvertAll(spectra, Filtered));

        double[] Filtered(Complex[] spectrum)
        {
            Complex[] passed = [.. spectrum.Zip(gains, (bin, gain) => bin * gain)];
            return fourier.Inverse(passed)[..samples].ToArray();
        }
    }

    private static double Gain(double wholePower, double ownPower, double negligiblePower)
    {
        double sharedPart = wholePower > ownPower ? 1 - (ownPower / wholePower) : 0;
        double amplitude = Math.Sqrt(Math.Sqrt(wholePower + negligiblePower) * Math.Sqrt(ownPower + negligiblePower));
        return Math.Max(LeastSharedPart, sharedPart) / amplitude;
    }

    private static Complex[] Spectrum(double[] series, RealFourierTransform fourier)
    {
        // The transform works in place, and its spectrum takes two more numbers than the series.
        var padded = new double[fourier.Length + 2];
        series.CopyTo(padded, 0);
        return fourier.Forward(padded).ToArray();
    }

    /// <summary>Summed over muscles, each in units of its unshared variance, and over each bin's neighbours.</summary>
    private static double[] PooledPower(Complex[][] spectra, double[] unsharedVariances)
    {
        var power = new double[spectra[0].Length];
        foreach ((Complex[] spectrum, double variance) in spectra.Zip(unsharedVariances))
        {
            Vectors.AddScaled(power, Array.ConvertAll(spectrum, PowerOf), 1 / variance);
        }

        int last = power.Length - 1;
        double WithNeighbours(double own, int bin) => power[Math.Abs(bin - 1)] + own + power[Math.Min(last, bin + 1)];
        return [.. power.Select(WithNeighbours)];
    }

    private static double PowerOf(Complex bin) => (bin.Real * bin.Real) + (bin.Imaginary * bin.Imaginary);
}
