using static LimbSim.Tests.TwoMuscles;

namespace LimbSim.Tests;

/// <summary>Each score against a case that can be worked by hand.</summary>
public class ScoreFormulaTests
{
    private const int Samples = 400;
    private const int Points = 20;
    private const double Rounding = 1e-9;

    // Over whole periods these are uncorrelated, and of equal variance.
    private static readonly double[] Sine = Synthetic.Series(Samples, i => Math.Sin(Math.Tau * i / 100));
    private static readonly double[] Cosine = Synthetic.Series(Samples, i => Math.Cos(Math.Tau * i / 100));

    [Test]
    public void Synergies_are_paired_on_their_weights_even_if_their_drives_disagree()
    {
        SynergySet truth = new(AtAngles(0, 90), Series(Sine, Cosine), gates: Series(Sine, Cosine));
        Score score = Score.Of(new(AtAngles(0, 90), Series(Cosine, Sine)), truth);
        Assert.That(score.Pairs.Select(pair => pair.FoundIndex), Is.EqualTo(new[] { 0, 1 }));
        Assert.That(new[] { score.WeightCosine, score.DriveR2 }, Is.EqualTo(new[] { 1, 0 }).Within(Rounding));
    }

    [Test]
    public void Without_weights_synergies_are_paired_on_the_gates_and_not_the_drives()
    {
        SynergySet truth = new(null, Series(Cosine, Sine), gates: Series(Sine, Cosine));
        Score score = Score.Of(new(null, Series(Sine, Cosine)), truth);
        Assert.That(new[] { score.GateR2, score.DriveR2 }, Is.EqualTo(new[] { 1, 0 }).Within(Rounding));
    }

    [Test]
    public void Temporal_synergies_are_paired_on_their_patterns_even_if_their_weights_disagree()
    {
        double[][] early = [Burst(2), Burst(6)];
        double[][] late = [Burst(12), Burst(16)];
        Score score = Score.Of(Temporal(AtAngles(0, 90), late, early), Temporal(AtAngles(0, 90), early, late));
        Assert.That(score.Pairs.Select(pair => pair.FoundIndex), Is.EqualTo(new[] { 1, 0 }));
    }

    [Test]
    public void The_mean_and_the_worst_pair_are_those_of_the_angles()
    {
        Score score = Score.Of(new(AtAngles(10, 60)), new(AtAngles(0, 90)));
        Assert.That(score.WeightAngleDeg, Is.EqualTo(20).Within(Rounding));
        Assert.That(score.WeightCosineMin, Is.EqualTo(Math.Sqrt(3) / 2).Within(Rounding));
    }

    [Test]
    public void Chance_pairs_each_shuffle_afresh()
    {
        // Half the shuffles put both synergies on one muscle and score 1/2. The rest can be paired to score 1.
        Score score = Score.Of(new(AtAngles(0, 90)), new(AtAngles(0, 90)));
        Assert.That(score.ChanceCosine, Is.EqualTo(0.75).Within(0.04));
    }

    [Test]
    public void A_drive_that_is_half_another_signal_has_an_r2_of_a_half()
    {
        double[] mixed = Vectors.Shifted(Vectors.Combine([Sine, Cosine], [3, 3]), 5);
        Score score = Score.Of(new(null, Series(mixed)), new(null, Series(Sine)));
        Assert.That(score.DriveR2, Is.EqualTo(0.5).Within(Rounding));
    }

    [Test]
    public void Drives_and_gates_each_have_their_own_ceiling()
    {
        SynergySet truth = new(null, Series(Sine), gates: Series(Vectors.Combine([Sine, Cosine], [1, 2])));
        Score score = Score.Of(new(null, Series(Sine)), truth, conditioned: Series(Sine));
        Assert.That(new[] { score.DriveCeilingR2, score.GateCeilingR2 }, Is.EqualTo(new[] { 1, 0.2 }).Within(Rounding));
    }

    [Test]
    public void A_gap_in_the_estimate_is_not_covered()
    {
        int[] kept = [.. Enumerable.Range(0, Samples).Where(sample => sample is < 100 or >= 200)];
        Clock clock = Clock.At([.. kept.Select(sample => sample / 100.0)]);
        Recording drive = Recording.From(["S1"], [Vectors.Pick(Sine, kept)], clock);
        Assert.That(Score.Of(new(null, drive), new(null, Series(Sine))).TimeCoverage, Is.EqualTo(0.75));
    }

    [Test]
    public void An_estimate_is_scored_on_the_overlap_only_if_that_is_half_of_it()
    {
        SynergySet truth = new(null, Series(Sine));
        Assert.That(Score.Of(StartingAt(1.9), truth).Warnings, Has.One.Contains("only the overlap"));
        Assert.That(() => Score.Of(StartingAt(2.1), truth), Throws.TypeOf<InputException>());

        static SynergySet StartingAt(double startS) =>
            new(null, Recording.From(["S1"], [Sine], Clock.Even(Samples, 100, startS)));
    }

    [TestCase(0.049, 1)]
    [TestCase(-0.049, 1)]
    [TestCase(0.051, 0)]
    [TestCase(-0.051, 0)]
    public void A_burst_is_found_if_it_is_within_50_ms(double lateS, double recall)
    {
        SynergySet truth = new(AtAngles(0), bursts: [new(0, 1, 200, 1)]);
        SynergySet estimate = new(AtAngles(0), bursts: [new(0, 1 + lateS, 200, 1)]);
        Assert.That(Score.Of(estimate, truth).BurstRecall, Is.EqualTo(recall));
    }

    [Test]
    public void A_muscles_level_is_no_part_of_its_pattern()
    {
        SynergySet truth = Temporal(AtAngles(45), [Burst(2), Burst(6)]);
        SynergySet raised = Temporal(AtAngles(45), [Vectors.Shifted(Burst(2), 3), Burst(6)]);
        Assert.That(Score.Of(raised, truth).PatternCosine, Is.EqualTo(1).Within(Rounding));
    }

    [Test]
    public void Early_and_late_bursts_do_not_cancel_in_the_time_error()
    {
        SynergySet truth = Temporal(AtAngles(45), [Burst(4), Burst(12)]);
        SynergySet estimate = Temporal(AtAngles(45), [Burst(5), Burst(11)]);
        Assert.That(Score.Of(estimate, truth).BurstTimeErrorPercent, Is.EqualTo(100.0 / Points).Within(Rounding));
    }

    [Test]
    public void The_pattern_angle_is_that_of_the_worst_dimension()
    {
        var silent = new double[Points];
        SynergySet truth = Temporal(AtAngles(0, 90), [Burst(4), silent], [silent, Wave(0)]);
        SynergySet estimate = Temporal(AtAngles(0, 90), [Burst(4), silent], [silent, Wave(30)]);
        Assert.That(Score.Of(estimate, truth).PatternAngleDeg, Is.EqualTo(30).Within(1e-6));

        static double[] Wave(double phaseDeg) =>
            Synthetic.Series(Points, point =>
                Math.Sin((Math.Tau * point / Points) + double.DegreesToRadians(phaseDeg))
            );
    }

    private static Recording Series(params double[][] rows) => Synthetic.AsRecording(rows);

    private static double[] Burst(int peak) => Synthetic.Series(Points, i => Math.Max(0, 3 - Math.Abs(i - peak)));

    private static SynergySet Temporal(SynergyWeights weights, params double[][][] patterns) =>
        new SynergySet(weights).WithPatterns(TemporalPatterns.From(weights.Muscles, patterns));
}
