namespace LimbSim.Tests;

public class CheungTests : Scratch
{
    private static readonly Scenario Brief = Scenario.BuiltIn("reaching") with { Reaching = new() { Trials = 3 } };

    [Test]
    public void Ward_and_non_negative_least_squares_agree_with_SciPy()
    {
        var sciPy = Repository.Oracle("clustering");
        (double[][] points, double[] labels) = (sciPy["points"].Rows(), sciPy["labels"].Numbers());
        Linkage[] steps = Ward.Link(points, 3);
        Assert.That(steps.Select(step => step.Height), Is.EqualTo(sciPy["heights"].Numbers()).Within(1e-10));
        Assert.That(
            Ward.Cut(steps, 4).Select(members => members.Select(i => labels[i]).Distinct().Single()),
            Is.EquivalentTo(new double[] { 1, 2, 3, 4 })
        );
        Assert.That(
            Vectors.Transpose(LeastSquares.NonNegativeDrives(points[..4], Vectors.Transpose(points[4..]))),
            Is.EqualTo(sciPy["nnls"].Rows()).Within(2e-3)
        );
    }

    [Test]
    public void Least_effort_makes_the_torque_and_nothing_cheaper_does()
    {
        SimulationSettings settings = new()
        {
            DurationS = 1,
            Muscles = new() { Count = 6 },
        };
        var musculature = new Musculature(
            settings,
            MusclePresets.For(settings),
            Musculature.OneDriveEach(6, weight: 1)
        );
        JointPair[] pulls = Musculature.SynergyTorquesNm(musculature.Muscles, musculature.Weights, 1.2);
        foreach (
            JointPair wanted in Enumerable
                .Range(0, 12)
                .Select(i => new JointPair(3 * Math.Cos(i * Math.PI / 6), 3 * Math.Sin(i * Math.PI / 6)))
        )
        {
            var drives = new double[6];
            new LeastEffort(musculature, [1, 1, 1, 1, 1, 1]).Share(wanted, 1.2, drives);
            Assert.That(
                pulls
                    .Zip(drives, (pull, drive) => pull.Times(drive))
                    .Aggregate((sum, part) => sum.Plus(part))
                    .Minus(wanted)
                    .Length,
                Is.LessThan(0.02)
            );
            double cheapestPair = pulls
                .SelectMany(a =>
                    pulls.Select(b =>
                    {
                        double determinant = (a.Shoulder * b.Elbow) - (a.Elbow * b.Shoulder),
                            x = wanted.Dot(new(b.Elbow, -b.Shoulder)) / determinant,
                            y = wanted.Dot(new(-a.Elbow, a.Shoulder)) / determinant;
                        return x >= 0 && y >= 0 ? (x * x) + (y * y) : double.PositiveInfinity;
                    })
                )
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
    public void Given_the_true_ranks_the_planted_number_shared_is_found_in_nine_of_ten_seeds(
        [Values(1, 2)] int specific
    )
    {
        int[] found = Workers.Map(10, i => SharedSynergies
                .Search(
                    Arm(Brief with { Seed = i + 1 }),
                    Arm(
                        Brief with
                        {
                            Seed = i + 1,
                            Stroke = new() { Specific = specific },
                        }
                    ),
                    1,
                    default
                )
                .Shared.Length);
        Assert.That(found.Count(shared => shared == 5 - specific), Is.GreaterThanOrEqualTo(9), string.Join(' ', found));

        static Subject Arm(Scenario scenario)
        {
            Envelopes envelopes = (Recipe.Cheung with { Normalize = Normalization.None }).Apply(
                Simulator.Run(scenario).Emg
            );
            return new(
                "arm",
                "all",
                new Nmf { Restarts = 3 }
                    .Extract(envelopes, 5)
                    .Synergies.Weights
            )
            {
                Envelopes = envelopes.Data,
            };
        }
    }

    [Test]
    public void Planted_merging_and_splitting_are_found_in_the_true_weights()
    {
        static Subject Truth(StrokeSettings stroke) =>
            new(
                "arm",
                "all",
                Simulator
                    .Run(
                        Brief with
                        {
                            Reaching = new() { Trials = 1, Tasks = 1 },
                            Stroke = stroke,
                        }
                    )
                    .Truth.Weights
            );
        PairComparison preserved = new(Truth(null), Truth(new()), 1),
            changed = new(Truth(null), Truth(new() { Merged = 1, Split = 1 }), 1);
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
            var summary = Succeed(
                arm,
                "analyze",
                At(arm + "-data"),
                "--recipe",
                "cheung",
                "--rank",
                "5",
                "--restarts",
                "2"
            );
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
}
