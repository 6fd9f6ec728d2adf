namespace LimbSim.Analysis;

/// <summary>A rank, and how it was arrived at.</summary>
public sealed class RankChoice
{
    internal RankChoice(int rank, RankRule? rule, IReadOnlyList<FitQuality> fits, IReadOnlyList<string> warnings)
    {
        Rank = rank;
        Rule = rule;
        Fits = fits;
        Warnings = warnings;
    }

    /// <summary>The number of synergies.</summary>
    public int Rank { get; }

    /// <summary>
    /// The rule that chose it, which is not the one asked for if that one deferred to another; null if it was given.
    /// </summary>
    public RankRule? Rule { get; }

    /// <summary>
    /// The ranks that the data leave open; null for a rule that cannot tell. It is 0 to 0 where the muscles show no
    /// grouping, and <see cref="Rank"/> is then 1 only so that something can be fitted.
    /// </summary>
    public (int Least, int Most)? Range { get; internal init; }

    /// <summary>The fit at each rank that the rule tried, lowest first.</summary>
    public IReadOnlyList<FitQuality> Fits { get; }

    /// <summary>
    /// If the cusp rule chose, its cross-validated R² at each rank from 1, for the data and for them shuffled.
    /// </summary>
    internal IReadOnlyList<(double Real, double Chance)> HeldOutR2 { get; init; } = [];

    /// <summary>Reasons to doubt the choice.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>For a choice that was made on another method's fits.</summary>
    internal RankChoice WithoutFits() => new(Rank, Rule, [], Warnings) { Range = Range };
}
