using System.Buffers;
using System.Runtime.CompilerServices;

namespace LimbSim.Core;

/// <summary>
/// Sorts by the leading bits of the values in single precision, and compares only those that then tie. For a few
/// thousand values that is several times as quick as comparing them all, where every branch is a guess.
/// </summary>
internal static class RisingOrder
{
    private const int DigitBits = 11;
    private const int DigitCount = 1 << DigitBits;
    private const int IndexBits = 32;
    private const int KeyBits = 2 * DigitBits;

    // Fewer values do not repay the tables, and more would take too much memory beside them.
    private const int LeastCount = 512;
    private const int MostCount = 1 << 17;

    /// <summary>A sorted copy, with any NaN first.</summary>
    public static double[] Sorted(ReadOnlySpan<double> values)
    {
        double[] sorted = values.ToArray();
        if (values.Length is < LeastCount or > MostCount)
        {
            Array.Sort(sorted);
            return sorted;
        }

        int[] order = ArrayPool<int>.Shared.Rent(values.Length);
        Find(values, order.AsSpan(0, values.Length), sorted);
        ArrayPool<int>.Shared.Return(order);
        return sorted;
    }

    /// <summary>Writes the values in rising order to <paramref name="sorted"/>, and where each came from.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Find(ReadOnlySpan<double> values, Span<int> order, Span<double> sorted)
    {
        int count = values.Length;
        ulong[] room = ArrayPool<ulong>.Shared.Rent(2 * count);
        Span<ulong> entries = room.AsSpan(0, count);
        Span<ulong> spare = room.AsSpan(count, count);
        for (int i = 0; i < count; i++)
        {
            entries[i] = ((ulong)KeyOf(values[i]) << IndexBits) | (uint)i;
        }

        ByDigit(entries, spare, IndexBits);
        ByDigit(spare, entries, IndexBits + DigitBits);

        int tieStart = 0;
        for (int i = 0; i < count; i++)
        {
            order[i] = (int)entries[i];
            sorted[i] = values[order[i]];
            if (i + 1 == count || entries[i + 1] >> IndexBits != entries[i] >> IndexBits)
            {
                if (i > tieStart)
                {
                    sorted[tieStart..(i + 1)].Sort(order[tieStart..(i + 1)]);
                }

                tieStart = i + 1;
            }
        }

        ArrayPool<ulong>.Shared.Return(room);
    }

    /// <summary>It never falls as the value rises. A negative number's bits run backwards, and are turned.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint KeyOf(double value)
    {
        int bits = BitConverter.SingleToInt32Bits((float)value);
        return double.IsNaN(value) ? 0 : (uint)(bits ^ ((bits >> 31) | int.MinValue)) >> (32 - KeyBits);
    }

    /// <summary>A counting sort, which keeps the order of entries with the same digit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void ByDigit(ReadOnlySpan<ulong> from, Span<ulong> to, int shift)
    {
        Span<int> places = stackalloc int[DigitCount];
        foreach (ulong entry in from)
        {
            places[(int)(entry >> shift) & (DigitCount - 1)]++;
        }

        int next = 0;
        foreach (ref int place in places)
        {
            (place, next) = (next, next + place);
        }

        foreach (ulong entry in from)
        {
            to[places[(int)(entry >> shift) & (DigitCount - 1)]++] = entry;
        }
    }
}
