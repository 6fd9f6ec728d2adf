using MathNet.Numerics.LinearAlgebra;

namespace LimbSim.Analysis;

/// <summary>
/// The best linear guess of each muscle from the others. A fit implies a covariance: that of its reconstruction, plus
/// each muscle's misfit. The guess follows from its inverse.
/// </summary>
internal static class LinearPrediction
{
    // As a share of a muscle's variance. A fit that follows one muscle exactly would otherwise trust it without limit.
    private const double LeastOwnShare = 0.02;

    /// <summary>The guess of each of <paramref name="heldOut"/>, by a fit to <paramref name="fitted"/>.</summary>
    public static double[][] Of(Extraction fit, double[][] fitted, double[][] heldOut)
    {
        double[] means = RowWise.Means(fitted);
        return [.. ErrorFactors(fit, fitted).Zip(heldOut, Guess)];

        double[] Guess(double[] factors, double[] row)
        {
            double[] error = Vectors.Shifted(Vectors.Combine(heldOut, factors), -Vectors.Dot(factors, means));
            return Vectors.Combine([row, error], [1, -1]);
        }
    }

    /// <summary>For each muscle, the combination of all muscles that is its value less its guess.</summary>
    public static double[][] ErrorFactors(Extraction fit, double[][] fitted)
    {
        var model = new Components(fit.NormalizedWeights.Columns, fit.Synergies.Drives!.Rows);
        double[][] explained = [.. model.Reconstruction()];
        double[][] centered = [.. explained.Select(row => Stats.Centered(row))];
        int muscles = centered.Length;
        Matrix<double> covariance = Matrix<double>.Build.Dense(muscles, muscles, Covariance);
        foreach ((int muscle, double[] row) in fitted.Index())
        {
            double misfit = Stats.Variance(Vectors.Combine([row, explained[muscle]], [1, -1]));
            double own = Math.Max(misfit, LeastOwnShare * Stats.Variance(row));

            // A muscle that is silent here says nothing of the others, whatever variance it is given.
            covariance[muscle, muscle] += own > 0 ? own : 1;
        }

        double[][] precisions = covariance.Inverse().ToRowArrays();
        return [.. precisions.Select((row, muscle) => Vectors.Scaled(row, 1 / row[muscle]))];

        double Covariance(int i, int j) => Vectors.Dot(centered[i], centered[j]) / fitted[0].Length;
    }
}
