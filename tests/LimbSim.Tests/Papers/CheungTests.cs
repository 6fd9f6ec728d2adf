namespace LimbSim.Tests;

public class CheungTests : Scratch
{
    private static readonly Scenario Brief = Scenario.BuiltIn("reaching") with { Reaching = new() { Trials = 3 } };

    [Test]
    public void Ward_and_non_negative_least_squares_agree_with_SciPy()
    {
        var sciPy = Repository.Oracle("clustering");
        double[][] points = sciPy["points"].Rows();
        double[] labels = sciPy["labels"].Numbers();
        Linkage[] steps = Ward.Link(points, 3);
        Assert.That(steps.Select(step => step.Height), Is.EqualTo(sciPy["heights"].Numbers()).Within(1e-10));

        double OnlyLabelOf(IEnumerable<int> members) => members.Select(member => labels[member]).Distinct().Single();

        Assert.That(Ward.Cut(steps, 4).Select(OnlyLabelOf), Is.EquivalentTo(new double[] { 1, 2, 3, 4 }));
        double[][] coefficients = LeastSquares.NonNegativeDrives(points[..4], Vectors.Transpose(points[4..]));
        Assert.That(Vectors.Transpose(coefficients), Is.EqualTo(sciPy["nnls"].Rows()).Within(2e-3));
    }

    [Test]
    public void Least_effort_makes_the_torque_and_nothing_cheaper_does()
    {
        const int muscles = 6;
        const double elbowRad = 1.2;

        SimulationSettings settings = new()
        {
            DurationS = 1,
            Muscles = new() { Count = muscles },
        };
        var musculature = new Musculature(
            settings,
            MusclePresets.For(settings),
            Musculature.OneDriveEach(muscles, weight: 1)
        );
        JointPair[] pulls = Musculature.SynergyTorquesNm(musculature.Muscles, musculature.Weights, elbowRad);
        for (int direction = 0; direction < 12; direction++)
        {
            double angleRad = direction * Math.PI / 6;
            var wanted = new JointPair(3 * Math.Cos(angleRad), 3 * Math.Sin(angleRad));
            var drives = new double[muscles];
            new LeastEffort(musculature, [1, 1, 1, 1, 1, 1]).Share(wanted, elbowRad, drives);

            JointPair made = pulls
                .Zip(drives, (pull, drive) => pull.Times(drive))
                .Aggregate((sum, part) => sum.Plus(part));
            Assert.That(made.Minus(wanted).Length, Is.LessThan(0.02));
            double cheapestPair = pulls
                .SelectMany(_ => pulls, (first, second) => EffortOfPair(first, second, wanted))
                .Min();
            Assert.That(Vectors.Dot(drives, drives), Is.LessThanOrEqualTo(cheapestPair * 1.001));
        }
    }

    [Test]
    public void The_hand_follows_its_plan_closely_without_the_pulses()
    {
        Scenario scenario = Scenario.BuiltIn("no-synergies") with
        {
            Reaching = new()
            {
                Trials = 1,
                IndependentMuscles = true,
                FeedForwardDrive = 0,
            },
        };
        Assert.That(ReachingTask.RmsErrorM(Simulator.Run(scenario), new(scenario)), Is.LessThan(0.01));
    }

    [Test]
    public void The_recipe_integrates_and_scales_by_the_largest_median_of_a_tasks_maxima()
    {
        double[] heights = [1, 2, 90, 3, 4, 5];
        Recording steps = Synthetic
            .AsRecording([Synthetic.Series(6000, i => heights[i / 1000])], 1000)
            .WithTrials(heights.Select((_, i) => new Trial(i, i + 1, i < 3 ? "a" : "b")));
        Envelopes envelopes = (Recipe.Cheung with { RemoveMean = false, HighPassHz = 0, LowPassHz = 0 }).Apply(steps);
        Assert.That(
            (envelopes.Scales[0], envelopes.SampleCount, envelopes.Data.Clock[0]),
            Is.EqualTo((4.0, 240, 0.012))
        );
        Assert.That(
            Assert.Throws<InputException>(() => Recipe.Cheung.Apply(steps.WithTrials([new(0, 1)]))).Message,
            Does.Contain("only one trial")
        );
    }

    [Test]
    [Category("Thorough")]
    public void Given_the_true_ranks_the_planted_number_shared_is_found_in_nine_of_ten_seeds(
        [Values(1, 2)] int specific
    )
    {
        int SharedOn(long seed)
        {
            Subject unaffected = FoundArm(Brief with { Seed = seed });
            Subject affected = FoundArm(
                Brief with
                {
                    Seed = seed,
                    Stroke = new() { Specific = specific },
                }
            );
            return SharedSynergies.Search(unaffected, affected, 1, default).Shared.Length;
        }

        int[] found = Workers.Map(10, index => SharedOn(index + 1));
        Assert.That(found.Count(shared => shared == 5 - specific), Is.GreaterThanOrEqualTo(9), string.Join(' ', found));
    }

    [Test]
    public void Planted_merging_and_splitting_are_found_in_the_true_weights()
    {
        Subject unaffected = TrueArm(null);
        var preserved = new PairComparison(unaffected, TrueArm(new()), 1);
        var changed = new PairComparison(unaffected, TrueArm(new() { Merged = 1, Split = 1 }), 1);
        Assert.That(
            (preserved.SharedDimension, preserved.Merged.Length, preserved.Split.Length),
            Is.EqualTo((5, 0, 0))
        );
        Assert.That(
            changed.Merged.Concat(changed.Split).Select(blend => (blend.Parts.Length, Math.Round(blend.Cosine, 4))),
            Is.EqualTo(new[] { (2, 1.0), (2, 1.0) })
        );
    }

    [Test]
    public void Two_datasets_are_analysed_from_their_folders_and_compared()
    {
        foreach (string arm in new[] { "reaching", "stroke" })
        {
            Succeed(arm + "-data", "simulate", arm, "--set", "reaching.trials=2");
            string[] options = ["--recipe", "cheung", "--rank", "5", "--restarts", "2"];
            var summary = Succeed(arm, ["analyze", At(arm + "-data"), .. options]);
            Assert.That(summary["recipe_analysis"]["rank_by_rule"]["cusp"]["rank"].GetValue<int>(), Is.InRange(3, 8));
        }

        Assert.That(
            File.ReadLines(At("reaching-data/events.csv")).Take(2),
            Is.EqualTo(new[] { "start_s,end_s,task,condition", "0,2.5,forward,unaffected" })
        );
        Assert.That((int)Succeed("out", "compare", At("reaching"), At("stroke"))["stage_two"]["shared"], Is.EqualTo(4));
        Assert.That(Refuse("run", "reaching", "--set", "reaching.reach_m=0.5"), Does.Contain("cannot go"));
        Assert.That(Refuse("run", "stroke", "--set", "stroke.merged=3"), Does.Contain("Lower them"));
    }

    /// <summary>
    /// The summed squares of the drives with which two muscles make a torque; infinite if one must push.
    /// </summary>
    private static double EffortOfPair(JointPair first, JointPair second, JointPair wanted)
    {
        double determinant = (first.Shoulder * second.Elbow) - (first.Elbow * second.Shoulder);
        double firstDrive = wanted.Dot(new(second.Elbow, -second.Shoulder)) / determinant;
        double secondDrive = wanted.Dot(new(-first.Elbow, first.Shoulder)) / determinant;
        bool bothPull = firstDrive >= 0 && secondDrive >= 0;
        return bothPull ? (firstDrive * firstDrive) + (secondDrive * secondDrive) : double.PositiveInfinity;
    }

    private static Subject FoundArm(Scenario scenario)
    {
        Recipe unscaled = Recipe.Cheung with { Normalize = Normalization.None };
        Envelopes envelopes = unscaled.Apply(Simulator.Run(scenario).Emg);
        var nmf = new Nmf { Restarts = 3 };
        return new("arm", "all", nmf.Extract(envelopes, 5).Synergies.Weights) { Envelopes = envelopes.Data };
    }

    private static Subject TrueArm(StrokeSettings stroke)
    {
        Scenario scenario = Brief with
        {
            Reaching = new() { Trials = 1, Tasks = 1 },
            Stroke = stroke,
        };
        return new("arm", "all", Simulator.Run(scenario).Truth.Weights);
    }
}
