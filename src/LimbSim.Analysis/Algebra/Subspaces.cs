using MathNet.Numerics.LinearAlgebra;

namespace LimbSim.Analysis;

/// <summary>The spaces that sets of weight vectors span.</summary>
internal static class Subspaces
{
    private const double NegligibleShare = 1e-7;

    /// <summary>
    /// The cosines of the principal angles between two spans, largest first; none if either is empty.
    /// </summary>
    public static double[] PrincipalCosines(double[][] first, double[][] second)
    {
        if (Basis(first) is not { } firstBasis || Basis(second) is not { } secondBasis)
        {
            return [];
        }

        Matrix<double> overlaps = firstBasis.TransposeThisAndMultiply(secondBasis);
        return [.. overlaps.Svd(computeVectors: false).S.Select(cosine => Math.Min(cosine, 1))];
    }

    /// <summary>Orthonormal columns that span the vectors; null if all are zero.</summary>
    private static Matrix<double>? Basis(double[][] vectors)
    {
        var svd = Matrix<double>.Build.DenseOfColumnArrays(RowWise.Units(vectors)).Svd();
        int dimension = svd.S.Count(value => value > NegligibleShare * svd.S[0]);
        return dimension > 0 ? svd.U.SubMatrix(0, svd.U.RowCount, 0, dimension) : null;
    }
}
