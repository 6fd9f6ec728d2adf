using MathNet.Numerics.LinearAlgebra;

namespace LimbSim.Analysis;

/// <summary>An unmixing of whitened data. A lower cost is better.</summary>
internal sealed record Unmixing(Matrix<double> Matrix, double Cost = 0, bool Converged = false, int Iterations = 0);

/// <summary>
/// An independent component analysis, as far as it differs from others. <see cref="IcaFrame"/> does the rest.
/// </summary>
internal interface IIcaMethod : IExtractionMethod
{
    IcaSpace Space { get; }

    int Restarts { get; }

    long Seed { get; }

    /// <summary>Improves one start on data of zero mean and unit covariance.</summary>
    Unmixing Unmix(BlockedMatrix white, Matrix<double> start, CancellationToken cancellationToken);
}
