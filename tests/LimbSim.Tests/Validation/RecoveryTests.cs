namespace LimbSim.Tests;

/// <summary>What the default scenarios must show, on seeds that were fixed beforehand.</summary>
public class RecoveryTests
{
    [Test]
    [Category("Thorough")]
    public void Six_drives_are_recovered_with_their_width([Range(1, 5)] int seed, [Values(150, 275, 450)] double fwhmMs)
    {
        Scenario scenario = Scenario.BuiltIn("six-drives") with
        {
            Seed = seed,
            Pulses = new() { FwhmMs = fwhmMs },
        };
        Experiment experiment = Experiment.ForScores(scenario, Job.Unwatched);
        Assert.That(
            experiment.Estimates.Select(estimate => estimate.Analysis.Method.Name),
            Is.EqualTo(new[] { "nmf", "infomax", "pulse" })
        );
        foreach (Score score in experiment.Estimates.Select(estimate => estimate.Score))
        {
            Assert.That(score.WeightCosine, Is.GreaterThanOrEqualTo(0.98));
            Assert.That(score.DriveR2, Is.GreaterThanOrEqualTo(0.8));
            Assert.That(score.FwhmFoundMs, Is.EqualTo(score.FwhmTrueMs).Within(5).Percent);
        }

        if (fwhmMs == 275)
        {
            Score pulse = experiment.Estimates[2].Score;
            Assert.That(new[] { pulse.BurstPrecision, pulse.BurstRecall }, Is.All.GreaterThanOrEqualTo(0.95));
            Recording motion = experiment.Dataset.Kinematics;
            Assert.That(experiment.Dataset.Truth.MedianFwhmMs, Is.InRange(260, 290));
            Assert.That(motion.Rows.Take(2).Select(degrees => degrees.Max() - degrees.Min()), Is.All.GreaterThan(30));
            Assert.That(
                motion.Rows[0].All(degrees => degrees is > 0 and < 135)
                    && motion.Rows[1].All(degrees => degrees is > 0 and < 155),
                Is.True
            );
            Assert.That(experiment.Warnings, Is.Empty);
        }
    }

    [Test]
    public void Torque_mode_scores_the_gates_and_no_weights()
    {
        ScoredEstimate estimate = Experiment.Run(Scenario.BuiltIn("competing-controllers")).Estimates.Single();
        Assert.That(
            (estimate.Analysis.Method.Name, estimate.Analysis.Plan.Recipe.Name),
            Is.EqualTo(("infomax", "none"))
        );
        Assert.That(new[] { estimate.Score.WeightCosine, estimate.Score.ChanceCosine }, Is.All.Null);
        Assert.That(estimate.Score.GateR2, Is.InRange(0.8, estimate.Score.GateCeilingR2.Value));
    }

    [Test]
    public void Targets_a_quadrant_apart_are_separated_at_the_ceiling_and_opposite_ones_are_not([Range(1, 10)] int seed)
    {
        Scenario scenario = Scenario.BuiltIn("competing-controllers") with { Seed = seed };
        Score quadrant = Experiment.ForScores(scenario, Job.Unwatched).Estimates[0].Score;
        Score opposite = Experiment
            .ForScores(
                scenario with
                {
                    DurationS = 40,
                    Controllers = scenario.Controllers with { SeparationDeg = 180 },
                },
                Job.Unwatched
            )
            .Estimates[0]
            .Score;
        Assert.That(quadrant.Pairs.Select(pair => pair.GateR2), Is.All.GreaterThanOrEqualTo(0.8));
        Assert.That(quadrant.Pairs.Select(pair => pair.GateCeilingR2 - pair.GateR2), Is.All.InRange(0, 0.03));
        Assert.That(opposite.GateCeilingR2, Is.LessThan(0.7));
    }

    [Test]
    public void The_library_reads_like_the_experiment()
    {
        Dataset dataset = Simulator.Run(Scenario.BuiltIn("six-drives") with { Seed = 7 });
        Envelopes envelopes = Recipe.HartGiszter.Apply(dataset.Emg);
        Extraction found = new Nmf { Restarts = 10 }.Extract(envelopes, rank: 6);
        Score score = Score.Of(found.Synergies, dataset.Truth);
        Assert.That(score.WeightCosine, Is.GreaterThan(0.97));
    }

    [Test]
    public void Analysis_cannot_see_the_simulation() =>
        Assert.That(
            typeof(Nmf)
                .Assembly.GetReferencedAssemblies()
                .Select(assembly => assembly.Name)
                .Where(name => name.StartsWith("LimbSim", StringComparison.Ordinal)),
            Is.EqualTo(new[] { "LimbSim.Core" })
        );
}
