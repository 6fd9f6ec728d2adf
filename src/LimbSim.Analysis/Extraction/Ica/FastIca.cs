namespace LimbSim.Analysis;

/// <summary>Hyvärinen's fixed-point ICA, with all components found together. Each drive is signed so that its bursts point up.</summary>
public sealed record FastIca : IExtractionMethod, IDescribedMethod, INestedMethod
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
        Invariant(
            $"FastICA (symmetric, {SettingKeys.NameOf(Contrast)} contrast; {IcaFrame.Describe(Space)}; the best of {Wording.Count(Restarts, "random start")}, seed {Seed})"
        );

    /// <inheritdoc/>
    public Extraction Extract(Envelopes envelopes, int rank, CancellationToken cancellationToken = default) =>
        Frame(cancellationToken).Extract(envelopes, rank);

    Components INestedMethod.Decompose(Envelopes envelopes, CancellationToken cancellationToken) =>
        Frame(cancellationToken).Nested(envelopes, cancellationToken);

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

    private IcaFrame Frame(CancellationToken cancellationToken) =>
        new(Space, Restarts, Seed, (white, start) =>
            new FastIcaSolver(white, Contrast).Solve(start, Tolerance, MaxIterations, cancellationToken)
        );
}
