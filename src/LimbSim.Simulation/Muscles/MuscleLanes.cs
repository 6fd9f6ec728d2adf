using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace LimbSim.Simulation;

/// <summary>Lays out one number for each muscle in SIMD vectors, a muscle to a lane. Spare lanes hold zero.</summary>
internal static class MuscleLanes
{
    public static int VectorCount(int muscleCount) => (muscleCount + Vector<double>.Count - 1) / Vector<double>.Count;

    public static Vector<double>[] Zeros(int muscleCount) => new Vector<double>[VectorCount(muscleCount)];

    public static Vector<double>[] Of<T>(T[] muscles, Func<T, double> value)
    {
        Vector<double>[] lanes = Zeros(muscles.Length);
        muscles.Select(value).ToArray().CopyTo(Numbers(lanes));
        return lanes;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<double> Numbers(Vector<double>[] lanes) =>
        MemoryMarshal.Cast<Vector<double>, double>(lanes.AsSpan());
}
