using System.Numerics;
using System.Runtime.CompilerServices;

namespace LimbSim.Analysis;

/// <summary>
/// log cosh y = |y| − log(1 + tanh |y|), and its derivatives, from one exponential that cannot overflow.
/// </summary>
internal static class LogCosh
{
    // Adding this leaves a number's nearest integer in its lowest bits.
    private const double Rounder = 6755399441055744;
    private const double Ln2 = 0.6931471805599453;
    private const int MantissaBits = 52;

    // Beyond this, tanh is 1 to the last digit.
    private const double SaturatedSize = 40;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DensityTerms At(Vector<double> y)
    {
        Vector<double> one = Vector<double>.One;
        Vector<double> size = Vector.Abs(y);
        Vector<double> tanh = Tanh(size);
        Vector<double> signBit = y & Vector.Create(-0.0);
        return new(Loss: size, Factor: one + tanh, Score: tanh | signBit, Slope: one - (tanh * tanh));
    }

    /// <summary>tanh s = (1 − exp(−2s)) / (1 + exp(−2s)) for s ≥ 0, with one division in all.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Tanh(Vector<double> size)
    {
        // exp(x) = 2ⁿ exp(r), with |r| ≤ ½ log 2.
        Vector<double> x = Vector.MinNative(size, Vector.Create(SaturatedSize)) * -2;
        Vector<double> nInLowBits = Fma(x, 1 / Ln2, Rounder);
        Vector<double> r = Fma(nInLowBits - Vector.Create(Rounder), -Ln2, x);

        // There the Padé form exp(r) = (even + odd) / (even − odd) is right to 3e-12.
        Vector<double> r2 = r * r;
        Vector<double> even = BlockKernels.Fma(r2 + Vector.Create(180.0), r2, Vector.Create(1680.0));
        Vector<double> odd = r * Fma(r2, 20, 840);

        // Adding n to a number's exponent multiplies it by 2ⁿ.
        Vector<long> nAsExponent = Vector.AsVectorInt64(nInLowBits) << MantissaBits;
        Vector<double> numerator = Vector.AsVectorDouble(Vector.AsVectorInt64(even + odd) + nAsExponent);
        Vector<double> denominator = even - odd;
        return (denominator - numerator) / (denominator + numerator);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Fma(Vector<double> a, double b, double addend) =>
        BlockKernels.Fma(a, Vector.Create(b), Vector.Create(addend));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Fma(Vector<double> a, double b, Vector<double> addend) =>
        BlockKernels.Fma(a, Vector.Create(b), addend);
}
