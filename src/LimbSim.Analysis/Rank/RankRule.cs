namespace LimbSim.Analysis;

/// <summary>A way to choose the number of synergies from the data.</summary>
public sealed class RankRule
{
    private readonly Func<RankSearch, int> choose;

    private RankRule(string name, string description, Func<RankSearch, int> choose)
    {
        Name = name;
        Description = description;
        this.choose = choose;
    }

    /// <summary>The first rank from which R² rises along a straight line: the rule of musclesyneRgies.</summary>
    public static RankRule LinearFit { get; } = new("linear-fit", LinearFitRule.Description, LinearFitRule.Choose);

    /// <summary>The first rank that accounts for 90% of the uncentred variance overall, and 75% in each muscle.</summary>
    public static RankRule Vaf { get; } = new("vaf", VafRule.Description, VafRule.Choose);

    /// <summary>The number of components that each project more than one muscle's share of the variance.</summary>
    public static RankRule VarianceShare { get; } = new("variance-share", VarianceShareRule.Description, VarianceShareRule.Choose);

    /// <summary>The rule that we recommend, which may change as the rules are measured.</summary>
    public static RankRule Auto => LinearFit;

    /// <summary>The rule's name.</summary>
    public string Name { get; }

    internal static Catalogue<RankRule> Catalogue { get; } = new(
        "rank rule", [("auto", "the recommended rule: " + Auto.Name, Auto), .. new[] { LinearFit, Vaf, VarianceShare }.Select(rule => (rule.Name, rule.Description, rule))]);

    internal string Description { get; }

    /// <summary>Chooses a rank for a method on some envelopes.</summary>
    public RankChoice Choose(IExtractionMethod method, Envelopes envelopes, CancellationToken cancellationToken = default) =>
        Choose(new(method, envelopes, new(null, cancellationToken)));

    internal RankChoice Choose(RankSearch search) => new(choose(search), this, search.Tried, search.Warnings);
}
