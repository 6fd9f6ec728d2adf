using CsCheck;

namespace LimbSim.Tests;

public class ScoreTests
{
    private static readonly SynergySet Truth = Simulator.Run(new() { DurationS = 15 }).Truth;

    [Test]
    public void The_truth_reordered_and_rescaled_scores_one() =>
        Gen.Select(Gen.Shuffle(new[] { 0, 1, 2, 3, 4, 5 }), Gen.Double[0.01, 100].Array[6], Gen.Bool.Array[6])
            .Holds(each => CheckScoresOne(each.Item1, each.Item2, each.Item3), count: 8);

    [Test]
    public void Random_weights_score_at_chance([Values("uniform", "sparse", "signed")] string kind)
    {
        var random = new RandomStream(1, kind);
        Func<double> draw = kind switch
        {
            "signed" => random.Normal,
            "sparse" => () => Math.Pow(random.Uniform(), 4),
            _ => random.Uniform,
        };
        Score[] scores = [.. Enumerable.Range(0, 200).Select(_ => Score.Of(DrawnWeights(draw), Truth))];
        Assert.That(scores.Average(score => score.WeightCosine - score.ChanceCosine), Is.EqualTo(0).Within(0.02));
        Assert.That(scores.Max(score => score.WeightCosine), Is.LessThan(0.9));
    }

    [Test]
    public void Pairs_angles_and_ceilings_agree_with_SciPy()
    {
        var sciPy = Repository.Oracle("scores");
        SynergySet truth = new(
            SynergyWeights.From(Synthetic.Names(9), sciPy["truth"].Rows()),
            Synthetic.AsRecording(sciPy["drives"].Rows())
        );
        Score score = Score.Of(
            new(SynergyWeights.From(Synthetic.Names(9), sciPy["estimate"].Rows())),
            truth,
            Synthetic.AsRecording(sciPy["envelopes"].Rows())
        );
        Assert.That(score.Pairs.Select(pair => pair.TrueIndex), Is.EqualTo(sciPy["rows"].Numbers()));
        Assert.That(score.Pairs.Select(pair => pair.FoundIndex), Is.EqualTo(sciPy["columns"].Numbers()));
        Assert.That(
            score.Pairs.Select(pair => pair.WeightCosine),
            Is.EqualTo(sciPy["cosines"].Numbers()).Within(1e-12)
        );
        Assert.That(score.PrincipalAnglesDeg, Is.EqualTo(sciPy["angles_deg"].Numbers()).Within(1e-6));
        Assert.That(
            score.Pairs.Select(pair => pair.DriveCeilingR2),
            Is.EqualTo(sciPy["ceilings"].Numbers()).Within(1e-10)
        );
        Assert.That((score.Missed.Count, score.Spurious.Count, score.DriveR2), Is.EqualTo((1, 0, (double?)null)));
    }

    [Test]
    public void Drives_are_compared_at_any_rate([Values(37, 4000)] double rateHz)
    {
        Recording drives = Interpolation.OnClock(Truth.Drives, Interpolation.EvenClockOver(Truth.Drives.Clock, rateHz));
        Assert.That(Score.Of(new(null, drives), Truth).DriveR2, Is.EqualTo(1).Within(1e-9));
    }

    [Test]
    public void True_bursts_in_a_stretch_that_was_cut_out_are_not_missed()
    {
        Clock cut = Clock.At([.. Enumerable.Range(0, 400).Where(i => i is < 150 or > 250).Select(i => i / 100.0)]);
        Assert.That(
            new BurstMatch(
                [new(0, 1, 200, 1)],
                [new(0, 1, 200, 1), new(0, 2, 200, 1), new(0, 3, 200, 1)],
                [(0, 0)],
                cut
            ).Recall,
            Is.EqualTo(0.5)
        );
    }

    [Test]
    public void Bursts_of_spurious_synergies_and_late_bursts_count_against_an_estimate()
    {
        SynergySet truth = new(
            SynergyWeights.From(
                ["a", "b"],
                [
                    [1, 0],
                ]
            ),
            bursts: [new(0, 1, 200, 1), new(0, 2, 200, 1), new(0, 3, 200, 1)]
        );
        SynergySet estimate = new(
            SynergyWeights.From(
                ["a", "b"],
                [
                    [0, 1],
                    [1, 0],
                ]
            ),
            bursts: [new(1, 0.96, 230, 1), new(1, 1.01, 230, 1), new(1, 2.06, 230, 1), new(0, 3, 230, 1)]
        );
        Score score = Score.Of(estimate, truth);
        Assert.That((score.BurstPrecision, score.BurstRecall, score.FwhmErrorMs), Is.EqualTo((0.25, 1 / 3.0, 30.0)));
        Assert.That(score.Spurious, Is.EqualTo(new[] { "S1" }));
    }

    private static void CheckScoresOne(int[] order, double[] sizes, bool[] flips)
    {
        double[] scales = [.. sizes.Zip(flips, (size, flip) => flip ? -size : size)];
        double[][] weights = [.. order.Select(k => Vectors.Scaled(Truth.Weights[k], scales[k]).Reverse().ToArray())];
        double[][] drives = [.. order.Select(k => Vectors.Scaled(Truth.Drives[k], 1 / scales[k]))];
        SynergySet estimate = new(
            SynergyWeights.From([.. Truth.Weights.Muscles.Reverse()], weights),
            Truth.Drives.With(drives),
            Truth.Bursts.Select(burst => burst with { Synergy = Array.IndexOf(order, burst.Synergy) })
        );
        Score score = Score.Of(estimate, Truth);
        Assert.That(
            new[] { score.WeightCosineMin, score.DriveR2, score.BurstPrecision, score.BurstRecall, score.TimeCoverage },
            Is.All.EqualTo(1).Within(1e-9)
        );
        Assert.That(score.FwhmErrorMs, Is.Zero);
        Assert.That(score.Pairs.Select(pair => order[pair.FoundIndex]), Is.EqualTo(Enumerable.Range(0, 6)));
    }

    private static SynergySet DrawnWeights(Func<double> draw)
    {
        return new(SynergyWeights.From(Truth.Weights.Muscles, [.. Truth.Names.Select(_ => DrawnSynergy())]));

        double[] DrawnSynergy() => Synthetic.Series(Truth.Weights.Muscles.Count, _ => draw());
    }
}
