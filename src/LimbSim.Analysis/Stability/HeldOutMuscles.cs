using MathNet.Numerics.LinearAlgebra;

namespace LimbSim.Analysis;

/// <summary>
/// How well synergies that were fitted to some samples predict each muscle, in others, from the rest of the muscles.
/// </summary>
internal static class HeldOutMuscles
{
    // As a share of a muscle's variance. A fit that follows one muscle exactly would otherwise trust it without limit.
    private const double LeastOwnShare = 0.02;

    /// <summary>
    /// Each muscle's R² in <paramref name="heldOut"/>. The fit implies a covariance: that of its reconstruction, plus
    /// each muscle's misfit. The best guess of a muscle from the others follows from its inverse.
    /// </summary>
    public static double[] R2(Extraction fit, Envelopes fitted, Envelopes heldOut)
    {
        var model = new Components(fit.NormalizedWeights.Columns, fit.Synergies.Drives!.Rows);
        double[][] explained = [.. model.Reconstruction()];
        double[][] centered = [.. explained.Select(row => Stats.Centered(row))];
        int muscles = centered.Length;
        Matrix<double> covariance = Matrix<double>.Build.Dense(muscles, muscles, Covariance);
        foreach ((int muscle, double[] row) in fitted.Data.Rows.Index())
        {
            double misfit = Stats.Variance(Vectors.Combine([row, explained[muscle]], [1, -1]));
            double own = Math.Max(misfit, LeastOwnShare * Stats.Variance(row));

            // A muscle that is silent in this half says nothing of the others, whatever variance it is given.
            covariance[muscle, muscle] += own > 0 ? own : 1;
        }

        return [.. covariance.Inverse().ToRowArrays().Select(R2Of)];

        double Covariance(int i, int j) => Vectors.Dot(centered[i], centered[j]) / fitted.SampleCount;

        double R2Of(double[] precisions, int muscle)
        {
            double variance = Stats.Variance(heldOut.Data.Rows[muscle]);
            double[] error = Vectors.Combine(heldOut.Data.Rows, Vectors.Scaled(precisions, 1 / precisions[muscle]));
            return variance > 0 ? 1 - (Stats.Variance(error) / variance) : 0;
        }
    }
}
