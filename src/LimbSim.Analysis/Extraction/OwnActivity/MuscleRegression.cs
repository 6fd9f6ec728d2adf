using System.Numerics;
using DenseMatrix = MathNet.Numerics.LinearAlgebra.Double.DenseMatrix;

namespace LimbSim.Analysis;

/// <summary>
/// One muscle's weights and baseline, fitted to drives that were estimated without it. None goes below zero.
/// </summary>
internal sealed class MuscleRegression
{
    private const int Sweeps = 30;

    // All muscles move at once, so each takes part of its step. Momentum speeds their slow turns together.
    private const double StepShare = 0.6;
    private const double Momentum = 0.5;

    // Keeps the equations solvable if a drive is idle.
    private const double Ridge = 1e-6;

    // The weights, and then the baseline, whose drive is always 1.
    private readonly double[] parameters;
    private readonly double[] lastChanges;
    private readonly Vector<double>[] pulls;
    private readonly Vector<double>[][] lowerCurvatures;

    public MuscleRegression(double[] weights, double baseline)
    {
        parameters = [.. weights, baseline];
        lastChanges = new double[parameters.Length];
        pulls = new Vector<double>[parameters.Length];
        lowerCurvatures = [.. parameters.Select((_, row) => new Vector<double>[row + 1])];
    }

    public ReadOnlySpan<double> Weights => parameters.AsSpan(..^1);

    public double Baseline => parameters[^1];

    public void Clear()
    {
        Array.Clear(pulls);
        foreach (Vector<double>[] row in lowerCurvatures)
        {
            Array.Clear(row);
        }
    }

    /// <summary>
    /// Notes a few bins. A weight changes the prediction's mean through its drive, and its variance through that
    /// drive's covariance with it. Both lists end with the baseline's entry.
    /// </summary>
    public void Note(Surprise surprise, Vector<double>[] drives, Vector<double>[] covariances)
    {
        Vector<double> excessVariance = surprise.SquaredSlope - surprise.Precision;
        for (int row = 0; row < pulls.Length; row++)
        {
            pulls[row] += (surprise.Slope * drives[row]) + (excessVariance * covariances[row]);
            Vector<double> weighted = surprise.Precision * drives[row];
            Vector<double>[] curvatures = lowerCurvatures[row];
            for (int column = 0; column < curvatures.Length; column++)
            {
                curvatures[column] += weighted * drives[column];
            }
        }
    }

    /// <summary>One Gauss-Newton step from what was noted.</summary>
    public void Step()
    {
        double[] best = BestParameters();
        for (int i = 0; i < parameters.Length; i++)
        {
            double change = (StepShare * (best[i] - parameters[i])) + (Momentum * lastChanges[i]);
            lastChanges[i] = Math.Max(-parameters[i], change);
            parameters[i] += lastChanges[i];
        }
    }

    /// <summary>The variance of each weight, if the bins that were noted were independent.</summary>
    public double[] WeightVariances() => DenseMatrix.OfRowArrays(Curvatures()).Inverse().Diagonal().ToArray()[..^1];

    private double[] BestParameters()
    {
        double[] best = [.. parameters];
        double[] pull = [.. pulls.Select(Vector.Sum)];
        double[][] curvatures = Curvatures();
        for (int sweep = 0; sweep < Sweeps; sweep++)
        {
            for (int i = 0; i < best.Length; i++)
            {
                double step = Math.Max(-best[i], pull[i] / curvatures[i][i]);
                best[i] += step;
                Vectors.AddScaled(pull, curvatures[i], -step);
            }
        }

        return best;
    }

    private double[][] Curvatures()
    {
        double[][] full = RowWise.Zeros(parameters.Length, parameters.Length);
        for (int row = 0; row < full.Length; row++)
        {
            for (int column = 0; column <= row; column++)
            {
                full[row][column] = Vector.Sum(lowerCurvatures[row][column]);
                full[column][row] = full[row][column];
            }

            full[row][row] += Ridge * (1 + full[row][row]);
        }

        return full;
    }
}
