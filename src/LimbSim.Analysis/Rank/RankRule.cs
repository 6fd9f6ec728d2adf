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
    public static RankRule LinearFit { get; } =
        new("linear-fit", LinearFitRule.Description, LinearFitRule.Choose) { ReadsOnlyTheFit = true };

    /// <summary>
    /// The first rank that accounts for 90% of the uncentred variance overall, and 75% in each muscle.
    /// </summary>
    public static RankRule Vaf { get; } = new("vaf", VafRule.Description, VafRule.Choose) { ReadsOnlyTheFit = true };

    /// <summary>The number of components that each project more than one muscle's share of the variance.</summary>
    public static RankRule VarianceShare { get; } =
        new("variance-share", VarianceShareRule.Description, VarianceShareRule.Choose);

    /// <summary>
    /// The first rank at which cross-validated R² rises at less than 75% of its slope for shuffled data: the rule of
    /// Cheung et al. (2009).
    /// </summary>
    public static RankRule Cusp { get; } = new("cusp", CuspRule.Description, CuspRule.Choose);

    /// <summary>The number of eigenvalues of the correlation matrix above 1.</summary>
    public static RankRule Eigenvalue { get; } = EigenvalueAbove(EigenvalueRule.DefaultLeast);

    /// <summary>The number of eigenvalues of the correlation matrix above chance: Horn's parallel analysis.</summary>
    public static RankRule Parallel { get; } = new("parallel", ParallelRule.Description, ParallelRule.Choose);

    /// <summary>The number of independent combinations of muscles whose activity outlasts the noise.</summary>
    public static RankRule Persistence { get; } =
        new("persistence", PersistenceRule.Description, PersistenceRule.Choose);

    /// <summary>The number of factors that the muscles share, whatever each has to itself.</summary>
    public static RankRule SharedFactors { get; } =
        new("shared-factors", SharedFactorsRule.Description, SharedFactorsRule.Choose);

    /// <summary>
    /// The rank past which hidden muscles, in trials that were held out, are predicted no better. It suits any model,
    /// and is the recommended rule for time-varying synergies.
    /// </summary>
    public static RankRule HeldOut { get; } =
        new("held-out", HeldOutRule.Description, HeldOutRule.Choose) { ReadsOnlyTheFit = true };

    /// <summary>The rule that we recommend, which may change as the rules are measured.</summary>
    public static RankRule Auto => SharedFactors;

    /// <summary>The rule's name.</summary>
    public string Name { get; }

    internal static Catalogue<RankRule> Catalogue { get; } = NewCatalogue();

    internal string Description { get; }

    /// <summary>
    /// Whether it looks at nothing but the method's fit at each rank, and so suits a model of any shape. The other
    /// rules count combinations of muscles.
    /// </summary>
    internal bool ReadsOnlyTheFit { get; private init; }

    /// <summary>
    /// For a rule with settings of its own: the rule as they make it, or null if they leave it as it is.
    /// </summary>
    private Func<AnalysisSettings, RankRule?>? Configure { get; init; }

    /// <summary>
    /// Chooses a rank for a method on some envelopes. The seed fixes the draws of the rules that make any.
    /// </summary>
    public RankChoice Choose(
        IExtractionMethod method,
        Envelopes envelopes,
        long seed = 1,
        CancellationToken cancellationToken = default
    )
    {
        var search = new RankSearch(method, envelopes, seed, Job.InScope(cancellationToken));

        // A caller who names a rule for temporal PCA gets that rule, though the command would put another in its place.
        return ModelShape.Of(method).CanPredict ? search.ChooseBy(this) : Choose(search);
    }

    internal static RankRule From(AnalysisSettings settings)
    {
        RankRule named = Catalogue.Find(settings.Rank!, "analysis.rank");
        return named.Configure?.Invoke(settings) ?? named;
    }

    internal RankChoice Choose(RankSearch search)
    {
        int rank = choose(search);
        return new(rank, search.Substitute ?? this, search.Tried, search.Warnings)
        {
            HeldOutR2 = search.HeldOutR2,
            Range = search.Range,
        };
    }

    private static Catalogue<RankRule> NewCatalogue()
    {
        RankRule[] rules =
        [
            SharedFactors,
            Persistence,
            LinearFit,
            Vaf,
            Cusp,
            Eigenvalue,
            Parallel,
            VarianceShare,
            HeldOut,
        ];
        var entries = rules.Select(rule => (rule.Name, rule.Description, rule));
        return new("rank rule", [("auto", "the recommended rule: " + Auto.Name, Auto), .. entries]);
    }

    private static RankRule EigenvalueAbove(double least) =>
        new("eigenvalue", EigenvalueRule.Description(least), search => EigenvalueRule.Choose(search, least))
        {
            Configure = settings => settings.LeastEigenvalue is { } given ? EigenvalueAbove(given) : null,
        };
}
