namespace LimbSim.Analysis;

/// <summary>
/// Two sets of synergies side by side: which are alike, how far their subspaces agree, and which have merged or split.
/// </summary>
internal sealed class PairComparison(Subject first, Subject second, long seed)
{
    public Subject First => first;

    public Subject Second => second;

    public SynergyMatch[] Matches { get; } =
        Alignment.Of(first.Weights.Columns, second.Weights.Columns, AlignmentRule.Optimal);

    /// <summary>Largest first.</summary>
    public double[] PrincipalCosines { get; } =
        Subspaces.PrincipalCosines(first.Weights.Columns, second.Weights.Columns);

    public double Threshold { get; } = SubspaceThreshold.Of(first.Weights.Columns, second.Weights.Columns, seed);

    public int SharedDimension => PrincipalCosines.Count(cosine => cosine >= Threshold);

    /// <summary>The second's synergies that are sums of the first's.</summary>
    public Blend[] Merged { get; } = Blend.In(second.Weights.Columns, first.Weights.Columns);

    /// <summary>The first's synergies that are sums of the second's.</summary>
    public Blend[] Split { get; } = Blend.In(first.Weights.Columns, second.Weights.Columns);
}
