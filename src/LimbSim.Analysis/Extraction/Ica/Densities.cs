using System.Numerics;
using System.Runtime.CompilerServices;

namespace LimbSim.Analysis;

/// <summary>
/// Minus a log density at some samples, with its first and second derivatives. The loss is Loss less a multiple of the
/// logarithm of Factor, which lies between 1 and 2, so that a block's factors can be multiplied and their logarithm
/// taken once.
/// </summary>
internal readonly record struct DensityTerms(
    Vector<double> Loss,
    Vector<double> Factor,
    Vector<double> Score,
    Vector<double> Slope
);

/// <summary>
/// Means over one source u. The score ψ and its slope ψ′ are the derivatives of the loss at u plus its bias, and a name
/// spells out its product: SlopeUU is E[ψ′u²].
/// </summary>
internal readonly record struct SourceMoments(
    double Loss,
    double Score,
    double Slope,
    double SlopeU,
    double SlopeUU,
    double UU,
    double UUU,
    double ScoreU
);

/// <summary>A source density that comes in two variants, +1 and -1.</summary>
internal interface ISourceDensity
{
    static abstract DensityTerms At(Vector<double> y, double variant);

    /// <summary>The multiple of the logarithm of the factor in the loss.</summary>
    static abstract double FactorPower(double variant);

    /// <summary>The variant that suits a source, given its moments under the present one.</summary>
    static abstract double Suited(SourceMoments source, double variant);
}

/// <summary>
/// −log p = √(1 + y²) − βy. It is log-concave and needs no exponential; the variant is the side of the long tail.
/// </summary>
internal readonly struct SkewedDensity : ISourceDensity
{
    // One tail falls nine times more slowly than the other.
    private const double Beta = 0.8;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DensityTerms At(Vector<double> y, double variant)
    {
        Vector<double> root = Vector.SquareRoot(Vector<double>.One + (y * y));
        Vector<double> inverse = Vector<double>.One / root;
        Vector<double> beta = new(Beta * variant);
        return new(
            Loss: root - (beta * y),
            Factor: Vector<double>.One,
            Score: (y * inverse) - beta,
            Slope: inverse * inverse * inverse
        );
    }

    public static double FactorPower(double variant) => 0;

    public static double Suited(SourceMoments source, double variant) => source.UUU < 0 ? -1 : 1;
}

/// <summary>−log p = 2 log cosh(y / 2), the derivative of the logistic function.</summary>
internal readonly struct LogisticDensity : ISourceDensity
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DensityTerms At(Vector<double> y, double variant)
    {
        DensityTerms half = LogCosh.At(y * 0.5);
        return new(Loss: half.Loss * 2, half.Factor, half.Score, Slope: half.Slope * 0.5);
    }

    public static double FactorPower(double variant) => 2;

    public static double Suited(SourceMoments source, double variant) => variant;
}

/// <summary>−log p = y²/2 ± log cosh y: heavy tails for +1 and light ones for -1.</summary>
internal readonly struct ExtendedDensity : ISourceDensity
{
    // The logarithms of the two variants' integrals, which make their losses comparable.
    private const double HeavyLogArea = 0.6195;
    private const double LightLogArea = 1.4189;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DensityTerms At(Vector<double> y, double variant)
    {
        DensityTerms tails = LogCosh.At(y);
        Vector<double> logArea = new(variant > 0 ? HeavyLogArea : LightLogArea);
        Vector<double> loss = (y * y * 0.5) + (tails.Loss * variant) + logArea;
        Vector<double> score = y + (tails.Score * variant);
        Vector<double> slope = Vector<double>.One + (tails.Slope * variant);
        return new(loss, tails.Factor, score, slope);
    }

    public static double FactorPower(double variant) => variant;

    /// <summary>
    /// Separation is stable only while E[ψ′] E[u²] exceeds E[ψu], and the other variant reverses that.
    /// </summary>
    public static double Suited(SourceMoments source, double variant) =>
        source.Slope * source.UU < source.ScoreU ? -variant : variant;
}
