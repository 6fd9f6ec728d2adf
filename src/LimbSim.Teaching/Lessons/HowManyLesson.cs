namespace LimbSim.Teaching;

/// <summary>The rank of three recordings.</summary>
internal sealed class HowManyLesson : ILesson
{
    private const int LeastRank = 2;
    private const int MostRank = 8;
    private const int LeastMuscles = 6;
    private const double CommonVarianceShare = 0.9;

    private static readonly string[] Names = ["a", "b", "c"];

    private static readonly string[] Background =
    [
        "A factorisation fits better with every synergy that you add, even past the true number, "
            + "because it starts to fit the noise. The analyst has to decide where to stop.",
        "You have three recordings, each from another arm. "
            + "Each was made by its own number of synergies, and two may have the same number.",
    ];

    private static readonly string[] Steps =
    [
        "For each recording, divide each muscle by its standard deviation, "
            + "and find the eigenvalues of the covariance (those of PCA).",
        "Plot them in falling order on a logarithmic axis. "
            + "Synergies stand above a floor of noise: look for the last large step down.",
        "Run NMF on the same scaled data with 1 to 10 synergies; "
            + "past the true number it converges slowly, which does not matter here. "
            + "Plot the variance explained, about each muscle's mean. Where does it become a straight line?",
        "Try two common rules too: the first number of eigenvalues that make up 90% of their sum, "
            + "and the number of eigenvalues above 1. Where the rules disagree, decide which to believe.",
    ];

    public string Title => "How many synergies?";

    public string[] Goals =>
        [
            "Plot the variance explained against the number of synergies.",
            "Tell the components that hold signal from those that hold noise.",
            "See that a fixed threshold, such as 90% of the variance, can miss weak synergies, or count noise.",
        ];

    public Scenario ScenarioAt(Level level) =>
        LessonScenarios.Arm(
            muscles: 12,
            synergies: 4,
            durationS: level.Pick(40, 35, 30),
            motorNoise: level.Pick(0.05, 0.2, 0.35),
            snrDb: level.Pick(30, 18, 10)
        );

    public string? Objection(Scenario scenario) =>
        LessonScenarios.UnlessPulsed(scenario)
        ?? (scenario.MuscleCount < LeastMuscles ? Invariant($"needs at least {LeastMuscles} muscles") : null);

    public Exercise Draw(Scenario scenario, Level level, RandomStream random, Job job)
    {
        // A third of the eigenvalues are left to show the floor of noise.
        int mostRank = Math.Min(MostRank, 2 * scenario.MuscleCount / 3);
        int[] ranks = [.. Names.Select(_ => LeastRank + random.Below(mostRank - LeastRank + 1))];

        List<GivenData> data = [];
        Dictionary<string, SynergySet> truths = [];
        foreach ((string name, int rank) in Names.Zip(ranks))
        {
            Scenario own = scenario with { Synergies = scenario.Synergies with { Count = rank } };
            Dataset dataset = Simulator.Run(
                TeachingData.Fresh(own, random, TeachingData.EnvelopeRateHz, Names.Length),
                job
            );
            data.Add(TeachingData.Envelopes(name, dataset, Names.Length));
            truths[name] = new(dataset.Truth.Weights);
        }

        return new(Background, Steps, [.. data], [.. Names.Select(AnswerFor)], [.. Names.Zip(ranks, PartFor)], truths);
    }

    public void Solve(IReadOnlyList<Recording> data, IReadOnlyList<Deliverable> form, Solution solution, Job job)
    {
        List<Panel> panels = [];
        foreach ((string name, Recording recording) in Names.Zip(data))
        {
            double[] eigenvalues = new PrincipalAxes(Correlations.Standardized(recording.Rows)).Variances;
            int autoRank = RankRule.Auto.Choose(new(new Nmf(), Recipe.Auto.Apply(recording), 1, job)).Rank;
            Answer(name, eigenvalues, autoRank, solution);
            panels.Add(Scree(name, eigenvalues));
        }

        const string caption = "The eigenvalues of each correlation matrix. The synergies stand above the noise.";
        solution.Exhibits.Add(new("eigenvalues", caption, [.. panels]));
    }

    private static void Answer(string name, double[] eigenvalues, int autoRank, Solution solution)
    {
        double StepAfter(int count) => eigenvalues[count - 1] / eigenvalues[count];
        bool HoldEnough(int count) => eigenvalues.Take(count).Sum() >= CommonVarianceShare * eigenvalues.Sum();

        int stepRank = Enumerable.Range(1, eigenvalues.Length - 1).MaxBy(StepAfter);
        int shareRank = Enumerable.Range(1, eigenvalues.Length).First(HoldEnough);
        int aboveOne = eigenvalues.Count(value => value > 1);
        solution.Say(
            $"In recording {name} the largest step, a factor of {StepAfter(stepRank):F1}, "
                + $"comes after eigenvalue {stepRank}, and LimbSim's own rule gives {autoRank}. "
                + $"The 90% rule gives {shareRank}, and eigenvalues above 1 give {aboveOne}."
        );

        // A wrong answer has the dataset drawn again, so one on which these two differ is not handed out.
        solution.Answer(Question(name), stepRank == autoRank ? stepRank : 0);
    }

    private static Panel Scree(string name, double[] eigenvalues)
    {
        var curve = new Curve(null, Curve.Steps(eigenvalues.Length, first: 1), eigenvalues);
        return new($"Recording {name}", "Component (number)", "Eigenvalue (variance)", curve) { LogY = true };
    }

    private static Deliverable AnswerFor(string name) =>
        new(Question(name), DeliverableKind.Answer, $"The number of synergies in recording {name}")
        {
            Placeholder = "1",
        };

    private static Part PartFor(string name, int rank) =>
        Part.OfAnswer(Question(name), MarkKind.Count, 100.0 / Names.Length, Invariant($"{rank}"));

    private static string Question(string name) => "synergies_in_" + name;
}
