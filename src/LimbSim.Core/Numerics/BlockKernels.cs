using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace LimbSim.Core;

/// <summary>
/// Matrix products on one block of a <see cref="BlockedMatrix"/>, one sample a lane. Each keeps a tile of sums in
/// registers; a tile that overhangs the last row repeats that row.
/// </summary>
internal static class BlockKernels
{
    /// <summary>output = matrix × input, with the small matrix stored row by row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Mix(ReadOnlySpan<double> matrix, ReadOnlySpan<Vector<double>> input, Span<Vector<double>> output)
    {
        int width = BlockedMatrix.RowVectors;
        int inputRows = input.Length / width;
        int outputRows = output.Length / width;
        for (int upper = 0; upper < outputRows; upper += 2)
        {
            int lower = Math.Min(upper + 1, outputRows - 1);
            ReadOnlySpan<double> upperFactors = matrix.Slice(upper * inputRows, inputRows);
            ReadOnlySpan<double> lowerFactors = matrix.Slice(lower * inputRows, inputRows);

            // The tile is two output rows, a and b, by four vectors of samples.
            for (int v = 0; v < width; v += 4)
            {
                Vector<double> a0 = default;
                Vector<double> a1 = default;
                Vector<double> a2 = default;
                Vector<double> a3 = default;
                Vector<double> b0 = default;
                Vector<double> b1 = default;
                Vector<double> b2 = default;
                Vector<double> b3 = default;
                for (int row = 0; row < upperFactors.Length; row++)
                {
                    ref Vector<double> x = ref At(input, (row * width) + v);
                    Vector<double> a = new(upperFactors[row]);
                    Vector<double> b = new(lowerFactors[row]);
                    Vector<double> x0 = x;
                    Vector<double> x1 = Unsafe.Add(ref x, 1);
                    Vector<double> x2 = Unsafe.Add(ref x, 2);
                    Vector<double> x3 = Unsafe.Add(ref x, 3);
                    (a0, a1, a2, a3) = (Fma(a, x0, a0), Fma(a, x1, a1), Fma(a, x2, a2), Fma(a, x3, a3));
                    (b0, b1, b2, b3) = (Fma(b, x0, b0), Fma(b, x1, b1), Fma(b, x2, b2), Fma(b, x3, b3));
                }

                Span<Vector<double>> first = output.Slice((upper * width) + v, 4);
                Span<Vector<double>> second = output.Slice((lower * width) + v, 4);
                (first[0], first[1], first[2], first[3]) = (a0, a1, a2, a3);
                (second[0], second[1], second[2], second[3]) = (b0, b1, b2, b3);
            }
        }
    }

    /// <summary>sums += left × rightᵀ, stored row by row and still split by lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddProducts(
        ReadOnlySpan<Vector<double>> left,
        ReadOnlySpan<Vector<double>> right,
        Span<Vector<double>> sums
    )
    {
        int width = BlockedMatrix.RowVectors;
        int leftRows = left.Length / width;
        int rightRows = right.Length / width;
        for (int i = 0; i < leftRows; i += 2)
        {
            ref Vector<double> upper = ref At(left, i * width);
            ref Vector<double> lower = ref At(left, Math.Min(i + 1, leftRows - 1) * width);

            // The tile is two rows of the left, a and b, by four rows of the right.
            for (int j = 0; j < rightRows; j += 4)
            {
                ref Vector<double> r0 = ref At(right, j * width);
                ref Vector<double> r1 = ref At(right, Math.Min(j + 1, rightRows - 1) * width);
                ref Vector<double> r2 = ref At(right, Math.Min(j + 2, rightRows - 1) * width);
                ref Vector<double> r3 = ref At(right, Math.Min(j + 3, rightRows - 1) * width);
                Vector<double> a0 = default;
                Vector<double> a1 = default;
                Vector<double> a2 = default;
                Vector<double> a3 = default;
                Vector<double> b0 = default;
                Vector<double> b1 = default;
                Vector<double> b2 = default;
                Vector<double> b3 = default;
                for (nint v = 0; v < width; v++)
                {
                    Vector<double> a = Unsafe.Add(ref upper, v);
                    Vector<double> b = Unsafe.Add(ref lower, v);
                    Vector<double> x0 = Unsafe.Add(ref r0, v);
                    Vector<double> x1 = Unsafe.Add(ref r1, v);
                    Vector<double> x2 = Unsafe.Add(ref r2, v);
                    Vector<double> x3 = Unsafe.Add(ref r3, v);
                    (a0, a1, a2, a3) = (Fma(a, x0, a0), Fma(a, x1, a1), Fma(a, x2, a2), Fma(a, x3, a3));
                    (b0, b1, b2, b3) = (Fma(b, x0, b0), Fma(b, x1, b1), Fma(b, x2, b2), Fma(b, x3, b3));
                }

                AddUpToFour(sums.Slice((i * rightRows) + j, rightRows - j), a0, a1, a2, a3);
                if (i + 1 < leftRows)
                {
                    AddUpToFour(sums.Slice(((i + 1) * rightRows) + j, rightRows - j), b0, b1, b2, b3);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Fma(Vector<double> a, Vector<double> b, Vector<double> addend) =>
        Vector.MultiplyAddEstimate(a, b, addend);

    /// <summary>An element with no bounds check: callers derive the index from the span's own length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref Vector<double> At(ReadOnlySpan<Vector<double>> block, int index) =>
        ref Unsafe.Add(ref MemoryMarshal.GetReference(block), index);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddUpToFour(
        Span<Vector<double>> sums,
        Vector<double> first,
        Vector<double> second,
        Vector<double> third,
        Vector<double> fourth
    )
    {
        sums[0] += first;
        if (sums.Length > 1)
        {
            sums[1] += second;
        }

        if (sums.Length > 2)
        {
            sums[2] += third;
        }

        if (sums.Length > 3)
        {
            sums[3] += fourth;
        }
    }
}
