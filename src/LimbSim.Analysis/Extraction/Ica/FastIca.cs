using MathNet.Numerics.LinearAlgebra;

namespace LimbSim.Analysis;

/// <summary>
/// Hyvärinen's fixed-point ICA, with all components found together. Each drive is signed so that its bursts point up.
/// </summary>
public sealed record FastIca : IExtractionMethod, IDescribedMethod, INestedMethod, IIcaMethod
{
    /// <inheritdoc/>
    public string Name => "fastica";

    /// <summary>What is maximised.</summary>
    public FastIcaContrast Contrast { get; init; } = FastIcaContrast.LogCosh;

    /// <summary>Where the components are sought.</summary>
    public IcaSpace Space { get; init; } = IcaSpace.Principal;

    /// <summary>The number of random starts.</summary>
    public int Restarts { get; init; } = 4;

    /// <summary>The seed of the starts.</summary>
    public long Seed { get; init; } = 1;

    /// <summary>The fit stops when each component's cosine with its next estimate is within this of 1.</summary>
    public double Tolerance { get; init; } = 1e-5;

    /// <summary>The most iterations for one start.</summary>
    public int MaxIterations { get; init; } = 500;

    string IDescribedMethod.Description =>
        $"FastICA (symmetric, {SettingKeys.NameOf(Contrast)} contrast; {IcaFrame.DescribeSearch(this)})";

    /// <inheritdoc/>
    public Extraction Extract(Envelopes envelopes, int rank, CancellationToken cancellationToken = default) =>
        new IcaFrame(this, cancellationToken).Extract(envelopes, rank);

    Components INestedMethod.Decompose(Envelopes envelopes, CancellationToken cancellationToken) =>
        new IcaFrame(this, cancellationToken).Decompose(envelopes);

    Unmixing IIcaMethod.Unmix(BlockedMatrix white, Matrix<double> start, CancellationToken cancellationToken) =>
        new FastIcaSolver(white, Contrast).Solve(start, Tolerance, MaxIterations, cancellationToken);

    internal static FastIca From(AnalysisSettings settings, long seed)
    {
        var fastIca = new FastIca
        {
            Seed = seed,
            Contrast = settings.Density == IcaDensity.Skewed ? FastIcaContrast.Skewness : FastIcaContrast.LogCosh,
        };
        return fastIca with
        {
            Space = settings.IcaSpace ?? fastIca.Space,
            Restarts = settings.Restarts ?? fastIca.Restarts,
        };
    }
}
