using System.Numerics;
using System.Runtime.CompilerServices;

namespace LimbSim.Analysis;

/// <summary>log cosh y = |y| − log(1 + tanh |y|), and its derivatives, from one exponential that cannot overflow.</summary>
internal static class LogCosh
{
    // Adding this leaves a number's nearest integer in its lowest bits.
    private const double Rounder = 6755399441055744,
        Ln2 = 0.6931471805599453;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DensityTerms At(Vector<double> y)
    {
        Vector<double> one = Vector<double>.One,
            size = Vector.Abs(y);

        // exp(−2|y|) = 2ⁿ exp(r) with |r| ≤ ½ log 2, where the Padé form (even + odd) / (even − odd) is right to 3e-12. One division then gives tanh.
        Vector<double> x = Vector.MinNative(size, Vector.Create(40.0)) * -2,
            shifted = Fma(x, 1 / Ln2, Rounder),
            r = Fma(shifted - Vector.Create(Rounder), -Ln2, x),
            r2 = r * r;
        Vector<double> even = BlockKernels.Fma(r2 + Vector.Create(180.0), r2, Vector.Create(1680.0)),
            odd = r * Fma(r2, 20, 840);
        Vector<double> above = Vector.AsVectorDouble(
                Vector.AsVectorInt64(even + odd) + (Vector.AsVectorInt64(shifted) << 52)
            ),
            below = even - odd;

        Vector<double> tanh = (below - above) / (below + above);
        return new(size, one + tanh, tanh | (y & Vector.Create(-0.0)), one - (tanh * tanh));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Fma(Vector<double> a, double b, double addend) =>
        BlockKernels.Fma(a, Vector.Create(b), Vector.Create(addend));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Fma(Vector<double> a, double b, Vector<double> addend) =>
        BlockKernels.Fma(a, Vector.Create(b), addend);
}
