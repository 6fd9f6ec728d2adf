namespace LimbSim.Validation;

/// <summary>The user's analysis, run blind on replicates of a twin.</summary>
internal sealed class TwinTrials
{
    private const int MostRivalReplicates = 10;

    private static readonly string[] Rivals = ["nmf", "nmf-gamma", "infomax", "pulse"];

    private readonly Scenario twin;
    private readonly AnalysisPlan plan;
    private readonly SynergyWeights truth;
    private readonly IReadOnlyList<double> scales;

    /// <summary>The synergies are put in the order of the user's own.</summary>
    public TwinTrials(StoredResult result, Scenario twin, int replicates, Job job)
    {
        (this.twin, plan, scales) = (
            twin,
            twin.Plan() with
            {
                IsForScoresOnly = true,
                Seed = result.Plan.Seed,
            },
            result.Envelopes.Scales
        );
        SynergyWeights own = result.Synergies.Weights!,
            planted =
                new(
                    own.Muscles,
                    Vectors.Transpose([.. twin.Replay!.Muscles.Select(muscle => muscle.Weights.ToArray())])
                );
        truth = new(own.Muscles, WeightErrors.Aligned(own.Columns, planted));
        DistanceDeg = ErrorsOf([own]).AnglesDeg[0];
        Rule = plan.Rule ?? RankRule.From(plan.Settings with { Rank = "auto" });
        (SynergyWeights Weights, int Rank)[] runs = job.Map("Analysing the replicates", replicates, replicate =>
        {
            Envelopes envelopes = Replicate(twin, replicate, job);
            return (
                Extract(plan.Methods[0], envelopes, job),
                Rule.Choose(new(plan.Methods[0], envelopes, plan.Seed, job.Silent())).Rank
            );
        });
        (Errors, Ranks) = (ErrorsOf(runs.Select(run => run.Weights)), [.. runs.Select(run => run.Rank)]);
    }

    /// <summary>Of each replicate's weights, at the user's rank.</summary>
    public WeightErrors Errors { get; }

    /// <summary>The user's rule, or <c>auto</c> if the rank was given.</summary>
    public RankRule Rule { get; }

    public int[] Ranks { get; }

    /// <summary>The mean angle between the user's weights and the twin's.</summary>
    public double DistanceDeg { get; }

    public double ExpectedAngleDeg => Errors.AnglesDeg.Average();

    public double RankChance => Ranks.Average(rank => rank == truth.Rank ? 1.0 : 0);

    /// <summary>Each method's mean angle on the first replicates, the user's first.</summary>
    public (string Method, double AngleDeg)[] Methods(Job job)
    {
        IExtractionMethod[] rivals =
        [
            .. Rivals
                .Except([plan.Methods[0].Name])
                .Select(name => ExtractionMethods.Catalogue.Find(name, "method")(new(), plan.Seed)),
        ];
        SynergyWeights[][] found = job.Map(
            "Trying other methods",
            Math.Min(Ranks.Length, MostRivalReplicates),
            replicate =>
                Replicate(twin, replicate, job) is var envelopes
                    ? Array.ConvertAll(rivals, method => Extract(method, envelopes, job))
                    : []
        );
        return
        [
            (plan.Methods[0].Name, Errors.AnglesDeg.Take(found.Length).Average()),
            .. rivals.Select((method, i) => (method.Name, ErrorsOf(found.Select(each => each[i])).AnglesDeg.Average())),
        ];
    }

    /// <summary>
    /// A longer twin would only repeat its pieces, so the gain is read from shorter ones: the squared error is a bias, plus a variance
    /// that falls in proportion to the length. Null if the record is too short to halve.
    /// </summary>
    public (double HalfDeg, double FourfoldDeg)? Lengths(Job job)
    {
        ReplaySettings replay = twin.Replay!;
        Scenario half = twin with { DurationS = Math.Max(0.1, (twin.DurationS / 2) + replay.LeadS) };
        if (replay.Pieces.Max(piece => piece.DurationS) + (1.1 * replay.LeadS) > half.DurationS)
        {
            return null;
        }

        double halfDeg = ErrorsOf(
            job.Map("Trying half the record", Ranks.Length, replicate =>
                Extract(plan.Methods[0], Replicate(half, replicate, job), job)
            )
        )
            .AnglesDeg.Average();
        double whole = ExpectedAngleDeg * ExpectedAngleDeg,
            variance = Math.Clamp((halfDeg * halfDeg) - whole, 0, whole);
        return (halfDeg, Math.Sqrt(whole - (0.75 * variance)));
    }

    private WeightErrors ErrorsOf(IEnumerable<SynergyWeights> found) => new(truth, found, scales);

    private Envelopes Replicate(Scenario scenario, int replicate, Job job) =>
        Analyzer.Condition(
            [Simulator.Run(scenario with { Seed = scenario.Seed + replicate }, job.Silent()).Recording],
            plan,
            job.Silent()
        );

    /// <summary>A muscle that was silent in this replicate was left out, and has no weight.</summary>
    private SynergyWeights Extract(IExtractionMethod method, Envelopes envelopes, Job job)
    {
        SynergyWeights found = method.Extract(envelopes, truth.Rank, job.Cancellation).Synergies.Weights!;
        return new(
            truth.Muscles,
            [
                .. found.Columns.Select(column =>
                    truth
                        .Muscles.Select(muscle =>
                            NameMatch.IndexOf(muscle, found.Muscles) is >= 0 and var at ? column[at] : 0
                        )
                        .ToArray()
                ),
            ]
        );
    }
}
