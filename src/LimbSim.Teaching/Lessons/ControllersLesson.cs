namespace LimbSim.Teaching;

/// <summary>Two controllers from two torques, in three recordings, of which one or two cannot be unmixed.</summary>
internal sealed class ControllersLesson : Lesson
{
    private const double GivenRateHz = 100,
        OppositeDeg = 180;

    // Below this share of the variance, the second direction holds only what the feedback adds.
    private const double LeastMinorShare = 0.08;

    private static readonly string[] Names = ["a", "b", "c"];

    public override string Title => "Two controllers, one arm";

    public override string[] Goals =>
        [
            "Recover the timing of two controllers from the torques that they make together.",
            "Recognise, from the data alone, when no linear method can separate them.",
        ];

    public override Scenario ScenarioAt(Level level) =>
        new()
        {
            Mode = SimulationMode.Torque,
            RateHz = 1000,
            DurationS = At(level, 90, 75, 60),
            Pulses = new() { MeanPauseS = 1.5 },
            Noise = new()
            {
                SignalDependent = At(level, 0.03, 0.1, 0.2),
                Sensor = At(level, 0.03, 0.1, 0.15),
                RecordingSnrDb = double.PositiveInfinity,
            },
        };

    public override string? Objection(Scenario scenario) =>
        scenario is { Mode: SimulationMode.Torque, DriveCount: 2, Controllers.TargetsDeg: null }
            ? null
            : "needs torque mode with two controllers, whose targets it places itself";

    public override Exercise Draw(Scenario scenario, Level level, RandomStream random, Job job)
    {
        bool[] areSeparable = [true, false, random.Below(2) == 0];
        random.Shuffle(areSeparable);
        Dataset[] datasets =
        [
            .. areSeparable.Select(isSeparable =>
            {
                double separationDeg = isSeparable ? 90 + (At(level, 5, 15, 30) * random.Uniform(-1, 1)) : OppositeDeg;
                ControllerSettings controllers = scenario.Controllers with
                {
                    SeparationDeg = separationDeg,
                    DirectionDeg = random.Uniform(0, 360),
                };
                return Simulator.Run(
                    TeachingData.Fresh(scenario with { Controllers = controllers }, random, GivenRateHz, Names.Length),
                    job
                );
            }),
        ];
        Recording[] torques =
        [
            .. datasets.Select(dataset =>
                TeachingData.Plain(
                    new Recipe { EnvelopeRateHz = GivenRateHz }
                        .Apply(dataset.Recording)
                        .Data,
                    Names.Length
                )
            ),
        ];
        string[] marked = [.. Names.Where((_, i) => areSeparable[i])];
        return new(
            [
                "Two controllers compete for an arm. Each is switched on in brief pulses, at random and independently of the other, and then pulls the arm towards its own target. You have only the two joint torques, in which their pulls are added. A controller's drive is its train of pulses.",
                "In each of your three recordings the targets lie elsewhere. At least one recording can be unmixed, and at least one cannot.",
            ],
            [
                "For each recording, plot the elbow's torque against the shoulder's. Each controller makes a ray from the origin.",
                "Find the two eigenvalues of the torques' covariance. If the rays lie along one line, the smaller is under 5% of their sum, and a weighted sum of the torques cannot follow one controller while it ignores the other.",
                "Decide for each recording whether a linear method can separate the controllers. Splitting a torque by its sign is not linear.",
                "Run ICA (FastICA, for instance) with two components on each. Where you answered yes, each drive should be a train of pulses of one sign, with a little of the other controller's noise. See what it gives where you answered no; those drives are not marked.",
            ],
            [
                .. Names.Zip(torques, (name, torque) =>
                    new GivenData(name, "The torques at the shoulder and the elbow", "N m", torque)
                ),
            ],
            [
                .. Names.Select(
                    (name, i) =>
                        new Deliverable(
                            "drives_" + name,
                            DeliverableKind.Drives,
                            $"The two drives in recording {name}; marked only if it can be unmixed"
                        )
                        {
                            Data = i,
                            Columns = 2,
                        }
                ),
                .. Names.Select(name => new Deliverable(
                    Question(name),
                    DeliverableKind.Answer,
                    $"yes or no: can a linear method separate recording {name}?"
                )
                {
                    Placeholder = "yes",
                }),
            ],
            [
                new("diagnosis", MarkKind.Diagnosis, 40)
                {
                    Questions = [.. Names.Select(Question)],
                    Answers = [.. areSeparable.Select(YesOrNo)],
                },
                new("drives", MarkKind.Drives, 60)
                {
                    Files = [.. marked.Select(name => "drives_" + name)],
                    Truths = marked,
                },
            ],
            Names
                .Index()
                .ToDictionary(
                    each => each.Item,
                    each => new SynergySet(
                        null,
                        TeachingData.Thinned(datasets[each.Index].Truth.Gates!, torques[each.Index])
                    )
                )
        );
    }

    public override void Solve(
        IReadOnlyList<Recording> data,
        IReadOnlyList<Deliverable> form,
        Solution solution,
        Job job
    )
    {
        const int pointsShown = 700;
        Panel[] panels = [.. Names.Zip(data, (name, torques) =>
            {
                double[] variances = new PrincipalAxes(torques.Rows).Variances;
                double minorShare = variances[1] / variances.Sum();
                solution.Say(
                    $"In recording {name} the smaller eigenvalue is {100 * minorShare:F1}% of the sum, so {(minorShare > LeastMinorShare ? "the pulls differ in direction, and FastICA separates them" : "the controllers pull along one line, in opposite directions. ICA returns their difference, and little else")}."
                );
                solution.Answer(Question(name), YesOrNo(minorShare > LeastMinorShare));
                solution.Series(
                    "drives_" + name,
                    new FastIca().Extract(Recipe.None.Apply(torques), 2, job.Cancellation).Synergies.Drives!
                );
                int[] shown =
                [
                    .. Enumerable.Range(0, pointsShown).Select(i => (int)((long)i * torques.Clock.Count / pointsShown)),
                ];
                return new Panel(
                    $"Recording {name}",
                    "Shoulder (N m)",
                    "Elbow (N m)",
                    new Curve(null, Vectors.Pick(torques.Rows[0], shown), Vectors.Pick(torques.Rows[1], shown))
                    {
                        Kind = CurveKind.Points,
                    }
                )
                {
                    HasEqualScales = true,
                };
            })];
        solution.Exhibits.Add(new("torques", "One torque against the other. Each controller makes a ray.", panels));
    }

    private static string Question(string name) => "separable_" + name;

    private static string YesOrNo(bool isSo) => isSo ? "yes" : "no";
}
