namespace LimbSim.Analysis;

/// <summary>Two sets of synergies side by side: which are alike, and how far their subspaces agree.</summary>
internal sealed class PairComparison(Subject first, Subject second)
{
    public Subject First => first;

    public Subject Second => second;

    public SynergyMatch[] Matches { get; } = Alignment.Of(first.Weights.Columns, second.Weights.Columns, AlignmentRule.Optimal);

    /// <summary>Largest first.</summary>
    public double[] PrincipalCosines { get; } = Subspaces.PrincipalCosines(first.Weights.Columns, second.Weights.Columns);

    /// <summary>A principal cosine above this counts as a shared dimension.</summary>
    public double Threshold { get; init; } = 0.9;

    public int SharedDimension => PrincipalCosines.Count(cosine => cosine >= Threshold);
}
