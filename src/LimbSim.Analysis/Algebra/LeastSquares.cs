using MathNet.Numerics.LinearAlgebra;

namespace LimbSim.Analysis;

/// <summary>
/// The drives that best fit some envelopes through fixed weights: one array a synergy, as the weights are.
/// </summary>
internal static class LeastSquares
{
    private const int MostSweeps = 200;
    private const double Tolerance = 1e-7;

    public static double[][] Drives(double[][] weights, double[][] rows) =>
        [.. ReadOuts(weights).Select(readOut => Vectors.Combine(rows, readOut))];

    /// <summary>For each synergy, the factors on the rows that give its drive.</summary>
    public static double[][] ReadOuts(double[][] weights) =>
        Matrix<double>.Build.DenseOfColumnArrays(weights).PseudoInverse().ToRowArrays();

    /// <summary>By coordinate descent, which takes all the samples at once and needs no independent weights.</summary>
    public static double[][] NonNegativeDrives(double[][] weights, double[][] rows)
    {
        double[][] gram = RowWise.Pairwise(weights, weights, (first, second) => Vectors.Dot(first, second));
        double[][] projections = [.. weights.Select(column => Vectors.Combine(rows, column))];
        double[][] drives = RowWise.Zeros(weights.Length, rows[0].Length);
        double negligibleGain = Tolerance * RowWise.Energy(rows);
        double gain = double.PositiveInfinity;
        for (int sweep = 0; sweep < MostSweeps && gain > negligibleGain; sweep++)
        {
            gain = Descend(drives, projections, gram, sweeps: 1);
        }

        return drives;
    }

    /// <summary>
    /// Moves non-negative drives, in place, towards gram × drives = projections. Returns the least by which the
    /// residual sum of squares fell.
    /// </summary>
    public static double Descend(double[][] drives, double[][] projections, double[][] gram, int sweeps)
    {
        var slope = new double[drives[0].Length];
        double gain = 0;
        for (int turn = 0; turn < sweeps * drives.Length; turn++)
        {
            int synergy = turn % drives.Length;
            projections[synergy].CopyTo(slope, 0);
            for (int other = 0; other < drives.Length; other++)
            {
                Vectors.AddScaled(slope, drives[other], -gram[synergy][other]);
            }

            double curvature = gram[synergy][synergy];
            if (curvature > 0)
            {
                gain += Step(drives[synergy], slope, curvature);
            }
        }

        return gain;
    }

    /// <summary>
    /// Moves one drive to its best values, and returns the least by which the residual sum of squares fell.
    /// </summary>
    private static double Step(double[] drive, double[] slope, double curvature)
    {
        double squaredMoves = 0;
        double reach = 1 / curvature;
        for (int i = 0; i < drive.Length; i++)
        {
            double move = double.MaxNative(slope[i] * reach, -drive[i]);
            drive[i] += move;
            squaredMoves += move * move;
        }

        return squaredMoves * curvature;
    }
}
