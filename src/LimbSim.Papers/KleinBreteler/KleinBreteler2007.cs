namespace LimbSim.Papers;

/// <summary>The paper's claims, on nine simulated subjects.</summary>
internal static class KleinBreteler2007
{
    private const int SubjectCount = 9;

    public static PaperSection[] Reproduce(long seed, Job job)
    {
        Subject[] subjects = job.OverSeeds(
            "Spelling",
            [Scenario.BuiltIn("fingerspelling")],
            seed,
            SubjectCount,
            (scenario, each) => Run(scenario with { Seed = each }, job)
        )[0];
        SpellingResult[] results = [.. subjects.Select(subject => subject.Result)];
        return [Recovery(subjects, results), Components(results), Practice(results)];
    }

    private static Subject Run(Scenario scenario, Job job)
    {
        Experiment experiment = Experiment.ForScores(scenario, job);
        var result = new SpellingResult(experiment.Estimates[0].Analysis.Envelopes, scenario.Plan().Recipe);
        double[] trueTimes = [.. experiment.Dataset.Truth.Patterns!.Waveforms[0].Select(BurstTime.Of)];
        double[] summedTimes =
        [
            .. result
                .Synchronous.Reconstruction()
                .Select(fit =>
                    BurstTime.Of([
                        .. Vectors.Transpose([.. fit.Chunk(result.Points)]).Select(point => Stats.Mean(point)),
                    ])
                ),
        ];
        FingerspellingSettings task = scenario.Fingerspelling!;
        var schedule = new SpellingSchedule(task, scenario.Seed);
        Trial[] fumbled =
        [
            .. schedule.Words.Where(word =>
                schedule.Moves.Exists(move => move.IsFumbled && move.StartS >= word.StartS && move.StartS < word.EndS)
            ),
        ];
        return new(
            result,
            experiment.Estimates[0].Score,
            experiment.Estimates[1].Score,
            BurstTime.Agreement(trueTimes, summedTimes),
            result.GainSteps is [var only] ? 100 * Math.Abs((only.Factor / task.GainStep) - 1) : 100,
            100.0 * fumbled.Count(result.KeptTrials.Contains) / fumbled.Length
        );
    }

    private static PaperSection Recovery(Subject[] subjects, SpellingResult[] results) =>
        new(
            "Temporal against synchronous components",
            [
                Invariant(
                    $"Each of {SubjectCount} seeds of the fingerspelling scenario is a subject, analysed blind by the paper's recipe at the true rank of 2. The order of bursts scores 1 if every pair of muscles is in the planted order, and 0 for no order."
                ),
                "One synchronous component cannot hold an order, since its muscles share a time course. Several together can, as their sum may peak at another time in each muscle, so that is tested too.",
            ],
            [
                Claim.Judged(
                    "Temporal PCA finds the order of the bursts",
                    ClaimKind.Method,
                    "assumed",
                    Spread.Of(subjects, subject => subject.Temporal.BurstOrder),
                    "F2",
                    least: 0.9
                ),
                Claim.Judged(
                    "It finds their times: mean error, as a share of the transition",
                    ClaimKind.OurCheck,
                    "",
                    Spread.Of(subjects, subject => subject.Temporal.BurstTimeErrorPercent),
                    "F1",
                    "%",
                    most: 3
                ),
                Claim.Judged(
                    "It finds the two synergies' subspace: largest principal angle",
                    ClaimKind.OurCheck,
                    "",
                    Spread.Of(subjects, subject => subject.Temporal.PatternAngleDeg),
                    "F1",
                    "°",
                    most: 25
                ) with
                {
                    Note =
                        $"Synchronous PCA, given the best time courses: {Spread.Of(subjects, subject => subject.Synchronous.PatternAngleDeg).Text("F1", "°")}.",
                },
                Claim.Judged(
                    "No synchronous component shows the order",
                    ClaimKind.Method,
                    "fails to",
                    Spread.Of(subjects, subject => subject.Synchronous.BurstOrder),
                    "F2",
                    most: 0.5
                ) with
                {
                    Note = "Zero by construction.",
                },
                Claim.Judged(
                    "Nor do the first three, summed and averaged over transitions",
                    ClaimKind.OurCheck,
                    "",
                    Spread.Of(subjects, subject => subject.SummedOrder),
                    "F2",
                    most: 0.5
                ) with
                {
                    Note =
                        "A high score means that the order survives in the components together, though no one of them shows it.",
                },
                Claim.Judged(
                    "The first synchronous component has no fixed waveform: its mean r between transitions",
                    ClaimKind.PlantedStructure,
                    "varies",
                    Spread.Of(results, result => result.Likeness(0)),
                    "F2",
                    most: 0.5
                ),
                Claim.Judged(
                    "Three synchronous components hold most of the variance",
                    ClaimKind.PlantedStructure,
                    "over 80%",
                    Spread.Of(results, result => 100 * result.SynchronousR2),
                    "F0",
                    "%",
                    least: 80
                ),
                Claim.Judged(
                    "Static trials measure a sudden change of gain: error in its factor",
                    ClaimKind.Method,
                    "assumed",
                    Spread.Of(subjects, subject => subject.GainErrorPercent),
                    "F1",
                    "%",
                    most: 10
                ),
                Claim.Judged(
                    "Keeping the best 5 of 7 trials removes errors: fumbled trials kept",
                    ClaimKind.Method,
                    "assumed",
                    Spread.Of(subjects, subject => subject.FumblesKeptPercent),
                    "F0",
                    "%",
                    most: 5
                ) with
                {
                    Note = "Our fumbles all change the joint speed. A wrong letter at the usual speed would pass.",
                },
            ],
            [SpellingExhibits.Main(results), SpellingExhibits.Synchronous(results[0])]
        );

    private static PaperSection Components(SpellingResult[] results) =>
        new(
            "The first two components",
            [
                "The scenario's sizes were chosen to resemble the paper's, so agreement here shows that the recipe returns what was planted, and says nothing new of hands.",
            ],
            [
                Planted(
                    "PC1's share of the variance",
                    "37 ± 8%",
                    Spread.Of(results, result => 100 * result.Axes.Shares[0]),
                    "%",
                    29,
                    45
                ),
                Planted(
                    "PC2's share",
                    "21 ± 7%",
                    Spread.Of(results, result => 100 * result.Axes.Shares[1]),
                    "%",
                    14,
                    28
                ),
                Planted(
                    "The first four components' share",
                    "77 ± 2%",
                    Spread.Of(results, result => 100 * result.Axes.Shares.Take(4).Sum()),
                    "%",
                    70,
                    85
                ),
                Planted(
                    "Nearly every transition uses PCa with one sign: positive coefficients of 27",
                    "23 to 27",
                    Spread.Of(results, result => result.Axes.PositiveCount(result.Regrouped[0])),
                    "",
                    23,
                    27
                ),
                Planted(
                    "PCb is used with either sign",
                    "6 to 18",
                    Spread.Of(results, result => result.Axes.PositiveCount(result.Regrouped[1])),
                    "",
                    6,
                    18
                ),
                Claim.Judged(
                    "Sines fit the subjects' mean PCa: R², over muscles",
                    ClaimKind.PlantedStructure,
                    "good but for ED",
                    Spread.Of(SpellingExhibits.MeanMain(results), waveform => SineFit.Of(waveform).R2),
                    "F2",
                    least: 0.8
                ) with
                {
                    Note = "The planted bursts are raised cosines on a flat level, and no sines.",
                },
                Claim.NotTestable(
                    "The sequence comes from a pattern generator in the cortex",
                    "suggested",
                    "The source has no nervous system."
                ),
            ],
            [SpellingExhibits.Coefficients(results), SpellingExhibits.SineCorrelations(results)]
        );

    private static PaperSection Practice(SpellingResult[] results)
    {
        double[][] lengthsMs = Vectors.Transpose([
            .. results.Select(result => result.Blocks.Select(block => block.TransitionMs).ToArray()),
        ]);
        double[][] shares = Vectors.Transpose([
            .. results.Select(result =>
                result.ByBlock.Select(axes => axes.Shares[0] / result.ByBlock[^1].Shares[0]).ToArray()
            ),
        ]);
        return new(
            "Practice",
            [
                "With practice the planted transitions shorten, and the bursts that belong to no synergy shrink. Blocks are compared by Scheffé's test, with each subject's share of variance divided by that in the last block.",
            ],
            [
                Planted("A transition's length in block 1", "about 850 ms", new(lengthsMs[0]), " ms", 800, 900),
                Planted(
                    "And in blocks 4 to 7",
                    "about 650 ms",
                    Spread.Of(results, result => result.Blocks.Skip(3).Average(block => block.TransitionMs)),
                    " ms",
                    600,
                    700
                ),
                Claim.Judged(
                    "Block 1 is slower than each of those: the largest p",
                    ClaimKind.PlantedStructure,
                    "below 0.05",
                    new([Enumerable.Range(3, 4).Max(block => new Anova(lengthsMs).Scheffe(0, block).P)]),
                    "F3",
                    most: TestResult.Level
                ),
                Planted(
                    "PC1's share rises from block 1 to block 6",
                    "7 points",
                    Spread.Of(results, result => 100 * (result.ByBlock[5].Shares[0] - result.ByBlock[0].Shares[0])),
                    " points",
                    3,
                    11
                ),
                Claim.Judged(
                    "That rise is significant: p",
                    ClaimKind.PlantedStructure,
                    "below 0.05",
                    new([new Anova(shares).Scheffe(0, 5).P]),
                    "F3",
                    most: TestResult.Level
                ),
                Claim.NotTestable(
                    "Peak EMG does not grow with speed",
                    "no change",
                    "With no hand to move, nothing ties the EMG's size to the speed."
                ),
            ],
            [SpellingExhibits.Practice(results)]
        );
    }

    private static Claim Planted(
        string text,
        string published,
        Spread values,
        string unit,
        double least,
        double most
    ) => Claim.Judged(text, ClaimKind.PlantedStructure, published, values, "F0", unit, least, most);

    private sealed record Subject(
        SpellingResult Result,
        Score Temporal,
        Score Synchronous,
        double? SummedOrder,
        double GainErrorPercent,
        double FumblesKeptPercent
    );
}
