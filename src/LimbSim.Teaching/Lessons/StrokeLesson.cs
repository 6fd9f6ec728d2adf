namespace LimbSim.Teaching;

/// <summary>An unaffected arm, and an affected one in which two synergies have merged and one may be lost.</summary>
internal sealed class StrokeLesson : Lesson
{
    private const string Preserved = "preserved",
        Merged = "merged",
        Lost = "lost";
    private const double LeastCoefficient = 0.3;

    private static readonly string[] Arms = ["unaffected", "affected"];

    public override string Title => "Synergies after a stroke";

    public override string[] Goals =>
        [
            "Compare the synergies of two limbs, whose order and scale are arbitrary.",
            "Tell a synergy that is preserved from one that has merged with another, and from one that is lost.",
        ];

    public override Scenario ScenarioAt(Level level) =>
        Arm(16, At(level, 4, 5, 6), At(level, 45, 40, 35), At(level, 0.05, 0.1, 0.2), At(level, 30, 25, 15));

    public override string? Objection(Scenario scenario) =>
        UnlessPulsed(scenario)
        ?? (
            scenario.DriveCount < 4
            || scenario.Recording.ChannelCount is not null
            || scenario.Recording.Channels is not null
                ? "needs at least 4 synergies, with every muscle recorded"
                : null
        );

    public override Exercise Draw(Scenario scenario, Level level, RandomStream random, Job job)
    {
        // Equal gains, so that the two arms' weights can be compared as they are.
        scenario = scenario with { Recording = scenario.Recording with { GainSpread = 0 } };
        Scenario first = TeachingData.Fresh(scenario, random, TeachingData.EnvelopeRateHz, Arms.Length);
        double[][] weights = SynergyDraw.Weights(first.Synergies, new JointPair[first.MuscleCount], first.Seed, []);
        int lost = level == Level.Easy ? 0 : random.Below(2);
        string[] fates =
        [
            .. weights.Select(
                (_, i) =>
                    i < 2 ? Merged
                    : i < 2 + lost ? Lost
                    : Preserved
            ),
        ];
        double[][] changed =
        [
            Vectors.Combine(weights[..2], [random.Uniform(0.7, 1), random.Uniform(0.7, 1)]),
            .. weights[(2 + lost)..],
        ];
        Scenario With(Scenario arm, double[][] synergies, double variation) =>
            arm with
            {
                Synergies = arm.Synergies with { Weights = synergies, Variation = variation },
            };
        Dataset[] datasets =
        [
            Simulator.Run(With(first, weights, 0), job),
            Simulator.Run(
                With(first with { Seed = TeachingData.NewSeed(random) }, changed, At(level, 0, 0.1, 0.2)),
                job
            ),
        ];
        string[] questions = [.. weights.Select((_, i) => Invariant($"fate_{i + 1}"))];
        return new(
            [
                "After a stroke, an arm may keep some of its synergies. Others may merge, so that two groups of muscles can be used only together, or be lost.",
                Invariant(
                    $"You have the same muscles in both arms of one simulated patient. The unaffected arm has {weights.Length} synergies, and the affected arm has {changed.Length}."
                ),
            ],
            [
                Invariant(
                    $"Run NMF on each arm, with {weights.Length} and {changed.Length} components, and keep the best of several random starts. If you first divide each muscle by its standard deviation, multiply its weights by that afterwards."
                ),
                "Scale every synergy to unit length, and plot the two arms' weights side by side.",
                Invariant(
                    $"Fit each affected synergy as a weighted sum of the unaffected ones, by non-negative least squares (nnls, or lsqnonneg). Count a coefficient above {LeastCoefficient} as a contribution."
                ),
                "Follow each unaffected synergy to the affected one that it contributes most to. It is preserved if it is the only contribution there, merged if it is one of several, and lost if it contributes to none.",
                "Your fates refer to your own columns, whose order changes from one run of NMF to the next. Work them out in your script, or fix its random state.",
            ],
            [
                .. Arms.Zip(datasets, (arm, dataset) =>
                    new GivenData(
                        arm,
                        TeachingData.EnvelopesContent,
                        "mV",
                        TeachingData.EnvelopesOf(dataset, Arms.Length)
                    )
                ),
            ],
            [
                .. Arms.Select(
                    (arm, i) =>
                        new Deliverable(arm + "_weights", DeliverableKind.Weights, $"The {arm} arm's weights")
                        {
                            Data = i,
                            Columns = datasets[i].Truth.Rank,
                        }
                ),
                .. questions.Select(
                    (question, i) =>
                        new Deliverable(
                            question,
                            DeliverableKind.Answer,
                            Invariant(
                                $"{Preserved}, {Merged} or {Lost}: the fate of synergy {i + 1} in your own unaffected_weights.csv"
                            )
                        )
                        {
                            Placeholder = Preserved,
                        }
                ),
            ],
            [
                .. Arms.Select(arm => Part.OfFile(arm + "_weights", MarkKind.Weights, 25, arm)),
                new("fates", MarkKind.Fates, 50)
                {
                    Files = ["unaffected_weights"],
                    Truths = [Arms[0]],
                    Questions = questions,
                    Answers = fates,
                },
            ],
            Arms.Zip(datasets).ToDictionary(each => each.First, each => new SynergySet(each.Second.Truth.Weights))
        );
    }

    public override void Solve(
        IReadOnlyList<Recording> data,
        IReadOnlyList<Deliverable> form,
        Solution solution,
        Job job
    )
    {
        SynergySet[] found = [.. data.Select((arm, i) => TeachingData.Extract(new Nmf(), arm, form[i].Columns, job))];
        double[][] coefficients = LeastSquares.NonNegativeDrives(
            found[0].Weights!.Columns,
            Vectors.Transpose(found[1].Weights!.Columns)
        );
        string[] fates =
        [
            .. coefficients.Select(row =>
                Array.IndexOf(row, row.Max()) is var heir && row[heir] <= LeastCoefficient ? Lost
                : coefficients.Count(other => other[heir] > LeastCoefficient) > 1 ? Merged
                : Preserved
            ),
        ];
        solution.Say(
            $"NMF found each arm's synergies. Each affected synergy was then fitted as a non-negative sum of the unaffected ones, all at unit length."
        );
        solution.Say(
            $"Counting coefficients above {LeastCoefficient}: {string.Join("; ", found[0].Names.Zip(fates, (name, fate) => $"{name} is {fate}"))}."
        );
        solution.Exhibits.Add(
            new(
                "coefficients",
                "How much of each unaffected synergy is in each affected one.",
                new Panel("", "Affected synergy", "Unaffected synergy")
                {
                    XNames = found[1].Names,
                    YNames = found[0].Names,
                    Heat = new("Coefficient (0–1)", coefficients, 0, 1, "F2"),
                }
            )
        );
        Arms.Zip(found).ToList().ForEach(arm => solution.Weights(arm.First + "_weights", arm.Second));
        fates.Index().ToList().ForEach(fate => solution.Answer(Invariant($"fate_{fate.Index + 1}"), fate.Item));
    }
}
