using System.Numerics;
using FftFlat;

namespace LimbSim.Analysis;

/// <summary>
/// The orthonormal DCT-IV of one length, a power of two, by a complex FFT of half that length. It is its own inverse.
/// </summary>
internal sealed class CosineTransform(int length)
{
    private readonly FastFourierTransform fourier = new(length / 2);
    private readonly Complex[] work = new Complex[length / 2];

    // The factors that each term is turned by, before and after the FFT.
    private readonly Complex[] before = Turns(length, offset: 0.25, size: 1);
    private readonly Complex[] after = Turns(length, offset: 0, size: Math.Sqrt(2.0 / length));

    public void Apply(Span<double> values)
    {
        for (int n = 0; n < work.Length; n++)
        {
            work[n] = new Complex(values[2 * n], values[length - 1 - (2 * n)]) * before[n];
        }

        fourier.Forward(work);
        for (int k = 0; k < work.Length; k++)
        {
            Complex turned = work[k] * after[k];
            values[2 * k] = turned.Real;
            values[length - 1 - (2 * k)] = -turned.Imaginary;
        }
    }

    private static Complex[] Turns(int length, double offset, double size) =>
        [
            .. Enumerable
                .Range(0, length / 2)
                .Select(n => Complex.FromPolarCoordinates(size, -Math.PI * (n + offset) / length)),
        ];
}
