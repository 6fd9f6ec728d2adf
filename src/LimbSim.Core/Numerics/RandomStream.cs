using System.Numerics;
using System.Runtime.CompilerServices;

namespace LimbSim.Core;

/// <summary>
/// One source of randomness, fixed by a seed and a stable name, so that drawing more from one source leaves the others
/// as they were. The generator is xoshiro256++, started by SplitMix64 from the seed and the name's FNV-1a hash.
/// </summary>
internal sealed class RandomStream
{
    private const ulong FnvOffsetBasis = 0xCBF29CE484222325;
    private const ulong FnvPrime = 0x100000001B3;
    private const int Layers = 256;

    // Marsaglia and Tsang's ziggurat of 256 layers: where the tail starts, and the area of each layer.
    private const double TailStart = 3.654152885361009;
    private const double LayerArea = 0.004928673233974658;
    private static readonly double[] LayerEdges = BuildLayerEdges();

    private ulong s0;
    private ulong s1;
    private ulong s2;
    private ulong s3;

    public RandomStream(long seed, string name, int index = 0)
    {
        ulong hash = FnvOffsetBasis;
        foreach (char letter in name)
        {
            hash = (hash ^ letter) * FnvPrime;
        }

        ulong state = (ulong)seed;
        state = SplitMix(ref state) ^ hash;
        state = SplitMix(ref state) ^ (ulong)index;
        s0 = SplitMix(ref state);
        s1 = SplitMix(ref state);
        s2 = SplitMix(ref state);
        s3 = SplitMix(ref state);
    }

    /// <summary>Evenly spread over [0, 1).</summary>
    public double Uniform() => (NextBits() >> 11) * (1.0 / (1UL << 53));

    public double Uniform(double least, double most) => least + ((most - least) * Uniform());

    /// <summary>A whole number from 0 to one below <paramref name="count"/>.</summary>
    public int Below(int count) => (int)Math.BigMul(NextBits(), (ulong)count, out _);

    public double Exponential() => -Math.Log(1 - Uniform());

    /// <summary>Zero mean, unit variance.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Normal()
    {
        // The low 8 bits choose a layer, and the top 53 a signed place across it.
        ulong bits = NextBits();
        int layer = (int)(bits & (Layers - 1));
        double value = ((long)bits >> 11) * (1.0 / (1UL << 52)) * LayerEdges[layer];
        return Math.Abs(value) < LayerEdges[layer + 1] ? value : NormalAtLayerEdge(layer, value);
    }

    public double[] Normals(int count)
    {
        var values = new double[count];
        FillWithNormals(values);
        return values;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void FillWithNormals(Span<double> values)
    {
        foreach (ref double value in values)
        {
            value = Normal();
        }
    }

    public void Shuffle<T>(T[] items)
    {
        for (int i = items.Length - 1; i > 0; i--)
        {
            int other = Below(i + 1);
            (items[i], items[other]) = (items[other], items[i]);
        }
    }

    private static double Bell(double x) => Math.Exp(-0.5 * x * x);

    private static double[] BuildLayerEdges()
    {
        var edges = new double[Layers + 1];
        edges[0] = LayerArea / Bell(TailStart);
        edges[1] = TailStart;
        for (int i = 2; i < Layers; i++)
        {
            edges[i] = Math.Sqrt(-2 * Math.Log((LayerArea / edges[i - 1]) + Bell(edges[i - 1])));
        }

        return edges;
    }

    private static ulong SplitMix(ref ulong state)
    {
        ulong z = state += 0x9E3779B97F4A7C15;
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private double NormalAtLayerEdge(int layer, double value)
    {
        if (layer > 0)
        {
            return Uniform(Bell(LayerEdges[layer]), Bell(LayerEdges[layer + 1])) < Bell(value) ? value : Normal();
        }

        double beyond;
        do
        {
            beyond = Exponential() / TailStart;
        } while (2 * Exponential() < beyond * beyond);
        return Math.CopySign(TailStart + beyond, value);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong NextBits()
    {
        ulong a = s0;
        ulong b = s1;
        ulong c = s2 ^ s0;
        ulong d = s3 ^ s1;
        ulong result = BitOperations.RotateLeft(a + s3, 23) + a;
        s0 = a ^ d;
        s1 = b ^ c;
        s2 = c ^ (b << 17);
        s3 = BitOperations.RotateLeft(d, 45);
        return result;
    }
}
