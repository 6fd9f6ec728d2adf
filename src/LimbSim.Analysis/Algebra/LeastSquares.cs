using MathNet.Numerics.LinearAlgebra;

namespace LimbSim.Analysis;

/// <summary>The drives that best fit some envelopes through fixed weights: one array a synergy, as the weights are.</summary>
internal static class LeastSquares
{
    private const int MostSweeps = 200;
    private const double Tolerance = 1e-7;

    public static double[][] Drives(double[][] weights, double[][] rows) =>
        [
            .. Matrix<double>
                .Build.DenseOfColumnArrays(weights)
                .PseudoInverse()
                .ToRowArrays()
                .Select(readOut => Vectors.Combine(rows, readOut)),
        ];

    /// <summary>By coordinate descent, which takes all the samples at once and needs no independent weights.</summary>
    public static double[][] NonNegativeDrives(double[][] weights, double[][] rows)
    {
        double[][] gram = [.. weights.Select(first => weights.Select(second => Vectors.Dot(first, second)).ToArray())];
        double[][] targets = [.. weights.Select(column => Vectors.Combine(rows, column))],
            drives = [.. weights.Select(_ => new double[rows[0].Length])];
        double negligibleGain = Tolerance * rows.Sum(row => Vectors.Dot(row, row)),
            gain = double.PositiveInfinity;
        var slope = new double[rows[0].Length];
        for (int sweep = 0; sweep < MostSweeps && gain > negligibleGain; sweep++)
        {
            gain = 0;
            for (int k = 0; k < drives.Length; k++)
            {
                targets[k].CopyTo(slope, 0);
                for (int other = 0; other < drives.Length; other++)
                {
                    Vectors.AddScaled(slope, drives[other], -gram[k][other]);
                }

                gain += gram[k][k] > 0 ? Step(drives[k], slope, gram[k][k]) : 0;
            }
        }

        return drives;
    }

    /// <summary>Moves one drive to its best values, and returns the least by which the residual sum of squares fell.</summary>
    private static double Step(double[] drive, double[] slope, double curvature)
    {
        double squares = 0,
            reach = 1 / curvature;
        for (int i = 0; i < drive.Length; i++)
        {
            double move = double.MaxNative(slope[i] * reach, -drive[i]);
            drive[i] += move;
            squares += move * move;
        }

        return squares * curvature;
    }
}
