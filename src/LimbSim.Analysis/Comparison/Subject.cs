namespace LimbSim.Analysis;

/// <summary>One result in a comparison. All that are compared list the same muscles in the same order.</summary>
/// <param name="Name">For tables and figures.</param>
/// <param name="Group">The limb, condition or cohort that it belongs to.</param>
/// <param name="Weights">Its synergies, on the scale that is being compared.</param>
internal sealed record Subject(string Name, string Group, SynergyWeights Weights)
{
    /// <summary>The synergies' names.</summary>
    public IReadOnlyList<string> SynergyNames { get; init; } = SynergySet.NumberedNames(Weights.Rank);

    /// <summary>The mixing matrix for drives of unit variance: the synergies, then the minor components.</summary>
    public double[][]? Mixing { get; init; }

    public Recording? Envelopes { get; init; }

    public Recording? Drives { get; init; }

    public double[][] Columns => Mixing ?? Weights.Columns;
}
