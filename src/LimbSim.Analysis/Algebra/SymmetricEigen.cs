using MathNet.Numerics.LinearAlgebra;

namespace LimbSim.Analysis;

/// <summary>Eigenvalues and eigenvectors of a symmetric matrix.</summary>
internal static class SymmetricEigen
{
    /// <summary>Largest first; each vector has unit length.</summary>
    public static (double[] Values, double[][] Vectors) Of(Matrix<double> matrix)
    {
        var eigen = matrix.Evd(Symmetricity.Symmetric);
        int[] order = [.. Enumerable.Range(0, matrix.RowCount).OrderByDescending(i => eigen.EigenValues[i].Real)];
        return (
            [.. order.Select(i => eigen.EigenValues[i].Real)],
            [.. order.Select(i => eigen.EigenVectors.Column(i).ToArray())]
        );
    }
}
