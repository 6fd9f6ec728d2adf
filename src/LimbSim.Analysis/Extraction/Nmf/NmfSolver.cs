using System.Numerics;

namespace LimbSim.Analysis;

/// <summary>
/// Weights stored synergy by synergy, each of unit length, and the residual sum of squares that they leave.
/// </summary>
internal sealed record NmfSolution(double[] Weights, double Residual, bool Converged, int Iterations);

/// <summary>
/// Minimises |X − WH|² by alternating coordinate descent (HALS), with momentum on the weights W. One pass over the data
/// X updates the drives H and gathers HXᵀ and HHᵀ, which are all that the weights' update and the residual need.
/// The derivation is in docs/solvers.md.
/// </summary>
/// <param name="data">One row a muscle.</param>
/// <param name="rank">The number of synergies.</param>
/// <param name="negligibleResidualShare">A smaller residual counts as this share of the data's energy.</param>
/// <param name="heldAtZero">For each block of samples, the synergies whose drives are held at zero in it.</param>
internal sealed class NmfSolver(
    BlockedMatrix data,
    int rank,
    double negligibleResidualShare,
    Func<int, Range>? heldAtZero = null
)
{
    /// <summary>A residual below this share of the data's energy is lost in the rounding of its own sums.</summary>
    public const double RoundingShare = 1e-7;

    private const int FirstDriveSweeps = 10;
    private const int DriveSweeps = 2;
    private const int WeightSweeps = 6;

    // Nesterov's schedule: after n good steps in a row, the momentum is n / (n + 3).
    private const double MomentumDelay = 3;

    // A ridge shrinks each signed weight by this share, so that two synergies gain nothing by large ones that cancel.
    private const double SignedRidge = 1e-3;

    private readonly int muscles = data.RowCount;
    private readonly BlockedMatrix drives = new(rank, data.SampleCount);
    private readonly double energy = RowWise.Energy(data.Rows);

    /// <summary>The iterations between two looks at how far the residual has fallen.</summary>
    public int Patience { get; init; } = 10;

    /// <summary>For each row, whether its weights may be negative. None may if this is null.</summary>
    public bool[]? IsSignedRow { get; init; }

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
        double[] plain = start;
        double[] pushed = start;
        double residual = double.PositiveInfinity;
        double residualAtLastCheck = residual;
        int iteration = 0;
        int goodSteps = 0;
        bool converged = false;
        while (!converged && iteration < maxIterations)
        {
            cancellationToken.ThrowIfCancellationRequested();
            int sweeps = iteration == 0 ? FirstDriveSweeps : DriveSweeps;
            (double trialResidual, double[] products) = UpdateDrives(pushed, sweeps);
            if (trialResidual > residual && goodSteps > 1)
            {
                // The momentum overshot: go back to the last plain update, and build it up again.
                pushed = plain;
                goodSteps = 0;
            }
            else
            {
                double[] next = UpdateWeights(pushed, products);
                pushed = Push(next, plain, momentum: goodSteps / (goodSteps + MomentumDelay));
                plain = next;
                residual = trialResidual;
                goodSteps++;
            }

            iteration++;
            if (iteration % Patience == 0)
            {
                double leastFall = tolerance * Math.Max(residual, negligibleResidualShare * energy);
                converged = residualAtLastCheck - residual <= leastFall;
                residualAtLastCheck = residual;
            }
        }

        return new(plain, residual, converged, iteration);
    }

    /// <summary>Returns the residual sum of squares, and HXᵀ followed by HHᵀ.</summary>
    private (double Residual, double[] Products) UpdateDrives(double[] weights, int sweeps)
    {
        double[] negatedOverlaps = NegatedOverlaps(weights);
        double[] products = data.Sum(rank * (muscles + rank), UpdateBlocks);
        return (Residual(weights, negatedOverlaps, products), products);

        void UpdateBlocks(int firstBlock, int endBlock, Vector<double>[] sums)
        {
            Vector<double>[] dataBlock = BlockedMatrix.NewBlock(muscles);
            Vector<double>[] driveBlock = BlockedMatrix.NewBlock(rank);
            Vector<double>[] projections = BlockedMatrix.NewBlock(rank);
            for (int block = firstBlock; block < endBlock; block++)
            {
                data.Load(block, dataBlock);
                drives.Load(block, driveBlock);
                BlockKernels.Mix(weights, dataBlock, projections);
                HoldAtZero(block, projections);
                for (int sweep = 0; sweep < sweeps; sweep++)
                {
                    DriveSweep.Run(negatedOverlaps, projections, driveBlock, rank);
                }

                drives.Store(block, driveBlock);
                BlockKernels.AddProducts(driveBlock, dataBlock, sums);
                BlockKernels.AddProducts(driveBlock, driveBlock, sums.AsSpan(rank * muscles));
            }
        }
    }

    /// <summary>A drive whose projection is minus infinity is clipped to zero by every sweep.</summary>
    private void HoldAtZero(int block, Span<Vector<double>> projections)
    {
        if (heldAtZero is not null)
        {
            (int first, int count) = heldAtZero(block).GetOffsetAndLength(rank);
            int width = BlockedMatrix.RowVectors;
            projections.Slice(first * width, count * width).Fill(new(double.NegativeInfinity));
        }
    }

    /// <summary>I − WᵀW, whose diagonal is zero since the weights have unit length.</summary>
    private double[] NegatedOverlaps(double[] weights)
    {
        var negatedOverlaps = new double[rank * rank];
        for (int i = 0; i < rank; i++)
        {
            for (int j = 0; j < i; j++)
            {
                double overlap = Vectors.Dot(Synergy(weights, i), Synergy(weights, j));
                negatedOverlaps[(i * rank) + j] = -overlap;
                negatedOverlaps[(j * rank) + i] = -overlap;
            }
        }

        return negatedOverlaps;
    }

    /// <summary>|X − WH|² = |X|² − 2 tr(Wᵀ X Hᵀ) + tr(WᵀW HHᵀ), and WᵀW has ones on its diagonal.</summary>
    private double Residual(double[] weights, double[] negatedOverlaps, double[] products)
    {
        ReadOnlySpan<double> drivesByDrives = DrivesByDrives(products);
        double crossTerm = Vectors.Dot(weights, DrivesByData(products));
        double residual = energy - (2 * crossTerm) - Vectors.Dot(negatedOverlaps, drivesByDrives);
        for (int i = 0; i < rank; i++)
        {
            residual += drivesByDrives[(i * rank) + i];
        }

        return residual;
    }

    private double[] UpdateWeights(double[] weights, double[] products)
    {
        double[] next = [.. weights];
        var unexplained = new double[muscles];
        for (int sweep = 0; sweep < WeightSweeps; sweep++)
        {
            for (int synergy = 0; synergy < rank; synergy++)
            {
                ReadOnlySpan<double> driveOverlaps = DrivesByDrives(products).Slice(synergy * rank, rank);
                if (driveOverlaps[synergy] == 0)
                {
                    TurnToNextMuscle(Synergy(weights, synergy), Synergy(next, synergy));
                }
                else
                {
                    DrivesByData(products).Slice(synergy * muscles, muscles).CopyTo(unexplained);
                    UpdateSynergy(next, synergy, driveOverlaps, unexplained);
                }
            }
        }

        return AtUnitLength(next, weights);
    }

    /// <summary>
    /// wₖ ← max(0, (X hₖ − Σ (hₖ·hⱼ) wⱼ) / hₖ·hₖ), summed over j ≠ k. On entry <paramref name="unexplained"/> is X hₖ.
    /// </summary>
    private void UpdateSynergy(double[] weights, int synergy, ReadOnlySpan<double> driveOverlaps, double[] unexplained)
    {
        for (int other = 0; other < rank; other++)
        {
            Vectors.AddScaled(unexplained, Synergy(weights, other), other == synergy ? 0 : -driveOverlaps[other]);
        }

        Span<double> updated = Synergy(weights, synergy);
        for (int muscle = 0; muscle < muscles; muscle++)
        {
            double best = unexplained[muscle] / driveOverlaps[synergy];
            updated[muscle] = IsSigned(muscle) ? best / (1 + SignedRidge) : Math.Max(0, best);
        }
    }

    /// <summary>
    /// An idle synergy turns to one muscle alone, a different one each time, until it finds something to explain.
    /// </summary>
    private void TurnToNextMuscle(ReadOnlySpan<double> before, Span<double> after)
    {
        after.Clear();
        after[(before.IndexOf(1) + 1) % muscles] = 1;
    }

    private double[] Push(double[] next, double[] previous, double momentum)
    {
        var pushed = new double[next.Length];
        for (int i = 0; i < pushed.Length; i++)
        {
            double further = next[i] + (momentum * (next[i] - previous[i]));
            pushed[i] = IsSigned(i % muscles) ? further : Math.Max(0, further);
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

    private bool IsSigned(int row) => IsSignedRow is not null && IsSignedRow[row];

    private Span<double> Synergy(double[] weights, int synergy) => weights.AsSpan(synergy * muscles, muscles);

    private ReadOnlySpan<double> DrivesByData(double[] products) => products.AsSpan(0, rank * muscles);

    private ReadOnlySpan<double> DrivesByDrives(double[] products) => products.AsSpan(rank * muscles);
}
