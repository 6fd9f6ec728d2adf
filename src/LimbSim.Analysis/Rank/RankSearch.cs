namespace LimbSim.Analysis;

/// <summary>What a rank rule may look at. Each rank is fitted once, when it is first asked for.</summary>
internal sealed class RankSearch(IExtractionMethod method, Envelopes envelopes, long seed, Job job)
{
    private SortedDictionary<int, FitQuality> fits = [];
    private Lazy<Components?> nested = new(() => (method as INestedMethod)?.Decompose(envelopes, job.Cancellation));

    public IExtractionMethod Method => method;

    public Envelopes Envelopes => envelopes;

    /// <summary>The seed of a rule's own random draws.</summary>
    public long Seed => seed;

    public Job Job => job;

    public int MostRank => ModelShape.Synchronous.MostRank(envelopes);

    /// <summary>The one decomposition behind every rank, if the method has one.</summary>
    public Components? Nested => nested.Value;

    public IReadOnlyList<FitQuality> Tried => [.. fits.Values];

    public List<string> Warnings { get; } = [];

    /// <summary>
    /// The rule that chose in place of one with no footing in these data, so that reports credit the right one.
    /// </summary>
    public RankRule? Substitute { get; set; }

    /// <summary>The ranks that the data leave open, if the rule can tell.</summary>
    public (int Least, int Most)? Range { get; set; }

    /// <summary>The cusp rule's curves, from rank 1.</summary>
    public List<(double Real, double Chance)> HeldOutR2 { get; } = [];

    /// <summary>A search for another rule, which shares this one's fits and nothing that a rule noted.</summary>
    public RankSearch Afresh() => new(method, envelopes, seed, job) { fits = fits, nested = nested };

    /// <summary>
    /// The search on which rules count groups of muscles. That is this one, unless its method needs whole trials or has
    /// signed channels, which those rules cannot give or use. NMF of the muscles then stands in.
    /// </summary>
    public RankSearch OfMuscleGroups()
    {
        ModelShape shape = ModelShape.Of(method);
        Envelopes muscles = envelopes.WithoutSigned();
        bool standsAlone = shape.IsSynchronous && muscles == envelopes;
        return standsAlone ? this : new(new Nmf { Seed = seed }, muscles, seed, job);
    }

    /// <summary>Applies a rule, or another if it does not suit the shape of the method's model.</summary>
    public RankChoice ChooseBy(RankRule rule)
    {
        ModelShape shape = ModelShape.Of(method);
        shape.CheckForRule(envelopes, method.Name);
        if (rule.ReadsOnlyTheFit)
        {
            return rule.Choose(this);
        }

        if (shape.GroupsMuscles)
        {
            RankSearch counting = OfMuscleGroups();
            RankChoice choice = rule.Choose(counting);
            return counting == this ? choice : choice.WithoutFits();
        }

        if (rule == RankRule.Auto && shape.CanPredict && CrossValidation.Suits(envelopes))
        {
            return RankRule.HeldOut.Choose(this);
        }

        _ = DeferTo(
            RankRule.LinearFit,
            $"The {rule.Name} rule counts synchronous synergies, "
                + $"so the linear-fit rule chose the rank for {method.Name}. "
                + "Check it against the fit at each rank, or give --rank a number."
        );
        return RankRule.LinearFit.Choose(this);
    }

    /// <summary>Lets another rule choose, and notes that it did and why.</summary>
    public int DeferTo(RankRule rule, string warning)
    {
        Warnings.Add(warning);
        Substitute = rule;
        return rule.Choose(this).Rank;
    }

    /// <summary>For a rule that has no footing in these data: lets the fit at each rank choose, and says why.</summary>
    public int DeferToFit(string ruleName, string reason)
    {
        // With few muscles linear-fit stops at its ceiling, whatever the data hold.
        bool isLinearFitBlind = LinearFitRule.IsAtCeiling(this) && VafRule.Choose(this) >= LinearFitRule.Ceiling(this);
        RankRule rule = isLinearFitBlind ? RankRule.Vaf : RankRule.LinearFit;
        return DeferTo(
            rule,
            $"The {ruleName} rule could not count the synergies, as {reason}, so the {rule.Name} rule chose the rank. "
                + "Check it against the fit at each rank, or give --rank a number."
        );
    }

    public void Add(FitQuality fit) => fits[fit.Rank] = fit;

    /// <summary>The fits at ranks 1 to <paramref name="rank"/>.</summary>
    public FitQuality[] UpTo(int rank)
    {
        // The highest ranks take longest, so they start first.
        int[] wanted = [.. Enumerable.Range(1, rank).Except(fits.Keys).OrderDescending()];
        if (wanted.Length > 0)
        {
            Components? all = Nested;
            string stage = $"Fitting {method.Name} at each rank";
            foreach (FitQuality fit in job.Map(stage, wanted.Length, i => FitAt(wanted[i], all)))
            {
                Add(fit);
            }
        }

        return [.. fits.Values.Take(rank)];
    }

    private FitQuality FitAt(int rank, Components? all)
    {
        if (all is not null)
        {
            return FitQuality.Of(envelopes.Data.Rows, all.Leading(rank));
        }

        IExtractionMethod quickest = (method as IRoughMethod)?.Rough() ?? method;
        return quickest.Extract(envelopes, rank, job.Cancellation).Fit;
    }
}
