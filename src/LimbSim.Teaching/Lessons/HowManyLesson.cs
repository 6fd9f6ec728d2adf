namespace LimbSim.Teaching;

/// <summary>The rank of three recordings.</summary>
internal sealed class HowManyLesson : Lesson
{
    private const int LeastRank = 2,
        MostRank = 8;

    private static readonly string[] Names = ["a", "b", "c"];

    public override string Title => "How many synergies?";

    public override string[] Goals =>
        [
            "Plot the variance explained against the number of synergies.",
            "Tell the components that hold signal from those that hold noise.",
            "See that a fixed threshold, such as 90% of the variance, can miss weak synergies, or count noise.",
        ];

    public override Scenario ScenarioAt(Level level) =>
        Arm(12, 4, At(level, 40, 35, 30), At(level, 0.05, 0.2, 0.35), At(level, 30, 18, 10));

    public override string? Objection(Scenario scenario) =>
        UnlessPulsed(scenario) ?? (scenario.MuscleCount < 6 ? "needs at least 6 muscles" : null);

    public override Exercise Draw(Scenario scenario, Level level, RandomStream random, Job job)
    {
        int[] ranks =
        [
            .. Names.Select(_ =>
                LeastRank + random.Below(Math.Min(MostRank, 2 * scenario.MuscleCount / 3) - LeastRank + 1)
            ),
        ];
        Dataset[] datasets =
        [
            .. ranks.Select(rank =>
                Simulator.Run(
                    TeachingData.Fresh(
                        scenario with
                        {
                            Synergies = scenario.Synergies with { Count = rank },
                        },
                        random,
                        TeachingData.EnvelopeRateHz,
                        Names.Length
                    ),
                    job
                )
            ),
        ];
        return new(
            [
                "A factorisation fits better with every synergy that you add, even past the true number, because it starts to fit the noise. The analyst has to decide where to stop.",
                "You have three recordings, each from another arm. Each was made by its own number of synergies, and two may have the same number.",
            ],
            [
                "For each recording, divide each muscle by its standard deviation, and find the eigenvalues of the covariance (those of PCA).",
                "Plot them in falling order on a logarithmic axis. Synergies stand above a floor of noise: look for the last large step down.",
                "Run NMF on the same scaled data with 1 to 10 synergies; past the true number it converges slowly, which does not matter here. Plot the variance explained, about each muscle's mean. Where does it become a straight line?",
                "Try two common rules too: the first number of eigenvalues that make up 90% of their sum, and the number of eigenvalues above 1. Where the rules disagree, decide which to believe.",
            ],
            [
                .. Names.Zip(datasets, (name, dataset) =>
                    new GivenData(
                        name,
                        TeachingData.EnvelopesContent,
                        "mV",
                        TeachingData.EnvelopesOf(dataset, Names.Length)
                    )
                ),
            ],
            [
                .. Names.Select(name => new Deliverable(
                    Question(name),
                    DeliverableKind.Answer,
                    $"The number of synergies in recording {name}"
                )
                {
                    Placeholder = "1",
                }),
            ],
            [
                .. Names.Select(
                    (name, i) =>
                        Part.OfAnswer(Question(name), MarkKind.Count, 100.0 / Names.Length, Invariant($"{ranks[i]}"))
                ),
            ],
            Names.Zip(datasets).ToDictionary(each => each.First, each => new SynergySet(each.Second.Truth.Weights))
        );
    }

    public override void Solve(
        IReadOnlyList<Recording> data,
        IReadOnlyList<Deliverable> form,
        Solution solution,
        Job job
    )
    {
        Panel[] panels = [.. Names.Zip(data, (name, recording) =>
            {
                double[] eigenvalues = new PrincipalAxes(Correlations.Standardized(recording.Rows)).Variances;
                int step = Enumerable
                    .Range(1, eigenvalues.Length - 1)
                    .MaxBy(count => eigenvalues[count - 1] / eigenvalues[count]);
                int auto = RankRule.Auto.Choose(new(new Nmf(), Recipe.Auto.Apply(recording), 1, job)).Rank;
                int ninety = Enumerable
                    .Range(1, eigenvalues.Length)
                    .First(count => eigenvalues.Take(count).Sum() >= 0.9 * eigenvalues.Sum());
                solution.Say(
                    $"In recording {name} the largest step, a factor of {eigenvalues[step - 1] / eigenvalues[step]:F1}, comes after eigenvalue {step}, and LimbSim's own rule gives {auto}. The 90% rule gives {ninety}, and eigenvalues above 1 give {eigenvalues.Count(value => value > 1)}."
                );

                // A dataset on which these two differ is not handed out.
                solution.Answer(Question(name), step == auto ? step : 0);
                return new Panel(
                    $"Recording {name}",
                    "Component (number)",
                    "Eigenvalue (variance)",
                    new Curve(null, Curve.Steps(eigenvalues.Length, first: 1), eigenvalues)
                )
                {
                    LogY = true,
                };
            })];
        solution.Exhibits.Add(
            new(
                "eigenvalues",
                "The eigenvalues of each correlation matrix. The synergies stand above the noise.",
                panels
            )
        );
    }

    private static string Question(string name) => "synergies_in_" + name;
}
