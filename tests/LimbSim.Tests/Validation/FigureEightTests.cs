using System.Text.Json.Nodes;

namespace LimbSim.Tests;

public class FigureEightTests : Scratch
{
    private static readonly Lazy<Dataset> Drawn = new(() => Simulator.Run(Bengoetxea2015.Subject(1)));

    [Test]
    public void The_hand_follows_every_eight_within_15_mm() =>
        Assert.That(DrawingTruth.Eights(Drawn.Value).Select(path => path.RmsErrorMm), Has.Exactly(32).LessThan(15));

    [Test]
    public void The_components_span_the_planted_modules()
    {
        Envelopes envelopes = Recipe.Bengoetxea.Apply(Drawn.Value.Emg);
        Assert.That(
            Movement
                .In(envelopes, Recipe.Bengoetxea)
                .Average(movement => DrawingTruth.LargestAngleDeg(Drawn.Value.Truth.Weights, envelopes, movement)),
            Is.LessThan(15)
        );
    }

    [Test]
    public void Repetitions_of_one_eight_seldom_differ()
    {
        LoadingTest[] tests = FalseAlarms.Run(1, 10, Job.Unwatched).Tests;
        Assert.That(tests.Average(test => test.OfMovements.P), Is.InRange(0.35, 0.65));
        Assert.That(
            tests.SelectMany(test => test.ByMuscle).Average(anova => anova.Test.IsSignificant ? 1.0 : 0),
            Is.InRange(0.02, 0.08)
        );
    }

    [Test]
    public void Joined_datasets_are_tested_by_movement_and_by_subject()
    {
        string[] small = ["--set", "figure_eight.repetitions=1", "--set", "figure_eight.margin_s=0.15"];
        Succeed("a", ["simulate", "figure-eight", .. small]);
        Succeed("b", ["simulate", "figure-eight", "--seed", "2", .. small]);
        JsonNode found = Succeed(
            "out",
            "analyze",
            At("a"),
            At("b"),
            "--recipe",
            "bengoetxea",
            "--channels",
            "pectoralis,deltoid_posterior,brachialis,triceps_lateral",
            "--no-report"
        )["recipe_analysis"];
        JsonNode direction = found["tests"][0];
        Assert.That((int)found["movements"], Is.EqualTo(2 * (16 + 2)));
        Assert.That(
            found["tests"].AsArray().Select(test => (string)test["contrast"]).Distinct(),
            Is.EqualTo(new[] { "direction", "orientation", "posture", "type" })
        );
        Assert.That(
            (double)direction["subject_means"]["dof"][1],
            Is.LessThan((double)direction["movements"]["dof"][1])
        );
        Assert.That(File.ReadLines(At("out/movement-loadings.csv")).Count(), Is.EqualTo(1 + (36 * 6)));

        // Three components by four muscles, over each subject's four eights of one orientation and posture.
        Assert.That(
            found["muscle_by_component"].AsArray().Select(subject => subject["dof"].Numbers()),
            Has.Exactly(2).EqualTo(new[] { 6, 18 })
        );
    }

    [Test]
    public void The_three_components_together_rebuild_muscles_that_have_three_dimensions()
    {
        Recording mixture = Synthetic.AsRecording(Synthetic.Mixture(5, 3, noise: 0, samples: 2000).Rows);
        Recipe unfiltered = Recipe.Bengoetxea with { RemoveMean = false, HighPassHz = 0, KeepDropouts = true };
        Envelopes envelopes = unfiltered.Apply(mixture.WithTrials([new(0, 9), new(10, 19)]));
        var analysis = new MovementAnalysis(envelopes, unfiltered, seed: 1, Job.Unwatched);

        double[] muscle = analysis.Movements[1].Rows[2];
        double[] sum = Vectors.Combine(analysis.Rebuilt(movement: 1, muscle: 2), [1, 1, 1]);
        Assert.That(Vectors.Shifted(sum, -2 * Stats.Mean(muscle)), Is.EqualTo(muscle).Within(1e-6));
    }

    [TestCase("", "no trials are marked")]
    [TestCase("start,end,task\n1,2,reach-0\n3,4,reach-90\n", "only one")]
    [TestCase("start,end\n1,2\n3,3.02\n", "fewer than 3 dimensions")]
    public void Too_little_to_compare_is_refused(string events, string cause)
    {
        RecordingFile.Write(
            At("emg.csv"),
            Synthetic.AsRecording(Synthetic.Mixture(5, 3, noise: 0.05, samples: 1000).Rows)
        );
        string[] marks = events.Length == 0 ? [] : ["--events", Write("events.csv", events)];
        Assert.That(Refuse(["analyze", At("emg.csv"), "--recipe", "bengoetxea", .. marks]), Does.Contain(cause));
    }

    [TestCase("figure_eight.length_m=0.8", "cannot reach")]
    [TestCase("figure_eight.ramp_s=2", "outlast its trial")]
    public void An_impossible_task_is_refused(string setting, string cause) =>
        Assert.That(Refuse("simulate", "figure-eight", "--set", setting), Does.Contain(cause));
}
