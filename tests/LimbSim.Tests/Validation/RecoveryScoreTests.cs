namespace LimbSim.Tests;

public class RecoveryScoreTests
{
    private static readonly double[][] Six = RandomColumns(6, seed: 1);

    [TestCase(6, 6, 1.0)]
    [TestCase(4, 6, 4 / 6.0)]
    [TestCase(6, 3, 0.5)]
    public void Missed_and_spurious_synergies_count_against_perfect_ones(int found, int known, double expected) =>
        Assert.That(RecoveryOf(Six[..found], Six[..known]), Is.EqualTo(expected).Within(1e-9));

    [Test]
    public void Random_weights_score_zero_on_average()
    {
        IEnumerable<double?> scores = Enumerable.Range(2, 30).Select(seed => RecoveryOf(RandomColumns(6, seed), Six));
        Assert.That(scores.Average(), Is.Zero.Within(0.04));
    }

    [Test]
    public void Below_chance_it_is_negative_down_to_minus_one() =>
        Assert.That(
            RecoveryOf(
                [
                    [0, 1, 1, 1, 1, 1],
                ],
                [
                    [1, 0.1, 0.1, 0.1, 0.1, 0.1],
                ]
            ),
            Is.InRange(-1, -0.1)
        );

    [Test]
    public void There_is_none_where_chance_is_perfect() =>
        Assert.That(
            RecoveryOf(
                [
                    [1, 1, 1],
                ],
                [
                    [2, 2, 2],
                ]
            ),
            Is.Null
        );

    [Test]
    public void Without_weights_it_rests_on_the_series()
    {
        Recording drives = BurstCases.Generated("fixed", seed: 1).Drives;
        Recording others = BurstCases.Generated("fixed", seed: 2).Drives;
        Assert.That(Score.Of(new(null, drives), new(null, drives)).Recovery, Is.EqualTo(1).Within(1e-9));
        Assert.That(Score.Of(new(null, others), new(null, drives)).Recovery, Is.Zero.Within(0.03));
    }

    [Test]
    public void With_temporal_synergies_it_rests_on_the_patterns()
    {
        SynergySet truth = Simulator.Run(Scenario.BuiltIn("fingerspelling")).Truth;
        Assert.That(Score.Of(truth, truth).Recovery, Is.EqualTo(1).Within(1e-9));
        Assert.That(Score.Of(new(truth.Weights), truth).Recovery, Is.LessThan(0.7));
    }

    private static double[][] RandomColumns(int rank, int seed)
    {
        var random = new RandomStream(seed, "weights");
        return [.. Enumerable.Range(0, rank).Select(_ => Column())];

        double[] Column() => Synthetic.Series(12, _ => Math.Pow(random.Uniform(), 2));
    }

    private static double? RecoveryOf(double[][] found, double[][] known)
    {
        string[] muscles = Synthetic.Names(known[0].Length);
        return Score.Of(new(SynergyWeights.From(muscles, found)), new(SynergyWeights.From(muscles, known))).Recovery;
    }
}
