using MathNet.Numerics.LinearAlgebra;

namespace LimbSim.Analysis;

/// <summary>
/// The independent component analysis of Bell and Sejnowski. It maximises the same likelihood, bias included, with a
/// quasi-Newton solver in place of their gradient steps. Each drive is signed so that its bursts point up.
/// </summary>
public sealed record Infomax : IExtractionMethod, IDescribedMethod, INestedMethod, IIcaMethod
{
    /// <inheritdoc/>
    public string Name => "infomax";

    /// <summary>The distribution assumed for each source.</summary>
    public IcaDensity Density { get; init; } = IcaDensity.Skewed;

    /// <summary>Where the components are sought.</summary>
    public IcaSpace Space { get; init; } = IcaSpace.Principal;

    /// <summary>The number of random starts.</summary>
    public int Restarts { get; init; } = 4;

    /// <summary>The seed of the starts.</summary>
    public long Seed { get; init; } = 1;

    /// <summary>The fit stops when no entry of the relative gradient is larger than this.</summary>
    public double Tolerance { get; init; } = 1e-4;

    /// <summary>The most iterations for one start.</summary>
    public int MaxIterations { get; init; } = 1000;

    string IDescribedMethod.Description =>
        $"Infomax independent component analysis "
        + $"({SettingKeys.NameOf(Density)} density; {IcaFrame.DescribeSearch(this)})";

    /// <inheritdoc/>
    public Extraction Extract(Envelopes envelopes, int rank, CancellationToken cancellationToken = default) =>
        new IcaFrame(this, cancellationToken).Extract(envelopes, rank);

    Components INestedMethod.Decompose(Envelopes envelopes, CancellationToken cancellationToken) =>
        new IcaFrame(this, cancellationToken).Decompose(envelopes);

    Unmixing IIcaMethod.Unmix(BlockedMatrix white, Matrix<double> start, CancellationToken cancellationToken) =>
        Density switch
        {
            IcaDensity.Skewed => Unmix<SkewedDensity>(white, start, cancellationToken),
            IcaDensity.Logistic => Unmix<LogisticDensity>(white, start, cancellationToken),
            _ => Unmix<ExtendedDensity>(white, start, cancellationToken),
        };

    internal static Infomax From(AnalysisSettings settings, long seed)
    {
        var infomax = new Infomax { Seed = seed };
        return infomax with
        {
            Density = settings.Density ?? infomax.Density,
            Space = settings.IcaSpace ?? infomax.Space,
            Restarts = settings.Restarts ?? infomax.Restarts,
        };
    }

    private Unmixing Unmix<TDensity>(BlockedMatrix white, Matrix<double> start, CancellationToken cancellationToken)
        where TDensity : struct, ISourceDensity =>
        new InfomaxSolver<TDensity>(white).Solve(start, Tolerance, MaxIterations, cancellationToken);
}
