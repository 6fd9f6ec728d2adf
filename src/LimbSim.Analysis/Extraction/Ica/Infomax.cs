namespace LimbSim.Analysis;

/// <summary>
/// The independent component analysis of Bell and Sejnowski. It maximises the same likelihood, bias included, with a quasi-Newton
/// solver in place of their gradient steps. Each drive is signed so that its bursts point up.
/// </summary>
public sealed record Infomax : IExtractionMethod, IDescribedMethod, INestedMethod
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
        Invariant(
            $"Infomax independent component analysis ({SettingKeys.NameOf(Density)} density; {IcaFrame.Describe(Space)}; the best of {Wording.Count(Restarts, "random start")}, seed {Seed})"
        );

    /// <inheritdoc/>
    public Extraction Extract(Envelopes envelopes, int rank, CancellationToken cancellationToken = default) =>
        Frame(cancellationToken).Extract(envelopes, rank);

    Components INestedMethod.Decompose(Envelopes envelopes, CancellationToken cancellationToken) =>
        Frame(cancellationToken).Nested(envelopes, cancellationToken);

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

    private IcaFrame Frame(CancellationToken cancellationToken) =>
        new(Space, Restarts, Seed, (white, start) => Density switch
            {
                IcaDensity.Skewed => new InfomaxSolver<SkewedDensity>(white).Solve(
                    start,
                    Tolerance,
                    MaxIterations,
                    cancellationToken
                ),
                IcaDensity.Logistic => new InfomaxSolver<LogisticDensity>(white).Solve(
                    start,
                    Tolerance,
                    MaxIterations,
                    cancellationToken
                ),
                _ => new InfomaxSolver<ExtendedDensity>(white).Solve(
                    start,
                    Tolerance,
                    MaxIterations,
                    cancellationToken
                ),
            });
}
