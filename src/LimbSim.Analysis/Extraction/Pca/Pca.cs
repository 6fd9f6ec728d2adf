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
        RankRange.Check(envelopes, rank);
        return new(envelopes, Leading(envelopes, rank, cancellationToken));
    }

    Components INestedMethod.Decompose(Envelopes envelopes, CancellationToken cancellationToken) =>
        Leading(envelopes, envelopes.MuscleCount, cancellationToken);

    internal static Components Leading(Envelopes envelopes, int count, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        var axes = new PrincipalAxes(envelopes.Data.Rows);
        double[][] weights = axes.Directions[..count];
        double[][] drives = Workers.Map(count, i => Vectors.Combine(envelopes.Data.Rows, weights[i]));
        var components = new Components(weights, drives) { Means = axes.Means };
        return components.WithSignsFixed(bySkew: false);
    }
}
