using MathNet.Numerics.LinearAlgebra;

namespace LimbSim.Analysis;

/// <summary>Hendrickson and White's promax: an oblique rotation towards the fourth powers of varimax loadings.</summary>
internal static class Promax
{
    private const int Power = 4;

    /// <summary>The loadings, one array a factor, of factors that have unit variance and may be correlated.</summary>
    public static double[][] Of(double[][] varimaxLoadings)
    {
        Matrix<double> loadings = Matrix<double>.Build.DenseOfColumnArrays(varimaxLoadings);
        Matrix<double> target = loadings.Map(loading => Math.CopySign(Math.Pow(loading, Power), loading));
        Matrix<double> turn = loadings.PseudoInverse() * target;
        Vector<double> factorVariances = turn.TransposeThisAndMultiply(turn).PseudoInverse().Diagonal();
        return (
            loadings * turn * Matrix<double>.Build.DenseOfDiagonalVector(factorVariances.PointwiseSqrt())
        ).ToColumnArrays();
    }
}
