namespace LimbSim.Analysis;

/// <summary>
/// Non-negative matrix factorisation for noise that grows with the signal, in which each muscle has a baseline and
/// activity of its own. Where the record cannot tell those from the synergies it warns, and does without them.
/// </summary>
public sealed record NmfGamma : IExtractionMethod, IDescribedMethod, IRoughMethod
{
    private const double LeastClearRecurrence = 1.5;

    /// <inheritdoc/>
    public string Name => "nmf-gamma";

    /// <summary>The least-squares fit from which this one starts.</summary>
    public Nmf Start { get; init; } = new();

    string IDescribedMethod.Description =>
        "non-negative matrix factorisation under noise that grows with the signal, "
        + "with a baseline and activity of its own for each muscle, "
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

        GammaModel onSamples = model.On(model.Data.Unbinned(envelopes.Data));
        Components components = model.ToComponents(envelopes.Data, onSamples.Drives) with
        {
            Converged = fit.Converged,
            Iterations = fit.Iterations,
            Warnings = fit.FellBack ? [.. warnings, FallBackWarning(fit.Check!)] : warnings,
        };
        return new(envelopes, components);
    }

    private static string FallBackWarning(HeldOutCheck check)
    {
        string cause =
            check.Recurrence > LeastClearRecurrence
                ? "What the synergies leave unexplained keeps time with their drives"
                : Invariant($"The record is worth only about {check.IndependentSamples:F0} independent samples");
        return $"{cause}, so each muscle's own activity cannot be told from what muscles share, "
            + "and nmf-gamma fell back towards a fit without it. A longer record of more varied movements would help.";
    }
}
