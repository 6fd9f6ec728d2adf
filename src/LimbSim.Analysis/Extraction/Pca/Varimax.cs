namespace LimbSim.Analysis;

/// <summary>
/// Principal components of the correlation matrix, rotated by varimax with Kaiser's normalisation. The drives are the
/// factor scores, and each component's largest weight is positive.
/// </summary>
public sealed record Varimax : IExtractionMethod, IDescribedMethod, INestedMethod
{
    /// <inheritdoc/>
    public string Name => "varimax";

    string IDescribedMethod.Description =>
        "principal component analysis of the correlations, with varimax rotation (Kaiser's normalisation)";

    /// <inheritdoc/>
    public Extraction Extract(Envelopes envelopes, int rank, CancellationToken cancellationToken = default)
    {
        RankRange.Check(envelopes, rank);
        cancellationToken.ThrowIfCancellationRequested();
        Factors rotated = Factors.Of(envelopes.Data.Rows, rank).Rotated();
        return new(envelopes, InEnvelopeScale(envelopes, rotated));
    }

    /// <summary>A rotation leaves the fit as it was.</summary>
    Components INestedMethod.Decompose(Envelopes envelopes, CancellationToken cancellationToken) =>
        InEnvelopeScale(envelopes, Factors.Of(envelopes.Data.Rows, envelopes.MuscleCount));

    private static Components InEnvelopeScale(Envelopes envelopes, Factors factors)
    {
        double[] deviations = [.. envelopes.Data.Rows.Select(row => Stats.StandardDeviation(row))];
        double[][] weights = [.. factors.Loadings.Select(loadings => Vectors.Product(loadings, deviations))];
        return new(weights, factors.Scores)
        {
            Means = RowWise.Means(envelopes.Data.Rows),
            Converged = factors.Converged,
            Iterations = factors.Sweeps,
        };
    }
}
