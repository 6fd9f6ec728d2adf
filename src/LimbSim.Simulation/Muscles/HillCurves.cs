using System.Numerics;
using System.Runtime.CompilerServices;

namespace LimbSim.Simulation;

/// <summary>
/// A Hill muscle's force over its maximum, in MotorNet's form after Thelen (2003). Lengths are in optimal fibre
/// lengths, and lengthening is positive. docs/body.md writes the curves out.
/// </summary>
internal static class HillCurves
{
    private const double ActiveWidth = 0.45;
    private const double PassiveShape = 5;

    // The strain at which the passive force equals the maximum active force.
    private const double PassiveStrain = 0.6;

    private const double TopSpeedLengthsPerS = 10;
    private const double HyperbolaShape = 0.25;
    private const double LengtheningPlateau = 1.4;

    private static readonly double PassiveScale = 1 / (Math.Exp(PassiveShape) - 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Force(Vector<double> activation, Vector<double> length, Vector<double> lengthsPerS)
    {
        Vector<double> strain = length - Vector<double>.One;
        Vector<double> topSpeed = (new Vector<double>(0.25) + (activation * 0.75)) * TopSpeedLengthsPerS;
        return (activation * ForceLength(strain) * ForceVelocity(lengthsPerS / topSpeed)) + Passive(strain);
    }

    /// <summary>The active force at full activation, with the fibre held at this length.</summary>
    public static double IsometricForce(double length) => ForceLength(new(length - 1))[0];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> ForceLength(Vector<double> strain) =>
        Vector.Exp(strain * strain * (-1 / ActiveWidth));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Passive(Vector<double> strain)
    {
        Vector<double> stretch = Vector.MaxNative(strain, Vector<double>.Zero);
        return (Vector.Exp(stretch * (PassiveShape / PassiveStrain)) - Vector<double>.One) * PassiveScale;
    }

    /// <summary>Two hyperbolas that meet at 1. <paramref name="speed"/> is a share of the top speed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> ForceVelocity(Vector<double> speed)
    {
        Vector<double> one = Vector<double>.One;
        Vector<double> steepened = speed * ((2 + (2 / HyperbolaShape)) / (LengtheningPlateau - 1));
        Vector<long> isLengthening = Vector.GreaterThan(speed, Vector<double>.Zero);
        Vector<double> numerator = one + Vector.ConditionalSelect(isLengthening, steepened * LengtheningPlateau, speed);
        Vector<double> denominator =
            one + Vector.ConditionalSelect(isLengthening, steepened, speed * (-1 / HyperbolaShape));

        // Past its top speed a muscle is slack; it never pushes.
        return Vector.MaxNative(numerator, Vector<double>.Zero) / denominator;
    }
}
