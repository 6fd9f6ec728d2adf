namespace LimbSim.Papers;

/// <summary>Cheung et al. (2009), PNAS 106:19563-19568, against known truth.</summary>
internal static class Cheung2009
{
    private const int Seeds = 10,
        ControlSeeds = 3,
        Rank = 5,
        Specific = 2;

    public static PaperSection[] Reproduce(long seed, Job job)
    {
        Scenario stroke = Scenario.BuiltIn("stroke");
        Scenario Affected(StrokeSettings changes) => stroke with { Stroke = changes };
        ArmRun[][] arms = job.OverSeeds(
            "Cheung: simulating arms",
            [
                Scenario.BuiltIn("reaching"),
                Affected(new()),
                Affected(new() { Specific = Specific }),
                Affected(new() { Merged = 1, Split = 1 }),
            ],
            seed,
            Seeds,
            (scenario, each) => ArmRun.Of(scenario with { Seed = each }, job)
        );
        Func<ArmRun, string, Subject> recorded = (arm, name) => arm.AsRecorded(name),
            blind = (arm, name) => arm.AsInPaper(name, isBlind: true);
        (int Arm, Func<ArmRun, string, Subject> Seen)[] conditions =
        [
            (1, recorded),
            (1, blind),
            (2, recorded),
            (2, blind),
            (2, (arm, name) => arm.AsInPaper(name, isBlind: false)),
        ];
        Comparison[][] compared = job.OverSeeds("Cheung: comparing arms", conditions, seed, Seeds, (condition, each) =>
            Comparison.Of(
                [
                    condition.Seen(arms[0][each - seed], "unaffected"),
                    condition.Seen(arms[condition.Arm][each - seed], "affected"),
                ],
                new(new Infomax { Seed = each }),
                job.Silent()
            )
        );
        return
        [
            Preservation(arms, compared[0], compared[1]),
            Change(arms, compared[2], compared[3], compared[4], seed),
            Control(seed, job),
        ];
    }

    private static Spread Count<T>(IEnumerable<T> seeds, Func<T, bool> isRight) => new([seeds.Count(isRight)]);

    private static string Shared(Comparison[] comparisons) =>
        $"Number found shared: {Spread.Of(comparisons, each => each.Shared!.Shared.Length).Text("F1")}.";

    /// <summary>The paper's whole procedure has no target here: we publish how often it is right.</summary>
    private static Claim Blind(string text, Comparison[] comparisons, int shared) =>
        Claim.Judged(
            text,
            ClaimKind.Method,
            "assumed",
            Count(comparisons, each => each.Shared!.Shared.Length == shared),
            "F0",
            least: Seeds - 1
        ) with
        {
            Note = Shared(comparisons),
        };

    private static PaperSection Preservation(ArmRun[][] arms, Comparison[] given, Comparison[] blind)
    {
        (ArmRun unaffected, ArmRun affected) = (arms[0][0], arms[1][0]);
        ArmRun[] all = [.. arms[0], .. arms[1]];
        return new(
            "Preserved synergies, altered drives",
            [
                Invariant(
                    $"The scenarios reaching and stroke, on {Seeds} seeds: a planar arm of 12 muscles and {Rank} synergies does 10 trials of 7 tasks. The affected arm keeps every synergy, and recruits them differently for smaller, slower movements. Blind rows follow the paper: each arm is normalised on its own, and the cusp rule gives the ranks. Rows that are given the true ranks use the recordings' own scale, unless they say otherwise. Our copy of the paper lacks its Fig. 3 and later results, so those are not tested."
                ),
            ],
            [
                Claim.Judged(
                    "The cusp rule finds the number of synergies: right in 20 arms",
                    ClaimKind.Method,
                    "assumed",
                    Count(all, arm => arm.Cusp.Rank == Rank),
                    "F0",
                    least: 18
                ) with
                {
                    Note = $"It gave {Spread.Of(all, arm => arm.Cusp.Rank).Text("F1")}.",
                },
                Claim.Judged(
                    "NMF at the true rank finds the synergies: cosine with the truth",
                    ClaimKind.Method,
                    "assumed",
                    Spread.Of(all, arm => arm.Score.WeightCosine),
                    "F3",
                    least: 0.95
                ),
                Claim.Judged(
                    "Five synergies explain a fair part of the EMG: R²",
                    ClaimKind.PlantedStructure,
                    "75.5% and 75.7% in one patient",
                    Spread.Of(all, arm => 100 * arm.AtTrueRank.Fit.R2),
                    "F0",
                    "%",
                    least: 70
                ),
                Claim.Judged(
                    "The two arms' synergies are alike: scalar product, blind",
                    ClaimKind.PlantedStructure,
                    "strikingly similar",
                    Spread.Of(blind, each => each.Pair.Matches.Average(match => match.Cosine)),
                    "F2",
                    least: 0.85
                ),
                Claim.Judged(
                    "Their subspaces agree: shared dimensions by principal angles, blind",
                    ClaimKind.PlantedStructure,
                    "in 7 of 8 patients",
                    Spread.Of(blind, each => each.Pair.SharedDimension),
                    "F1",
                    least: Rank - 0.5
                ) with
                {
                    Note =
                        $"The noise-derived threshold was {Spread.Of(blind, each => each.Pair.Threshold).Text("F2")}.",
                },
                Claim.Judged(
                    "Given the true ranks, stage II finds all five shared: right in 10 seeds",
                    ClaimKind.OurCheck,
                    "",
                    Count(given, each => each.Shared!.Shared.Length == Rank),
                    "F0",
                    least: Seeds - 1
                ),
                Blind("The whole blind procedure finds exactly five shared: right in 10 seeds", blind, Rank),
                Claim.NotTestable(
                    "The cortex selects synergies that the spinal cord or brainstem specify",
                    "proposed",
                    "A claim about where synergies lie in the nervous system."
                ),
            ],
            [
                CheungFinding.Cusp(unaffected.Cusp),
                ComparisonExhibits.Weights("weights", given[0].Pair).Redrawing("Fig. 2A and B"),
                ComparisonExhibits.PrincipalCosines("principal-cosines", given[0].Pair).Redrawing("Fig. 2C"),
                new(
                    "drives",
                    "Fig. 4 redrawn: the mean drives in the circle task. Each arm's synergies are numbered by their own variance.",
                    Circle("Unaffected", unaffected),
                    Circle("Affected", affected)
                ),
            ]
        );

        static Panel Circle(string title, ArmRun arm) =>
            CheungFinding.Drives(
                title,
                arm.Envelopes.Episodes.Where(trial => trial.Task == "circle"),
                arm.AtTrueRank.Synergies.Drives!
            );
    }

    private static PaperSection Change(
        ArmRun[][] arms,
        Comparison[] given,
        Comparison[] blind,
        Comparison[] normalized,
        long seed
    )
    {
        PairComparison[] blended =
        [
            .. arms[0]
                .Zip(arms[3], (unaffected, affected) =>
                    new PairComparison(unaffected.AsRecorded("unaffected"), affected.AsRecorded("affected"), seed)
                ),
        ];
        return new(
            "Would it notice a change?",
            [
                Invariant(
                    $"Here {Specific} of the affected arm's {Rank} synergies are its own, and lie well outside the other arm's subspace. In the last two rows, one pair has merged and one synergy has split; that analysis is ours, and not in this paper."
                ),
                "Normalising each arm on its own hides the change. A muscle that has lost its synergy is scaled up until what is left of it fills its range, which distorts the synergies that were preserved. The recordings' own scale avoids that here only because the two simulated arms have the same electrode gains, which two real arms do not.",
            ],
            [
                Claim.Judged(
                    "Given the true ranks, stage II finds the three shared: right in 10 seeds",
                    ClaimKind.OurCheck,
                    "",
                    Count(given, each => each.Shared!.Shared.Length == Rank - Specific),
                    "F0",
                    least: Seeds - 1
                ) with
                {
                    Note = Shared(given),
                },
                Blind("The same, with each arm normalised on its own as in the paper", normalized, Rank - Specific),
                Blind(
                    "The whole blind procedure finds exactly three shared: right in 10 seeds",
                    blind,
                    Rank - Specific
                ),
                Claim.Judged(
                    "Principal angles alone find the three, given the true ranks: right in 10 seeds",
                    ClaimKind.Method,
                    "assumed",
                    Count(given, each => each.Pair.SharedDimension == Rank - Specific),
                    "F0",
                    least: Seeds - 1
                ),
                Claim.Judged(
                    "The one merging is found, given the true ranks: right in 10 seeds",
                    ClaimKind.OurCheck,
                    "",
                    Count(blended, pair => pair.Merged.Length == 1),
                    "F0",
                    least: 8
                ),
                Claim.Judged(
                    "The one splitting is found, given the true ranks: right in 10 seeds",
                    ClaimKind.OurCheck,
                    "",
                    Count(blended, pair => pair.Split.Length == 1),
                    "F0",
                    least: 8
                ),
            ],
            [ComparisonExhibits.Shared("stage-two", given[0].Pair, given[0].Shared!)]
        );
    }

    private static PaperSection Control(long seed, Job job)
    {
        Scenario scenario = Scenario.BuiltIn("no-synergies");
        (RankChoice Choice, FitQuality Fit)[][] runs = job.Map("Cheung: an arm with no synergies", ControlSeeds, i =>
            RankCensus.EveryRule(
                new Nmf { Seed = seed + i },
                Recipe.Cheung.Apply(Simulator.Run(scenario with { Seed = seed + i }, job.Silent()).Emg),
                seed + i,
                job.Silent()
            )
        );
        int muscles = scenario.MuscleCount;
        return new(
            "A control with no synergies",
            [
                Invariant(
                    $"In the scenario no-synergies the arm does the same tasks with each of its {muscles} muscles chosen on its own, for least effort ({ControlSeeds} seeds). Every rule still reports a few synergies, because two joints' torques leave the muscles little freedom. A low rank with a good fit is therefore no evidence of neural grouping."
                ),
            ],
            [
                .. RankCensus.RuleNames.Select(
                    (name, rule) =>
                        Claim.Judged(
                            $"The {name} rule sees that the muscles are not grouped: synergies claimed",
                            ClaimKind.OurCheck,
                            "",
                            Spread.Of(runs, run => run[rule].Choice.Rank),
                            "F1",
                            least: muscles - 2
                        ) with
                        {
                            Note =
                                $"At an R² of {Spread.Of(runs, run => run[rule].Fit.R2).Text("F2")}, about each muscle's mean.",
                        }
                ),
            ],
            []
        );
    }
}
