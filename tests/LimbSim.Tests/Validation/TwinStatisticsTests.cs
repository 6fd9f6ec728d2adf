using static LimbSim.Tests.TwoMuscles;

namespace LimbSim.Tests;

/// <summary>A twin's statistics against cases that can be worked by hand.</summary>
public class TwinStatisticsTests
{
    private const double Rounding = 1e-6;

    [Test]
    public void A_bracket_holds_the_middle_95_percent()
    {
        Bracket bracket = Bracket.AboutMean(Synthetic.Series(201, i => 200 - i));
        Assert.That(new[] { bracket.Value, bracket.Low, bracket.High }, Is.EqualTo(new[] { 100, 5, 195 }).Within(1e-9));
    }

    [Test]
    public void Angles_forgive_order_and_sign()
    {
        var errors = new WeightErrors(AtAngles(0, 90), [AtAngles(70, 10), AtAngles(182, 84)], scales: [1, 1]);
        Assert.That(errors.AnglesDeg, Is.EqualTo(new[] { 15, 4 }).Within(Rounding));
        Assert.That(errors.SynergyAnglesDeg.Select(each => each.Value), Is.EqualTo(new[] { 6, 13 }).Within(Rounding));
    }

    [Test]
    public void A_muscles_error_is_the_rms_of_its_worst_weight_as_factorised()
    {
        // Factorised, the first synergy's estimates are (1, 0) and (3, 4) / 5, and the second's are exact.
        SynergyWeights[] found = [AtAngles(0, 90), AtAngles(double.RadiansToDegrees(Math.Atan(1 / 3.0)), 90)];
        var errors = new WeightErrors(AtAngles(0, 90), found, scales: [4, 1]);
        Assert.That(errors.ErrorOf(muscle: 1), Is.EqualTo(0.8 / Math.Sqrt(2)).Within(Rounding));
    }

    [TestCase(16, 2, true)]
    [TestCase(2, 16, true)]
    [TestCase(14, 14, false)]
    public void A_synergy_is_unreliable_if_either_angle_passes_15_degrees(int twinDeg, int bootstrapDeg, bool expected)
    {
        Reliability synergy = Reliability.OfSynergies(["S1"], OffBy(twinDeg), OffBy(bootstrapDeg))[0];
        Assert.That(synergy.IsUnreliable, Is.EqualTo(expected));

        static WeightErrors OffBy(double angleDeg) => new(AtAngles(0), [AtAngles(angleDeg)], scales: [1, 1]);
    }

    [TestCase(3, 4)]
    [TestCase(3, 0)]
    [TestCase(0, 4)]
    public void Four_times_the_record_keeps_the_bias_and_halves_the_scatter(double biasDeg, double scatterDeg)
    {
        double wholeDeg = double.Hypot(biasDeg, scatterDeg);
        double halfDeg = double.Hypot(biasDeg, Math.Sqrt(2) * scatterDeg);
        double expectedDeg = double.Hypot(biasDeg, scatterDeg / 2);
        Assert.That(RecordLengths.From(halfDeg, wholeDeg).FourfoldDeg, Is.EqualTo(expectedDeg).Within(Rounding));
    }

    [TestCase(4, 5)]
    [TestCase(50, 2.5)]
    public void Neither_the_bias_nor_the_variance_is_taken_to_be_negative(double halfDeg, double fourfoldDeg) =>
        Assert.That(RecordLengths.From(halfDeg, wholeDeg: 5).FourfoldDeg, Is.EqualTo(fourfoldDeg).Within(Rounding));

    [Test]
    public void A_change_helps_if_it_removes_a_fifth_of_the_error() =>
        Assert.That((Twin.Helps(7.9, 10), Twin.Helps(8.1, 10)), Is.EqualTo((true, false)));

    [Test]
    public void Only_the_true_rank_is_right() =>
        Assert.That(TwinTrials.ShareRight([3, 4, 5, 5], trueRank: 4), Is.EqualTo(0.25));

    [Test]
    public void Each_warning_starts_just_past_its_limit()
    {
        TwinChecks sound = new(
            ExpectedDeg: 4,
            ScatterDeg: 5.9,
            DistanceDeg: 7.9,
            RealR2: 0.9,
            TwinR2: 0.86,
            Blocks: 10
        );
        Assert.That(TwinWarnings.Of(sound), Is.Empty);
        Assert.That(TwinWarnings.Of(sound with { ScatterDeg = 6.1 }).Single(), Does.StartWith("Resampling"));
        Assert.That(TwinWarnings.Of(sound with { DistanceDeg = 8.1 }).Single(), Does.StartWith("Your weights"));
        Assert.That(TwinWarnings.Of(sound with { TwinR2 = 0.96 }).Single(), Does.Contain("poor likeness"));
        Assert.That(TwinWarnings.Of(sound with { Blocks = 9 }).Single(), Does.Contain("only 9 blocks"));
    }

    [Test]
    public void A_noise_profile_is_of_what_the_weights_leave()
    {
        // The weights explain the first muscle wholly, and none of the second, which alternates by 0.5 about 2.
        double[][] rows = [Synthetic.Series(100, i => i % 5), Synthetic.Series(100, i => i % 2 == 0 ? 2.5 : 1.5)];
        NoiseProfile profile = NoiseProfile.Of(rows, AtAngles(0).Columns);
        Assert.That(profile.Variances, Is.EqualTo(new[] { 0, 0.25 }).Within(Rounding));
        Assert.That(profile.Level, Is.EqualTo(2).Within(Rounding));
    }
}
