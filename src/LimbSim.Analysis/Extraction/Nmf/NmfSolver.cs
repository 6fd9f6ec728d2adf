using System.Numerics;
using System.Runtime.CompilerServices;

namespace LimbSim.Analysis;

/// <summary>Weights stored synergy by synergy, each of unit length, and the residual sum of squares that they leave.</summary>
internal sealed record NmfSolution(double[] Weights, double Residual, bool Converged, int Iterations);

/// <summary>
/// Alternating coordinate descent (HALS) with momentum on the weights. One pass over the data updates the drives and gathers the two
/// small products that the weights' update and the residual both need. Some synergies' drives may be held at zero in each block.
/// </summary>
internal sealed class NmfSolver(
    BlockedMatrix data,
    int rank,
    double negligibleResidualShare,
    Func<int, Range>? heldAtZero = null
)
{
    private const int DriveSweeps = 2,
        FirstDriveSweeps = 10,
        WeightSweeps = 6;

    private readonly int muscles = data.RowCount;
    private readonly BlockedMatrix drives = new(rank, data.SampleCount);
    private readonly double power = data.Rows.Sum(row => Vectors.Dot(row, row));

    /// <summary>The iterations between two looks at how far the residual has fallen.</summary>
    public int Patience { get; init; } = 10;

    /// <summary>The best drives for the final weights.</summary>
    public double[][] Drives(double[] weights, int sweeps)
    {
        UpdateDrives(weights, sweeps);
        return drives.Rows;
    }

    /// <param name="start">Weights stored synergy by synergy, each of unit length.</param>
    /// <param name="tolerance">The least share by which the residual must keep falling.</param>
    /// <param name="maxIterations">When to give up.</param>
    /// <param name="cancellationToken">Checked at every iteration.</param>
    public NmfSolution Solve(double[] start, double tolerance, int maxIterations, CancellationToken cancellationToken)
    {
        double[] plain = start,
            pushed = start;
        double residual = double.PositiveInfinity,
            residualAtLastCheck = residual;
        int iteration = 0,
            streak = 0;
        bool converged = false;
        while (!converged && iteration < maxIterations)
        {
            cancellationToken.ThrowIfCancellationRequested();
            (double trial, double[] products) = UpdateDrives(pushed, iteration++ == 0 ? FirstDriveSweeps : DriveSweeps);
            if (trial > residual && streak > 1)
            {
                // The momentum overshot: go back to the last plain update, and build it up again.
                (pushed, streak) = (plain, 0);
            }
            else
            {
                double[] next = UpdateWeights(pushed, products);
                (plain, pushed, residual) = (next, Push(next, plain, streak / (streak + 3.0)), trial);
                streak++;
            }

            if (iteration % Patience == 0)
            {
                converged =
                    residualAtLastCheck - residual <= tolerance * Math.Max(residual, negligibleResidualShare * power);
                residualAtLastCheck = residual;
            }
        }

        return new(plain, residual, converged, iteration);
    }

    /// <summary>With unit weights, a drive's best value is its projection less its overlap with the others, or zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Sweep(
        double[] negatedOverlaps,
        ReadOnlySpan<Vector<double>> projections,
        Span<Vector<double>> block,
        int rank
    )
    {
        int width = BlockedMatrix.RowVectors;
        for (int synergy = 0; synergy < rank; synergy++)
        {
            ReadOnlySpan<double> factors = negatedOverlaps.AsSpan(synergy * rank, rank);
            for (int v = 0; v < width; v += 8)
            {
                // Eight sums at once, since each waits on its own last step.
                ReadOnlySpan<Vector<double>> target = projections.Slice((synergy * width) + v, 8);
                Vector<double> a0 = target[0],
                    a1 = target[1],
                    a2 = target[2],
                    a3 = target[3],
                    a4 = target[4],
                    a5 = target[5],
                    a6 = target[6],
                    a7 = target[7],
                    zero = default;
                for (int other = 0; other < factors.Length; other++)
                {
                    ref Vector<double> h = ref BlockKernels.At(block, (other * width) + v);
                    Vector<double> factor = new(factors[other]);
                    (a0, a1) = (BlockKernels.Fma(factor, h, a0), BlockKernels.Fma(factor, Unsafe.Add(ref h, 1), a1));
                    (a2, a3) = (
                        BlockKernels.Fma(factor, Unsafe.Add(ref h, 2), a2),
                        BlockKernels.Fma(factor, Unsafe.Add(ref h, 3), a3)
                    );
                    (a4, a5) = (
                        BlockKernels.Fma(factor, Unsafe.Add(ref h, 4), a4),
                        BlockKernels.Fma(factor, Unsafe.Add(ref h, 5), a5)
                    );
                    (a6, a7) = (
                        BlockKernels.Fma(factor, Unsafe.Add(ref h, 6), a6),
                        BlockKernels.Fma(factor, Unsafe.Add(ref h, 7), a7)
                    );
                }

                Span<Vector<double>> drive = block.Slice((synergy * width) + v, 8);
                (drive[0], drive[1], drive[2], drive[3]) = (
                    Vector.MaxNative(a0, zero),
                    Vector.MaxNative(a1, zero),
                    Vector.MaxNative(a2, zero),
                    Vector.MaxNative(a3, zero)
                );
                (drive[4], drive[5], drive[6], drive[7]) = (
                    Vector.MaxNative(a4, zero),
                    Vector.MaxNative(a5, zero),
                    Vector.MaxNative(a6, zero),
                    Vector.MaxNative(a7, zero)
                );
            }
        }
    }

    /// <summary>Returns the residual, and drives × dataᵀ followed by drives × drivesᵀ.</summary>
    private (double Residual, double[] Products) UpdateDrives(double[] weights, int sweeps)
    {
        var negatedOverlaps = new double[rank * rank];
        for (int i = 0; i < rank; i++)
        {
            for (int j = 0; j < i; j++)
            {
                negatedOverlaps[(i * rank) + j] = negatedOverlaps[(j * rank) + i] = -Vectors.Dot(
                    Synergy(weights, i),
                    Synergy(weights, j)
                );
            }
        }

        double[] products = data.Sum(rank * (muscles + rank), (first, end, sums) =>
        {
            Vector<double>[] projections = BlockedMatrix.NewBlock(rank),
                envelopes = BlockedMatrix.NewBlock(muscles),
                drive = BlockedMatrix.NewBlock(rank);
            for (int block = first; block < end; block++)
            {
                data.Load(block, envelopes);
                drives.Load(block, drive);
                BlockKernels.Mix(weights, envelopes, projections);
                (int firstHeld, int held) = heldAtZero?.Invoke(block).GetOffsetAndLength(rank) ?? default;
                projections
                    .AsSpan(firstHeld * BlockedMatrix.RowVectors, held * BlockedMatrix.RowVectors)
                    .Fill(new(double.NegativeInfinity));
                for (int sweep = 0; sweep < sweeps; sweep++)
                {
                    Sweep(negatedOverlaps, projections, drive, rank);
                }

                drives.Store(block, drive);
                BlockKernels.AddProducts(drive, envelopes, sums);
                BlockKernels.AddProducts(drive, drive, sums.AsSpan(rank * muscles));
            }
        });

        // |X − WH|² = |X|² − 2 tr(Wᵀ X Hᵀ) + tr(WᵀW HHᵀ), and WᵀW has ones on its diagonal.
        ReadOnlySpan<double> driveProducts = products.AsSpan(rank * muscles);
        double residual =
            power
            - (2 * Vectors.Dot(weights, products.AsSpan(0, rank * muscles)))
            - Vectors.Dot(negatedOverlaps, driveProducts);
        for (int i = 0; i < rank; i++)
        {
            residual += driveProducts[(i * rank) + i];
        }

        return (residual, products);
    }

    private double[] UpdateWeights(double[] weights, double[] products)
    {
        double[] next = [.. weights],
            best = new double[muscles];
        for (int step = 0; step < WeightSweeps * rank; step++)
        {
            int synergy = step % rank;
            ReadOnlySpan<double> driveProducts = products.AsSpan((rank * muscles) + (synergy * rank), rank);
            if (driveProducts[synergy] == 0)
            {
                // An idle synergy turns to one muscle alone, a different one each time, until it finds something to explain.
                Synergy(next, synergy).Clear();
                next[(synergy * muscles) + ((Synergy(weights, synergy).IndexOf(1) + 1) % muscles)] = 1;
                continue;
            }

            Synergy(products, synergy).CopyTo(best);
            for (int other = 0; other < rank; other++)
            {
                Vectors.AddScaled(best, Synergy(next, other), other == synergy ? 0 : -driveProducts[other]);
            }

            for (int muscle = 0; muscle < muscles; muscle++)
            {
                next[(synergy * muscles) + muscle] = Math.Max(0, best[muscle] / driveProducts[synergy]);
            }
        }

        return AtUnitLength(next, weights);
    }

    private double[] Push(double[] next, double[] previous, double momentum)
    {
        var pushed = new double[next.Length];
        for (int i = 0; i < pushed.Length; i++)
        {
            pushed[i] = Math.Max(0, next[i] + (momentum * (next[i] - previous[i])));
        }

        return AtUnitLength(pushed, next);
    }

    /// <summary>Scales each synergy in place; one that has vanished takes its fallback.</summary>
    private double[] AtUnitLength(double[] weights, double[] fallback)
    {
        for (int synergy = 0; synergy < rank; synergy++)
        {
            double length = Vectors.Length(Synergy(weights, synergy));
            for (int i = synergy * muscles; i < (synergy + 1) * muscles; i++)
            {
                weights[i] = length > 0 ? weights[i] / length : fallback[i];
            }
        }

        return weights;
    }

    private Span<double> Synergy(double[] weights, int synergy) => weights.AsSpan(synergy * muscles, muscles);
}
