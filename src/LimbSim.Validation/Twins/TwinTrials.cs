namespace LimbSim.Validation;

/// <summary>A method's mean angle from the true weights.</summary>
internal sealed record MethodError(string Method, double AngleDeg);

/// <summary>
/// The user's analysis, run blind on replicates of a twin. Synergies are in the order of the user's own.
/// </summary>
internal sealed class TwinTrials
{
    public const int MostRivalReplicates = 10;

    // Each costs two fits, so a large twin halves only some of its replicates.
    private const int MostHalvedReplicates = 20;

    private static readonly string[] RivalNames = ["nmf", "nmf-gamma", "infomax", "pulse"];

    private readonly TwinReplicates replicates;

    /// <summary>Any <paramref name="rivals"/> are tried beside the user's method, on the first replicates.</summary>
    public TwinTrials(StoredResult result, Scenario twin, int count, Job job, params IExtractionMethod[] rivals)
    {
        replicates = new(result, twin);
        Rule = replicates.Plan.Rule ?? RankRule.From(replicates.Plan.Settings with { Rank = "auto" });
        DistanceDeg = replicates.ErrorsOf([result.Synergies.Weights!]).AnglesDeg[0];

        Findings[] runs = job.Map("Analysing the replicates", count, replicate =>
            Analyse(replicate, replicate < MostRivalReplicates ? rivals : [], job)
        );
        Errors = replicates.ErrorsOf(runs.Select(run => run.Weights));
        Ranks = [.. runs.Select(run => run.Rank)];
        Methods = CompareMethods(rivals, [.. runs.Take(MostRivalReplicates)]);

        HalvesFit[] halved = [.. runs.Select(run => run.OfHalves).OfType<HalvesFit>()];
        if (halved.Length > 0 && replicates.FitHalves(result.Envelopes, result.Synergies.Weights!, job) is { } real)
        {
            Halves = HalvesCheck.From(real.AngleDeg, [.. halved.Select(halves => halves.AngleDeg)]);

            // A longer twin would only repeat its pieces, so the gain from length is read from its halves.
            double halfDeg = replicates.ErrorsOf(halved.SelectMany(halves => halves.Weights)).AngleDeg.Value;
            Lengths = RecordLengths.From(halfDeg, ExpectedAngleDeg);
        }
    }

    /// <summary>Of each replicate's weights, at the user's rank.</summary>
    public WeightErrors Errors { get; }

    /// <summary>The user's rule, or <c>auto</c> if the rank was given.</summary>
    public RankRule Rule { get; }

    /// <summary>The rule's choice in each replicate.</summary>
    public int[] Ranks { get; }

    /// <summary>The user's method and then its rivals, all on the same replicates.</summary>
    public MethodError[] Methods { get; }

    /// <summary>The mean angle between the user's weights and the twin's.</summary>
    public double DistanceDeg { get; }

    /// <summary>Null if the record cannot be halved.</summary>
    public HalvesCheck? Halves { get; }

    /// <summary>Likewise.</summary>
    public RecordLengths? Lengths { get; }

    public double ExpectedAngleDeg => Errors.AngleDeg.Value;

    public double RankRightChance => ShareRight(Ranks, replicates.Truth.Rank);

    public static double ShareRight(int[] ranks, int trueRank) => ranks.Average(rank => rank == trueRank ? 1.0 : 0);

    /// <summary>The usual methods other than the result's, with their default settings.</summary>
    public static IExtractionMethod[] RivalsOf(StoredResult result)
    {
        IEnumerable<string> names = RivalNames.Except([result.Method.Name]);
        return [.. names.Select(name => ExtractionMethods.Catalogue.Find(name, "method")(new(), result.Plan.Seed))];
    }

    private Findings Analyse(int replicate, IExtractionMethod[] rivals, Job job)
    {
        Envelopes envelopes = replicates.Simulate(replicate, job);
        SynergyWeights weights = replicates.Extract(replicates.Method, envelopes, job);
        int rank = Rule.Choose(new RankSearch(replicates.Method, envelopes, replicates.Plan.Seed, job.Silent())).Rank;
        HalvesFit? ofHalves = replicate < MostHalvedReplicates ? replicates.FitHalves(envelopes, weights, job) : null;
        return new(weights, rank, ofHalves, [.. rivals.Select(rival => replicates.Extract(rival, envelopes, job))]);
    }

    private MethodError[] CompareMethods(IExtractionMethod[] rivals, Findings[] runs)
    {
        List<MethodError> errors = [new(replicates.Method.Name, Errors.AnglesDeg.Take(runs.Length).Average())];
        foreach ((int index, IExtractionMethod rival) in rivals.Index())
        {
            errors.Add(new(rival.Name, replicates.ErrorsOf(runs.Select(run => run.OfRivals[index])).AngleDeg.Value));
        }

        return [.. errors];
    }

    /// <summary>What was found in one replicate.</summary>
    private sealed record Findings(SynergyWeights Weights, int Rank, HalvesFit? OfHalves, SynergyWeights[] OfRivals);
}
