namespace LimbSim.Analysis;

/// <summary>How far a synergy can be trusted, from the record alone.</summary>
internal enum Trust
{
    /// <summary>It is alike in both halves, and predicts its muscles from one another.</summary>
    Trusted,

    /// <summary>It differs between the halves.</summary>
    Unstable,

    /// <summary>It is alike in both halves, but its muscles say little of one another.</summary>
    Weak,

    /// <summary>It is one muscle's own activity, and groups nothing.</summary>
    OneMuscle,

    /// <summary>The record could not be halved.</summary>
    Untested,
}

/// <summary>One synergy's steadiness. A measure that could not be taken is null.</summary>
/// <param name="Name">The synergy's.</param>
/// <param name="HalvesAngleDeg">Between its counterparts in the two halves, as factorised.</param>
/// <param name="HeldOutR2">Of its muscles, each predicted from the others by the other half's fit.</param>
/// <param name="LoneMuscle">The muscle that it is, if it is one alone.</param>
internal sealed record SynergyStability(string Name, double? HalvesAngleDeg, double? HeldOutR2, string? LoneMuscle)
{
    public const double MostTrustedAngleDeg = 15;
    public const double LeastTrustedR2 = 0.3;

    public Trust Trust =>
        this switch
        {
            { LoneMuscle: not null } => Trust.OneMuscle,
            { HalvesAngleDeg: null } => Trust.Untested,
            { HalvesAngleDeg: > MostTrustedAngleDeg } => Trust.Unstable,
            { HeldOutR2: < LeastTrustedR2 } => Trust.Weak,
            _ => Trust.Trusted,
        };
}
