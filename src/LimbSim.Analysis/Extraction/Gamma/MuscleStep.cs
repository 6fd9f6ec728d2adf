using System.Numerics;

namespace LimbSim.Analysis;

/// <summary>One muscle of a <see cref="GammaModel"/>, with a value for each bin in every array.</summary>
/// <param name="Activity">Weights × drives + baseline.</param>
/// <param name="Mean">√(activity² + floor).</param>
/// <param name="Precision">The residual's reciprocal variance.</param>
/// <param name="Residual">The data less the mean.</param>
internal sealed record MuscleSeries(double[] Activity, double[] Mean, double[] Precision, double[] Residual);

/// <summary>
/// One Gauss-Newton step on a muscle's parameters, none of which may go below zero. They are its weight in each
/// synergy, then its baseline, then its floor.
/// </summary>
internal static class MuscleStep
{
    /// <summary>Keeps a mean away from zero, where its slopes would not be finite.</summary>
    public const double Tiny = 1e-12;

    private const int Sweeps = 200;

    // The rows of a MuscleSeries, which follow the drives in each block.
    private const int OwnRows = 4;

    /// <summary>Improves <paramref name="parameters"/> in place.</summary>
    public static void Take(double[] parameters, double[][] drives, MuscleSeries muscle, bool hasFloor)
    {
        double[][] equations = NormalEquations(drives, muscle, hasFloor);
        double[] pull = equations[^1];
        for (int sweep = 0; sweep < Sweeps; sweep++)
        {
            for (int i = 0; i < parameters.Length; i++)
            {
                double curvature = equations[i][i];
                double step = curvature > 0 ? Math.Max(-parameters[i], pull[i] / curvature) : 0;
                parameters[i] += step;
                Vectors.AddScaled(pull, equations[i], -step);
            }
        }
    }

    /// <summary>
    /// The rows of JᵀPJ and then JᵀPr, for the mean's slopes J, the precisions P and the residuals r.
    /// </summary>
    private static double[][] NormalEquations(double[][] drives, MuscleSeries muscle, bool hasFloor)
    {
        int parameterCount = drives.Length + 2;
        var series = new BlockedMatrix([.. drives, muscle.Activity, muscle.Mean, muscle.Precision, muscle.Residual]);
        return [.. series.Sum((parameterCount + 1) * parameterCount, AddBlocks).Chunk(parameterCount)];

        void AddBlocks(int firstBlock, int endBlock, Vector<double>[] sums)
        {
            Vector<double>[] rows = BlockedMatrix.NewBlock(series.RowCount);
            Span<Vector<double>> slopes = rows.AsSpan(0, parameterCount * BlockedMatrix.RowVectors);
            Span<Vector<double>> slopesAndResidual = rows.AsSpan(0, (parameterCount + 1) * BlockedMatrix.RowVectors);
            for (int block = firstBlock; block < endBlock; block++)
            {
                series.Load(block, rows);
                ToSlopes(rows, hasFloor);
                BlockKernels.AddProducts(slopesAndResidual, slopes, sums);
            }
        }
    }

    /// <summary>
    /// Turns a block of the drives, activity, mean, precision and residual into the mean's slopes by each weight, by
    /// the baseline and by the floor, and the residual. Each is multiplied by the root of the precision.
    /// </summary>
    private static void ToSlopes(Vector<double>[] rows, bool hasFloor)
    {
        int width = BlockedMatrix.RowVectors;
        int drivesEnd = rows.Length - (OwnRows * width);
        for (int v = 0; v < width; v++)
        {
            int own = drivesEnd + v;
            Vector<double> activity = rows[own];
            Vector<double> mean = rows[own + width];
            Vector<double> rootPrecision = Vector.SquareRoot(rows[own + (2 * width)]);
            Vector<double> residual = rows[own + (3 * width)];

            // The mean's slope is activity / mean by the activity, and 1 / (2 mean) by the floor.
            Vector<double> overMean = hasFloor ? rootPrecision / Vector.MaxNative(mean, Vector.Create(Tiny)) : default;
            Vector<double> byActivity = hasFloor ? overMean * activity : rootPrecision;
            for (int drive = v; drive < drivesEnd; drive += width)
            {
                rows[drive] *= byActivity;
            }

            rows[own] = byActivity;
            rows[own + width] = overMean * 0.5;
            rows[own + (2 * width)] = rootPrecision * residual;
        }
    }
}
