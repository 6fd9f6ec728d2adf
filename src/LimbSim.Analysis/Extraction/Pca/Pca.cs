namespace LimbSim.Analysis;

/// <summary>Principal components of the envelopes' covariance. Each component's largest weight is positive.</summary>
public sealed record Pca : IExtractionMethod, IDescribedMethod, INestedMethod
{
    /// <inheritdoc/>
    public string Name => "pca";

    string IDescribedMethod.Description => "principal component analysis of the covariance";

    /// <inheritdoc/>
    public Extraction Extract(Envelopes envelopes, int rank, CancellationToken cancellationToken = default)
    {
        ExtractionMethods.CheckRank(envelopes, rank);
        return new(envelopes, Leading(envelopes, rank, cancellationToken));
    }

    Components INestedMethod.Decompose(Envelopes envelopes, CancellationToken cancellationToken) =>
        Leading(envelopes, envelopes.MuscleCount, cancellationToken);

    internal static Components Leading(Envelopes envelopes, int count, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        var axes = new PrincipalAxes(envelopes.Data.Rows);
        double[][] weights = axes.Directions[..count];
        return new Components(weights, Workers.Map(count, i => Vectors.Combine(envelopes.Data.Rows, weights[i])))
        {
            Means = axes.Means,
        }.WithSignsFixed(bySkew: false);
    }
}
