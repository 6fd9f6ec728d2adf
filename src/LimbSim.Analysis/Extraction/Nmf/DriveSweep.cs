using System.Numerics;
using System.Runtime.CompilerServices;

namespace LimbSim.Analysis;

/// <summary>The inner loop of NMF: one round of coordinate descent on the drives in one block of samples.</summary>
internal static class DriveSweep
{
    // Eight sums at once, since each waits on its own last step.
    private const int VectorsAtOnce = 8;

    /// <summary>
    /// With unit weights, a drive's best value is its projection less its overlap with the others, or zero:
    /// hₖ ← max(0, wₖ·x − Σ (wₖ·wⱼ) hⱼ), summed over j ≠ k.
    /// </summary>
    /// <param name="negatedOverlaps">−wₖ·wⱼ, row by row, with zeros on the diagonal.</param>
    /// <param name="projections">wₖ·x for each synergy and sample.</param>
    /// <param name="drives">Updated in place, one synergy after another.</param>
    /// <param name="rank">The number of synergies.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Run(
        double[] negatedOverlaps,
        ReadOnlySpan<Vector<double>> projections,
        Span<Vector<double>> drives,
        int rank
    )
    {
        int width = BlockedMatrix.RowVectors;
        for (int synergy = 0; synergy < rank; synergy++)
        {
            ReadOnlySpan<double> factors = negatedOverlaps.AsSpan(synergy * rank, rank);
            for (int v = 0; v < width; v += VectorsAtOnce)
            {
                ReadOnlySpan<Vector<double>> projection = projections.Slice((synergy * width) + v, VectorsAtOnce);
                Vector<double> sum0 = projection[0];
                Vector<double> sum1 = projection[1];
                Vector<double> sum2 = projection[2];
                Vector<double> sum3 = projection[3];
                Vector<double> sum4 = projection[4];
                Vector<double> sum5 = projection[5];
                Vector<double> sum6 = projection[6];
                Vector<double> sum7 = projection[7];
                for (int other = 0; other < factors.Length; other++)
                {
                    ref Vector<double> otherDrive = ref BlockKernels.At(drives, (other * width) + v);
                    Vector<double> factor = new(factors[other]);
                    sum0 = BlockKernels.Fma(factor, otherDrive, sum0);
                    sum1 = BlockKernels.Fma(factor, Unsafe.Add(ref otherDrive, 1), sum1);
                    sum2 = BlockKernels.Fma(factor, Unsafe.Add(ref otherDrive, 2), sum2);
                    sum3 = BlockKernels.Fma(factor, Unsafe.Add(ref otherDrive, 3), sum3);
                    sum4 = BlockKernels.Fma(factor, Unsafe.Add(ref otherDrive, 4), sum4);
                    sum5 = BlockKernels.Fma(factor, Unsafe.Add(ref otherDrive, 5), sum5);
                    sum6 = BlockKernels.Fma(factor, Unsafe.Add(ref otherDrive, 6), sum6);
                    sum7 = BlockKernels.Fma(factor, Unsafe.Add(ref otherDrive, 7), sum7);
                }

                Span<Vector<double>> drive = drives.Slice((synergy * width) + v, VectorsAtOnce);
                drive[0] = Vector.MaxNative(sum0, Vector<double>.Zero);
                drive[1] = Vector.MaxNative(sum1, Vector<double>.Zero);
                drive[2] = Vector.MaxNative(sum2, Vector<double>.Zero);
                drive[3] = Vector.MaxNative(sum3, Vector<double>.Zero);
                drive[4] = Vector.MaxNative(sum4, Vector<double>.Zero);
                drive[5] = Vector.MaxNative(sum5, Vector<double>.Zero);
                drive[6] = Vector.MaxNative(sum6, Vector<double>.Zero);
                drive[7] = Vector.MaxNative(sum7, Vector<double>.Zero);
            }
        }
    }
}
