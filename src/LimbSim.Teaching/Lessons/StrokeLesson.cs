namespace LimbSim.Teaching;

/// <summary>An unaffected arm, and an affected one in which two synergies have merged and one may be lost.</summary>
internal sealed class StrokeLesson : ILesson
{
    private const string Preserved = "preserved";
    private const string Merged = "merged";
    private const string Lost = "lost";
    private const string UnaffectedArm = "unaffected";
    private const string AffectedArm = "affected";
    private const int Arms = 2;
    private const int LeastSynergies = 4;

    /// <summary>The first synergies merge, any that is lost comes next, and the rest are preserved.</summary>
    private const int MergedCount = 2;

    /// <summary>What a synergy contributes to a merger, at the least.</summary>
    private const double LeastMergedShare = 0.7;

    /// <summary>A larger coefficient counts as a contribution.</summary>
    private const double LeastCoefficient = 0.3;

    public string Title => "Synergies after a stroke";

    public string[] Goals =>
        [
            "Compare the synergies of two limbs, whose order and scale are arbitrary.",
            "Tell a synergy that is preserved from one that has merged with another, and from one that is lost.",
        ];

    public Scenario ScenarioAt(Level level)
    {
        int synergies = level.Pick(4, 5, 6);
        double durationS = level.Pick(45, 40, 35);
        return LessonScenarios.Arm(
            muscles: 16,
            synergies,
            durationS,
            motorNoise: level.Pick(0.05, 0.1, 0.2),
            snrDb: level.Pick(30, 25, 15)
        );
    }

    public string? Objection(Scenario scenario)
    {
        bool canServe =
            scenario is { DriveCount: >= LeastSynergies, Recording: { ChannelCount: null, Channels: null } };
        string need = Invariant($"needs at least {LeastSynergies} synergies, with every muscle recorded");
        return LessonScenarios.UnlessPulsed(scenario) ?? (canServe ? null : need);
    }

    public Exercise Draw(Scenario scenario, Level level, RandomStream random, Job job)
    {
        // Equal gains, so that the two arms' weights can be compared as they are.
        Scenario equalGains = scenario with { Recording = scenario.Recording with { GainSpread = 0 } };
        Scenario arm = TeachingData.Fresh(equalGains, random, TeachingData.EnvelopeRateHz, Arms);
        double[][] weights = SynergyDraw.Weights(arm.Synergies, new JointPair[arm.MuscleCount], arm.Seed, []);
        int lostCount = level == Level.Easy ? 0 : random.Below(2);
        double[][] changed = AfterStroke(weights, lostCount, random);

        Dataset unaffected = Simulator.Run(WithWeights(arm, weights, variation: 0), job);
        Scenario otherArm = arm with { Seed = TeachingData.NewSeed(random) };
        Dataset affected = Simulator.Run(WithWeights(otherArm, changed, variation: level.Pick(0, 0.1, 0.2)), job);

        GivenData[] data =
        [
            TeachingData.Envelopes(UnaffectedArm, unaffected, Arms),
            TeachingData.Envelopes(AffectedArm, affected, Arms),
        ];
        Dictionary<string, SynergySet> truths = new()
        {
            [UnaffectedArm] = new(unaffected.Truth.Weights),
            [AffectedArm] = new(affected.Truth.Weights),
        };
        string[] fates = [.. weights.Select((_, synergy) => PlantedFate(synergy, lostCount))];
        return new(
            Background(weights.Length, changed.Length),
            Steps(weights.Length, changed.Length),
            data,
            [.. Form(weights.Length, changed.Length)],
            [.. Parts(fates)],
            truths
        );
    }

    public void Solve(IReadOnlyList<Recording> data, IReadOnlyList<Deliverable> form, Solution solution, Job job)
    {
        SynergySet unaffected = TeachingData.Extract(new Nmf(), data[0], form[0].Columns, job);
        SynergySet affected = TeachingData.Extract(new Nmf(), data[1], form[1].Columns, job);
        solution.Weights(WeightsFileOf(UnaffectedArm), unaffected);
        solution.Weights(WeightsFileOf(AffectedArm), affected);

        double[][] coefficients = LeastSquares.NonNegativeDrives(
            unaffected.Weights!.Columns,
            Vectors.Transpose(affected.Weights!.Columns)
        );
        string[] fates = [.. coefficients.Select(own => FoundFate(own, coefficients))];
        for (int synergy = 0; synergy < fates.Length; synergy++)
        {
            solution.Answer(Question(synergy), fates[synergy]);
        }

        string verdicts = string.Join("; ", unaffected.Names.Zip(fates, (name, fate) => $"{name} is {fate}"));
        solution.Say(
            $"NMF found each arm's synergies. Each affected synergy was then fitted "
                + $"as a non-negative sum of the unaffected ones, all at unit length."
        );
        solution.Say($"Counting coefficients above {LeastCoefficient}: {verdicts}.");
        solution.Exhibits.Add(Map(coefficients, unaffected, affected));
    }

    private static double[][] AfterStroke(double[][] weights, int lostCount, RandomStream random)
    {
        double[] shares = [random.Uniform(LeastMergedShare, 1), random.Uniform(LeastMergedShare, 1)];
        return [Vectors.Combine(weights[..MergedCount], shares), .. weights[(MergedCount + lostCount)..]];
    }

    private static Scenario WithWeights(Scenario arm, double[][] weights, double variation) =>
        arm with
        {
            Synergies = arm.Synergies with { Weights = weights, Variation = variation },
        };

    private static string PlantedFate(int synergy, int lostCount)
    {
        if (synergy < MergedCount)
        {
            return Merged;
        }

        return synergy < MergedCount + lostCount ? Lost : Preserved;
    }

    /// <summary>Each unaffected synergy has a row of coefficients, one for each affected synergy.</summary>
    private static string FoundFate(double[] own, double[][] all)
    {
        int heir = Array.IndexOf(own, own.Max());
        if (own[heir] <= LeastCoefficient)
        {
            return Lost;
        }

        int contributors = all.Count(other => other[heir] > LeastCoefficient);
        return contributors > 1 ? Merged : Preserved;
    }

    private static string[] Background(int unaffectedRank, int affectedRank) =>
        [
            "After a stroke, an arm may keep some of its synergies. "
                + "Others may merge, so that two groups of muscles can be used only together, or be lost.",
            Invariant(
                $"You have the same muscles in both arms of one simulated patient. "
                    + $"The unaffected arm has {unaffectedRank} synergies, and the affected arm has {affectedRank}."
            ),
        ];

    private static string[] Steps(int unaffectedRank, int affectedRank)
    {
        string factorise = Invariant(
            $"Run NMF on each arm, with {unaffectedRank} and {affectedRank} components, "
                + $"and keep the best of several random starts. "
                + $"If you first divide each muscle by its standard deviation, multiply its weights by that afterwards."
        );
        string fit = Invariant(
            $"Fit each affected synergy as a weighted sum of the unaffected ones, by non-negative least squares (nnls, "
                + $"or lsqnonneg). Count a coefficient above {LeastCoefficient} as a contribution."
        );
        return
        [
            factorise,
            "Scale every synergy to unit length, and plot the two arms' weights side by side.",
            fit,
            "Follow each unaffected synergy to the affected one that it contributes most to. "
                + "It is preserved if it is the only contribution there, "
                + "merged if it is one of several, and lost if it contributes to none.",
            "Your fates refer to your own columns, whose order changes from one run of NMF to the next. "
                + "Work them out in your script, or fix its random state.",
        ];
    }

    private static IEnumerable<Deliverable> Form(int unaffectedRank, int affectedRank)
    {
        yield return WeightsOf(UnaffectedArm) with
        {
            Data = 0,
            Columns = unaffectedRank,
        };
        yield return WeightsOf(AffectedArm) with
        {
            Data = 1,
            Columns = affectedRank,
        };
        for (int synergy = 0; synergy < unaffectedRank; synergy++)
        {
            string description = Invariant(
                $"{Preserved}, {Merged} or {Lost}: the fate of synergy {synergy + 1} in your own unaffected_weights.csv"
            );
            yield return new(Question(synergy), DeliverableKind.Answer, description) { Placeholder = Preserved };
        }
    }

    private static Deliverable WeightsOf(string arm) =>
        new(WeightsFileOf(arm), DeliverableKind.Weights, $"The {arm} arm's weights");

    private static IEnumerable<Part> Parts(string[] fates)
    {
        yield return Part.OfFile(WeightsFileOf(UnaffectedArm), MarkKind.Weights, points: 25, UnaffectedArm);
        yield return Part.OfFile(WeightsFileOf(AffectedArm), MarkKind.Weights, points: 25, AffectedArm);

        string[] questions = [.. Enumerable.Range(0, fates.Length).Select(Question)];
        yield return new("fates", MarkKind.Fates, Points: 50)
        {
            Files = [WeightsFileOf(UnaffectedArm)],
            Truths = [UnaffectedArm],
            Questions = questions,
            Answers = fates,
        };
    }

    private static Exhibit Map(double[][] coefficients, SynergySet unaffected, SynergySet affected)
    {
        var panel = new Panel("", "Affected synergy", "Unaffected synergy")
        {
            XNames = affected.Names,
            YNames = unaffected.Names,
            Heat = new("Coefficient (0–1)", coefficients, Least: 0, Most: 1, "F2"),
        };
        return new("coefficients", "How much of each unaffected synergy is in each affected one.", panel);
    }

    private static string WeightsFileOf(string arm) => arm + "_weights";

    private static string Question(int synergy) => Invariant($"fate_{synergy + 1}");
}
