using MathNet.Numerics.LinearAlgebra;

namespace LimbSim.Analysis;

/// <summary>
/// One-way multivariate analysis of variance: Wilks' lambda, and Rao's F for it. All are NaN if there are too few data.
/// </summary>
internal sealed record Manova(double Lambda, double F, double EffectDof, double ErrorDof)
{
    private const double NegligibleShare = 1e-12;

    public double P => Significance.UpperTailOfF(F, EffectDof, ErrorDof);

    /// <summary>Each group holds at least one observation, and each observation the same variables.</summary>
    public static Manova Of(double[][][] groups)
    {
        int variables = groups[0][0].Length;
        int betweenDof = groups.Length - 1;
        int withinDof = groups.Sum(group => group.Length - 1);
        Matrix<double> withinScatter = groups.Select(Scatter).Aggregate((sum, part) => sum + part);
        double[] within = SymmetricEigen.Of(withinScatter).Values;
        bool isSingular = withinDof < variables || within[^1] <= NegligibleShare * within[0];
        if (betweenDof < 1 || isSingular)
        {
            return new(double.NaN, double.NaN, double.NaN, double.NaN);
        }

        // Lambda is the ratio of two determinants, and each is the product of its eigenvalues.
        double[] total = SymmetricEigen.Of(Scatter([.. groups.SelectMany(group => group)])).Values;
        double lambda = Math.Exp(within.Zip(total, (part, whole) => Math.Log(part / whole)).Sum());
        return WithRaosF(lambda, p: variables, q: betweenDof, withinDof);
    }

    /// <summary>For p variables and q + 1 groups. It is exact if p or q is 1 or 2.</summary>
    private static Manova WithRaosF(double lambda, double p, double q, double withinDof)
    {
        double divisor = (p * p) + (q * q) - 5;
        double root = divisor > 0 ? Math.Sqrt(((p * p * q * q) - 4) / divisor) : 1;
        double effectDof = p * q;
        double errorDof = (root * (withinDof - ((p - q + 1) / 2))) - (effectDof / 2) + 1;
        double f = (Math.Pow(lambda, -1 / root) - 1) * errorDof / effectDof;
        return new(lambda, f, effectDof, errorDof);
    }

    /// <summary>The sums of squares and products about the observations' mean.</summary>
    private static Matrix<double> Scatter(double[][] observations)
    {
        Matrix<double> centered = Matrix<double>.Build.DenseOfColumnArrays(
            Vectors.Transpose(observations).Select(variable => Stats.Centered(variable))
        );
        return centered.TransposeThisAndMultiply(centered);
    }
}
