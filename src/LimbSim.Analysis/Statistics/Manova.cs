using MathNet.Numerics.LinearAlgebra;

namespace LimbSim.Analysis;

/// <summary>One-way multivariate analysis of variance: Wilks' lambda, and Rao's F for it. All are NaN if there are too few data.</summary>
internal sealed record Manova(double Lambda, double F, double EffectDof, double ErrorDof)
{
    private const double NegligibleShare = 1e-12;

    public double P => Significance.UpperTailOfF(F, EffectDof, ErrorDof);

    /// <summary>Each group holds at least one observation, and each observation the same variables.</summary>
    public static Manova Of(double[][][] groups)
    {
        double p = groups[0][0].Length,
            q = groups.Length - 1,
            within = groups.Sum(group => group.Length - 1);
        double[] error = SymmetricEigen.Of(groups.Select(Scatter).Aggregate((sum, part) => sum + part)).Values;
        if (q < 1 || within < p || error[^1] <= NegligibleShare * error[0])
        {
            return new(double.NaN, double.NaN, double.NaN, double.NaN);
        }

        double[] total = SymmetricEigen.Of(Scatter([.. groups.SelectMany(group => group)])).Values;
        double lambda = Math.Exp(error.Zip(total, (part, whole) => Math.Log(part / whole)).Sum());
        double root = (p * p) + (q * q) > 5 ? Math.Sqrt(((p * p * q * q) - 4) / ((p * p) + (q * q) - 5)) : 1;
        double errorDof = (root * (within - ((p - q + 1) / 2))) - (p * q / 2) + 1;
        return new(lambda, (Math.Pow(lambda, -1 / root) - 1) * errorDof / (p * q), p * q, errorDof);
    }

    private static Matrix<double> Scatter(double[][] observations)
    {
        Matrix<double> centered = Matrix<double>.Build.DenseOfColumnArrays(
            Vectors.Transpose(observations).Select(variable => Stats.Centered(variable))
        );
        return centered.TransposeThisAndMultiply(centered);
    }
}
