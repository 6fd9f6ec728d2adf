using System.Runtime.InteropServices;

namespace LimbSim.Formats;

/// <summary>How a number is stored.</summary>
/// <param name="Kind">NumPy's letter: f for floating point, i for signed and u for unsigned.</param>
/// <param name="Bytes">1, 2, 4 or 8.</param>
/// <param name="IsBigEndian">Its most significant byte comes first.</param>
internal readonly record struct NumberType(char Kind, int Bytes, bool IsBigEndian)
{
    /// <summary>How many numbers are read at a time.</summary>
    public const int BlockLength = 8192;

    public bool IsKnown => (Kind, Bytes) is ('f', 2 or 4 or 8) or ('i' or 'u', 1 or 2 or 4 or 8);

    /// <summary>May reorder the bytes that it is given.</summary>
    public double[] Decode(Span<byte> stored)
    {
        if (IsBigEndian == BitConverter.IsLittleEndian)
        {
            for (int at = 0; at < stored.Length; at += Bytes)
            {
                stored.Slice(at, Bytes).Reverse();
            }
        }

        return Kind switch
        {
            'f' => Floats(stored),
            'i' => SignedIntegers(stored),
            _ => UnsignedIntegers(stored),
        };
    }

    private static double[] Widened<T>(ReadOnlySpan<byte> stored)
        where T : struct, System.Numerics.INumber<T>
    {
        ReadOnlySpan<T> numbers = MemoryMarshal.Cast<byte, T>(stored);
        var values = new double[numbers.Length];
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = double.CreateTruncating(numbers[i]);
        }

        return values;
    }

    private double[] Floats(ReadOnlySpan<byte> stored) =>
        Bytes switch
        {
            8 => Widened<double>(stored),
            4 => Widened<float>(stored),
            _ => Widened<Half>(stored),
        };

    private double[] SignedIntegers(ReadOnlySpan<byte> stored) =>
        Bytes switch
        {
            8 => Widened<long>(stored),
            4 => Widened<int>(stored),
            2 => Widened<short>(stored),
            _ => Widened<sbyte>(stored),
        };

    private double[] UnsignedIntegers(ReadOnlySpan<byte> stored) =>
        Bytes switch
        {
            8 => Widened<ulong>(stored),
            4 => Widened<uint>(stored),
            2 => Widened<ushort>(stored),
            _ => Widened<byte>(stored),
        };
}
