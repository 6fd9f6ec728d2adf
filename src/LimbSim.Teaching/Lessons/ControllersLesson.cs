namespace LimbSim.Teaching;

/// <summary>Two controllers from two torques, in three recordings, of which one or two cannot be unmixed.</summary>
internal sealed class ControllersLesson : ILesson
{
    private const int Controllers = 2;
    private const double GivenRateHz = 100;
    private const double QuadrantDeg = 90;
    private const double OppositeDeg = 180;
    private const int PointsShown = 700;

    // Below this share of the variance, the second direction holds only what the feedback adds.
    private const double LeastMinorShare = 0.08;

    private static readonly string[] Names = ["a", "b", "c"];

    private static readonly string[] Background =
    [
        "Two controllers compete for an arm. Each is switched on in brief pulses, "
            + "at random and independently of the other, and then pulls the arm towards its own target. "
            + "You have only the two joint torques, in which their pulls are added. "
            + "A controller's drive is its train of pulses.",
        "In each of your three recordings the targets lie elsewhere. "
            + "At least one recording can be unmixed, and at least one cannot.",
    ];

    private static readonly string[] Steps =
    [
        "For each recording, plot the elbow's torque against the shoulder's. "
            + "Each controller makes a ray from the origin.",
        "Find the two eigenvalues of the torques' covariance. "
            + "If the rays lie along one line, the smaller is under 5% of their sum, "
            + "and a weighted sum of the torques cannot follow one controller while it ignores the other.",
        "Decide for each recording whether a linear method can separate the controllers. "
            + "Splitting a torque by its sign is not linear.",
        "Run ICA (FastICA, for instance) with two components on each. Where you answered yes, "
            + "each drive should be a train of pulses of one sign, with a little of the other controller's noise. "
            + "See what it gives where you answered no; those drives are not marked.",
    ];

    public string Title => "Two controllers, one arm";

    public string[] Goals =>
        [
            "Recover the timing of two controllers from the torques that they make together.",
            "Recognise, from the data alone, when no linear method can separate them.",
        ];

    public Scenario ScenarioAt(Level level)
    {
        NoiseSettings noise = new()
        {
            SignalDependent = level.Pick(0.03, 0.1, 0.2),
            Sensor = level.Pick(0.03, 0.1, 0.15),
            RecordingSnrDb = double.PositiveInfinity,
        };
        return new()
        {
            Mode = SimulationMode.Torque,
            RateHz = LessonScenarios.RateHz,
            DurationS = level.Pick(90, 75, 60),
            Pulses = new() { MeanPauseS = 1.5 },
            Noise = noise,
        };
    }

    public string? Objection(Scenario scenario) =>
        scenario is { Mode: SimulationMode.Torque, DriveCount: Controllers, Controllers.TargetsDeg: null }
            ? null
            : "needs torque mode with two controllers, whose targets it places itself";

    public Exercise Draw(Scenario scenario, Level level, RandomStream random, Job job)
    {
        bool[] areSeparable = [true, false, random.Below(2) == 0];
        random.Shuffle(areSeparable);

        List<GivenData> data = [];
        Dictionary<string, SynergySet> truths = [];
        foreach ((string name, bool isSeparable) in Names.Zip(areSeparable))
        {
            Dataset dataset = Simulator.Run(WithTargets(scenario, isSeparable, level, random), job);
            Recording resampled = new Recipe { EnvelopeRateHz = GivenRateHz }
                .Apply(dataset.Recording)
                .Data;
            Recording torques = TeachingData.Plain(resampled, Names.Length);
            data.Add(new(name, "The torques at the shoulder and the elbow", "N m", torques));
            truths[name] = new(null, TeachingData.Thinned(dataset.Truth.Gates!, torques));
        }

        Deliverable[] form = [.. Names.Select(DrivesFor), .. Names.Select(AnswerFor)];
        return new(Background, Steps, [.. data], form, Parts(areSeparable), truths);
    }

    public void Solve(IReadOnlyList<Recording> data, IReadOnlyList<Deliverable> form, Solution solution, Job job)
    {
        foreach ((string name, Recording torques) in Names.Zip(data))
        {
            Diagnose(name, torques, solution);
            Extraction found = new FastIca().Extract(Recipe.None.Apply(torques), Controllers, job.Cancellation);
            solution.Series(DrivesFile(name), found.Synergies.Drives!);
        }

        Panel[] panels = [.. Names.Zip(data, Scatter)];
        solution.Exhibits.Add(new("torques", "One torque against the other. Each controller makes a ray.", panels));
    }

    private static Scenario WithTargets(Scenario scenario, bool isSeparable, Level level, RandomStream random)
    {
        double mostSkewDeg = level.Pick(5, 15, 30);
        double separationDeg = isSeparable ? QuadrantDeg + (mostSkewDeg * random.Uniform(-1, 1)) : OppositeDeg;
        ControllerSettings controllers = scenario.Controllers with
        {
            SeparationDeg = separationDeg,
            DirectionDeg = random.Uniform(0, 360),
        };
        return TeachingData.Fresh(scenario with { Controllers = controllers }, random, GivenRateHz, Names.Length);
    }

    private static Deliverable DrivesFor(string name, int index) =>
        new(
            DrivesFile(name),
            DeliverableKind.Drives,
            $"The two drives in recording {name}; marked only if it can be unmixed"
        )
        {
            Data = index,
            Columns = Controllers,
        };

    private static Deliverable AnswerFor(string name) =>
        new(Question(name), DeliverableKind.Answer, $"yes or no: can a linear method separate recording {name}?")
        {
            Placeholder = "yes",
        };

    private static Part[] Parts(bool[] areSeparable)
    {
        string[] separable = [.. Names.Where((_, index) => areSeparable[index])];
        Part diagnosis = new("diagnosis", MarkKind.Diagnosis, Points: 40)
        {
            Questions = [.. Names.Select(Question)],
            Answers = [.. areSeparable.Select(YesOrNo)],
        };
        Part drives = new("drives", MarkKind.Drives, Points: 60)
        {
            Files = [.. separable.Select(DrivesFile)],
            Truths = separable,
        };
        return [diagnosis, drives];
    }

    private static void Diagnose(string name, Recording torques, Solution solution)
    {
        double[] variances = new PrincipalAxes(torques.Rows).Variances;
        double minorShare = variances[1] / variances.Sum();
        bool isSeparable = minorShare > LeastMinorShare;
        string conclusion = isSeparable
            ? "the pulls differ in direction, and FastICA separates them"
            : "the controllers pull along one line, in opposite directions. "
                + "ICA returns their difference, and little else";
        solution.Say(
            $"In recording {name} the smaller eigenvalue is {100 * minorShare:F1}% of the sum, so {conclusion}."
        );
        solution.Answer(Question(name), YesOrNo(isSeparable));
    }

    private static Panel Scatter(string name, Recording torques)
    {
        long samples = torques.Clock.Count;
        int[] shown = [.. Enumerable.Range(0, PointsShown).Select(point => (int)(point * samples / PointsShown))];
        double[] shoulderNm = Vectors.Pick(torques.Rows[0], shown);
        double[] elbowNm = Vectors.Pick(torques.Rows[1], shown);
        var points = new Curve(null, shoulderNm, elbowNm) { Kind = CurveKind.Points };
        return new($"Recording {name}", "Shoulder (N m)", "Elbow (N m)", points) { HasEqualScales = true };
    }

    private static string DrivesFile(string name) => "drives_" + name;

    private static string Question(string name) => "separable_" + name;

    private static string YesOrNo(bool isSo) => isSo ? "yes" : "no";
}
