namespace LimbSim.Validation;

/// <summary>A method's mean angle from the true weights.</summary>
internal sealed record MethodError(string Method, double AngleDeg);

/// <summary>
/// The user's analysis, run blind on replicates of a twin. Synergies are in the order of the user's own.
/// </summary>
internal sealed class TwinTrials
{
    private const int MostRivalReplicates = 10;

    // Half the record must hold the longest piece after the lead-in, with a little to spare.
    private const double LeadsBeforePiece = 1.1;

    private static readonly string[] RivalNames = ["nmf", "nmf-gamma", "infomax", "pulse"];

    private readonly Scenario twin;
    private readonly AnalysisPlan plan;
    private readonly IExtractionMethod method;
    private readonly SynergyWeights truth;
    private readonly IReadOnlyList<double> scales;

    /// <summary>Any <paramref name="rivals"/> are tried beside the user's method, on the first replicates.</summary>
    public TwinTrials(StoredResult result, Scenario twin, int replicates, Job job, params IExtractionMethod[] rivals)
    {
        this.twin = twin;
        plan = twin.Plan() with { IsForScoresOnly = true, Seed = result.Plan.Seed };
        method = result.OwnMethod ?? plan.Methods[0];
        scales = result.Envelopes.Scales;
        Rule = plan.Rule ?? RankRule.From(plan.Settings with { Rank = "auto" });

        SynergyWeights own = result.Synergies.Weights!;
        double[][] planted = Vectors.Transpose([.. twin.Replay!.Muscles.Select(muscle => muscle.Weights.ToArray())]);
        truth = new(own.Muscles, WeightErrors.Aligned(own.Columns, planted));
        DistanceDeg = ErrorsOf([own]).AnglesDeg[0];

        Findings[] runs = job.Map("Analysing the replicates", replicates, replicate =>
            Analyse(replicate, replicate < MostRivalReplicates ? rivals : [], job)
        );
        Errors = ErrorsOf(runs.Select(run => run.Weights));
        Ranks = [.. runs.Select(run => run.Rank)];
        Methods = CompareMethods(rivals, [.. runs.Take(MostRivalReplicates)]);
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

    public double ExpectedAngleDeg => Errors.AngleDeg.Value;

    public double RankRightChance => ShareRight(Ranks, truth.Rank);

    public static double ShareRight(int[] ranks, int trueRank) => ranks.Average(rank => rank == trueRank ? 1.0 : 0);

    /// <summary>The usual methods other than the result's, with their default settings.</summary>
    public static IExtractionMethod[] RivalsOf(StoredResult result)
    {
        IEnumerable<string> names = RivalNames.Except([result.Method.Name]);
        return [.. names.Select(name => ExtractionMethods.Catalogue.Find(name, "method")(new(), result.Plan.Seed))];
    }

    /// <summary>
    /// A longer twin would only repeat its pieces, so the gain from length is read from shorter ones. Null if the
    /// record is too short to halve.
    /// </summary>
    public RecordLengths? TryHalfRecord(Job job)
    {
        ReplaySettings replay = twin.Replay!;
        double halfS = Math.Max(TwinDraft.LeastDurationS, (twin.DurationS / 2) + replay.LeadS);
        if (replay.Pieces.Max(piece => piece.DurationS) + (LeadsBeforePiece * replay.LeadS) > halfS)
        {
            return null;
        }

        Scenario half = twin with { DurationS = halfS };
        SynergyWeights[] found = job.Map("Trying half the record", Ranks.Length, replicate =>
            Extract(method, Simulate(half, replicate, job), job)
        );
        return RecordLengths.From(ErrorsOf(found).AngleDeg.Value, ExpectedAngleDeg);
    }

    private Findings Analyse(int replicate, IExtractionMethod[] rivals, Job job)
    {
        Envelopes envelopes = Simulate(twin, replicate, job);
        SynergyWeights weights = Extract(method, envelopes, job);
        int rank = Rule.Choose(new RankSearch(method, envelopes, plan.Seed, job.Silent())).Rank;
        return new(weights, rank, [.. rivals.Select(rival => Extract(rival, envelopes, job))]);
    }

    private MethodError[] CompareMethods(IExtractionMethod[] rivals, Findings[] runs)
    {
        List<MethodError> errors = [new(method.Name, Errors.AnglesDeg.Take(runs.Length).Average())];
        foreach ((int index, IExtractionMethod rival) in rivals.Index())
        {
            errors.Add(new(rival.Name, ErrorsOf(runs.Select(run => run.OfRivals[index])).AngleDeg.Value));
        }

        return [.. errors];
    }

    private WeightErrors ErrorsOf(IEnumerable<SynergyWeights> found) => new(truth, found, scales);

    private Envelopes Simulate(Scenario scenario, int replicate, Job job)
    {
        Dataset dataset = Simulator.Run(scenario with { Seed = scenario.Seed + replicate }, job.Silent());
        return Analyzer.Condition([dataset.Recording], plan, job.Silent());
    }

    /// <summary>A muscle that was silent in this replicate was left out, and has no weight.</summary>
    private SynergyWeights Extract(IExtractionMethod extractor, Envelopes envelopes, Job job)
    {
        SynergyWeights found = extractor.Extract(envelopes, truth.Rank, job.Cancellation).Synergies.Weights!;
        int[] inFound = [.. truth.Muscles.Select(muscle => NameMatch.IndexOf(muscle, found.Muscles))];
        return new(truth.Muscles, [.. found.Columns.Select(OnEveryMuscle)]);

        double[] OnEveryMuscle(double[] column) => [.. inFound.Select(muscle => muscle >= 0 ? column[muscle] : 0)];
    }

    /// <summary>What was found in one replicate.</summary>
    private sealed record Findings(SynergyWeights Weights, int Rank, SynergyWeights[] OfRivals);
}
