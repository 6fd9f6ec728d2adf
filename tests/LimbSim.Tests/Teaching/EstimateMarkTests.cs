namespace LimbSim.Tests;

public class EstimateMarkTests : MarkingScratch
{
    private const int Samples = 200;

    private static readonly double[] Flat = [1, 1, 1, 1, 1, 1];
    private static readonly double[] BurstsS = [1.3, 4.1, 9.7, 17.9];

    [Test]
    public void A_missing_synergy_costs_its_share_of_the_weights()
    {
        HandInWeights("own", TrueWeights[..2]);
        Assert.That(SkillIn(PartOf(MarkKind.Weights), WeightsTruth), Is.EqualTo(2.0 / 3).Within(1e-6));
    }

    [Test]
    public void Equal_weights_for_every_muscle_are_no_better_than_chance()
    {
        HandInWeights("own", Flat, Flat, Flat);
        Assert.That(SkillIn(PartOf(MarkKind.Weights), WeightsTruth), Is.Zero.Within(1e-6));
    }

    [Test]
    public void A_subspace_that_any_order_of_muscles_gives_is_no_better_than_chance()
    {
        HandInWeights("own", Flat);
        Assert.That(SkillIn(PartOf(MarkKind.Subspace), WeightsTruth), Is.Zero.Within(1e-6));
    }

    [Test]
    public void Part_of_the_true_subspace_earns_no_more_than_its_share()
    {
        HandInWeights("own", TrueWeights[..2]);
        Assert.That(SkillIn(PartOf(MarkKind.Subspace), WeightsTruth), Is.InRange(0.3, 2.0 / 3));
    }

    [TestCase(nameof(MarkKind.Drives))]
    [TestCase(nameof(MarkKind.Envelopes))]
    public void One_perfect_series_of_two_earns_half(string kind)
    {
        double[] slow = Synthetic.Series(Samples, sample => Math.Sin(sample / 9.0));
        double[] fast = Synthetic.Series(Samples, sample => Math.Sin(sample / 2.0));
        var truth = new Recording(["A", "B"], [slow, fast], Clock.Even(Samples, 100));
        RecordingFile.Write(At("own.csv"), truth.WithChannels(["B"]));
        Assert.That(SkillIn(PartOf(Enum.Parse<MarkKind>(kind)), new(null, truth)), Is.EqualTo(0.5).Within(1e-4));
    }

    [Test]
    public void False_bursts_cost_marks_though_every_true_one_is_found()
    {
        // Precision is 1/2 and recall is 1, and few of the slid times meet a burst.
        Assert.That(SkillOfTimes([.. BurstsS, 2.2, 6.4, 12.3, 15.1]), Is.EqualTo(2.0 / 3).Within(0.02));
    }

    [Test]
    public void A_comb_of_times_that_meets_every_burst_is_no_better_than_chance() =>
        Assert.That(SkillOfTimes(Synthetic.Series(179, tooth => (tooth + 1) / 10.0)), Is.Zero.Within(0.01));

    [Test]
    public void A_part_of_several_files_earns_their_mean_and_none_counts_below_zero()
    {
        // The second file's one synergy lies at right angles to all the true ones.
        HandInWeights("own", TrueWeights);
        HandInWeights("other", [1, -1, 1, -1, 1, -1]);
        Part both = PartOf(MarkKind.Weights) with { Files = ["own", "other"], Truths = ["truth", "truth"] };
        Assert.That(SkillIn(both, WeightsTruth), Is.EqualTo(0.5).Within(1e-6));
    }

    [TestCase(0.9, 0.855, 100)]
    [TestCase(0.52, 0.65, 80)]
    public void Full_marks_need_95_percent_of_the_standard_methods_skill_and_at_least_065(
        double skill,
        double fullSkill,
        double points
    )
    {
        Mark standard = new Mark(PartOf(MarkKind.Weights), new(skill, "")).AsStandard();
        Assert.That(standard.Part.FullSkill, Is.EqualTo(fullSkill));
        Assert.That(standard.Points, Is.EqualTo(points).Within(1e-9));
    }

    private static Part PartOf(MarkKind kind) => Part.OfFile("own", kind, points: 100, "truth");

    private double SkillOfTimes(double[] timesS)
    {
        new Solution(Folder).Times("own", timesS);
        Burst[] bursts = [.. BurstsS.Select(peakS => new Burst(0, peakS, 200, 1))];
        return SkillIn(PartOf(MarkKind.Times), new(WeightsTruth.Weights, null, bursts));
    }
}
