namespace LimbSim.Analysis;

/// <summary>
/// Non-negative matrix factorisation for noise that grows with the signal, with a baseline for each muscle.
/// </summary>
public sealed record NmfGamma : IExtractionMethod, IDescribedMethod, IRoughMethod
{
    private const int DriveSweeps = 3;

    /// <inheritdoc/>
    public string Name => "nmf-gamma";

    /// <summary>The least-squares fit from which this one starts.</summary>
    public Nmf Start { get; init; } = new();

    string IDescribedMethod.Description =>
        "non-negative matrix factorisation with a gamma likelihood and a baseline for each muscle, "
        + $"starting from {((IDescribedMethod)Start).Description}";

    /// <inheritdoc/>
    public Extraction Extract(Envelopes envelopes, int rank, CancellationToken cancellationToken = default) =>
        Finish(envelopes, Fit(envelopes, rank, cancellationToken), [], cancellationToken);

    IExtractionMethod IRoughMethod.Rough(int mostStarts) => ((IRoughMethod)Start).Rough(mostStarts);

    internal static NmfGamma From(AnalysisSettings settings, long seed) => new() { Start = Nmf.From(settings, seed) };

    internal GammaFit Fit(Envelopes envelopes, int rank, CancellationToken cancellationToken) =>
        GammaSolver.Fit(envelopes, rank, Start, cancellationToken);

    /// <summary>
    /// Gives every sample its drives. Data without noise have no likelihood, and least squares fits them exactly.
    /// </summary>
    internal Extraction Finish(
        Envelopes envelopes,
        GammaFit fit,
        string[] warnings,
        CancellationToken cancellationToken
    )
    {
        if (fit.Model is not { } model)
        {
            Components exact = Start.Solve(envelopes.Data.Rows, fit.Rank, cancellationToken);
            return new(envelopes, exact with { Warnings = warnings });
        }

        GammaModel onSamples = model.On(model.Data.Unbinned(envelopes.Data), DriveSweeps);
        Components components = model.ToComponents(envelopes.Data, onSamples.Drives) with
        {
            Converged = fit.Converged,
            Iterations = fit.Iterations,
            Warnings = warnings,
        };
        return new(envelopes, components);
    }
}
