using System.Runtime.CompilerServices;

namespace LimbSim.Simulation;

/// <summary>One value for each joint. Flexion is positive.</summary>
/// <param name="Shoulder">The shoulder's value.</param>
/// <param name="Elbow">The elbow's value.</param>
public readonly record struct JointPair(double Shoulder, double Elbow) : INumberTuple
{
    double[] INumberTuple.Numbers => [Shoulder, Elbow];

    internal double Length => Math.Sqrt(Dot(this));

    internal JointPair InRadians => Times(Math.PI / 180);

    /// <summary>The same direction at length 1; zero stays zero.</summary>
    internal JointPair Unit => Length > 0 ? Times(1 / Length) : default;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal double Cross(JointPair other) => (Shoulder * other.Elbow) - (Elbow * other.Shoulder);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal double Dot(JointPair other) => (Shoulder * other.Shoulder) + (Elbow * other.Elbow);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal JointPair Plus(JointPair other) => new(Shoulder + other.Shoulder, Elbow + other.Elbow);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal JointPair Minus(JointPair other) => new(Shoulder - other.Shoulder, Elbow - other.Elbow);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal JointPair Times(double factor) => new(Shoulder * factor, Elbow * factor);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal JointPair Times(JointPair factors) => new(Shoulder * factors.Shoulder, Elbow * factors.Elbow);
}
