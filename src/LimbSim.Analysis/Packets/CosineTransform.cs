using System.Numerics;
using FftFlat;

namespace LimbSim.Analysis;

/// <summary>The orthonormal DCT-IV of one length, a power of two, by a complex FFT of half that length. It is its own inverse.</summary>
internal sealed class CosineTransform(int length)
{
    private readonly FastFourierTransform fourier = new(length / 2);
    private readonly Complex[] work = new Complex[length / 2];
    private readonly Complex[] before = Turns(length, 0.25, 1),
        after = Turns(length, 0, Math.Sqrt(2.0 / length));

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
            (values[2 * k], values[length - 1 - (2 * k)]) = (turned.Real, -turned.Imaginary);
        }
    }

    private static Complex[] Turns(int length, double offset, double size) =>
        [
            .. Enumerable
                .Range(0, length / 2)
                .Select(n => Complex.FromPolarCoordinates(size, -Math.PI * (n + offset) / length)),
        ];
}
