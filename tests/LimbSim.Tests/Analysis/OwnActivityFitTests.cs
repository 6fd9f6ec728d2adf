namespace LimbSim.Tests;

/// <summary>What <c>nmf-gamma</c> and <c>pulse</c> make of muscles that have activity of their own.</summary>
public class OwnActivityFitTests
{
    [Test]
    public void Bursts_of_a_muscles_own_do_not_pull_the_synergies([Range(1, 3)] int seed)
    {
        KnownCase known = new GeneratedEnvelopes(DriveKind.Sparse, OwnKind.Bursts).Draw(seed);
        Assert.That(AngleDeg(new NmfGamma(), known), Is.LessThan(AngleDeg(new Nmf(), known) / 2));
    }

    [Test]
    public void Brief_bursts_of_a_muscles_own_do_not_capture_the_synergies_of_raw_emg([Range(1, 3)] int seed)
    {
        KnownCase known = new UnrulyEmg(DriveKind.Dense).Draw(seed);
        Assert.That(AngleDeg(new PulseFit(), known), Is.LessThan(AngleDeg(new Nmf(), known) / 1.3));
    }

    [Test]
    public void Floors_that_held_out_muscles_do_not_bear_out_are_given_up([Values(22, 25, 28)] int seed)
    {
        KnownCase known = new UnrulyEmg(DriveKind.Tonic) { OwnVarianceRatio = 0.1 }.Draw(seed);
        Assert.That(Fit(known).Check.OwnPower, Is.InRange(0.01, 0.05), "own power alone does not settle it");
        Assert.That(AngleDeg(new NmfGamma(), known), Is.LessThan(1.25 * AngleDeg(new Nmf(), known)));
    }

    [Test]
    public void Floors_are_mostly_kept_where_the_amplifier_is_loud_and_own_bursts_are_faint()
    {
        var generator = new UnrulyEmg(DriveKind.Dense) { OwnVarianceRatio = 0.06, Floor = 0.7 };
        GammaFit[] fits = [.. Enumerable.Range(1, 5).Select(seed => Fit(generator.Draw(seed)))];
        Assert.That(fits.Select(fit => fit.Check.OwnPower), Is.All.InRange(0.01, 0.05));
        Assert.That(fits.Count(fit => fit.Model.Floors.Max() > 0), Is.GreaterThanOrEqualTo(3));
    }

    [Test]
    public void Brief_bursts_leave_no_memory_but_count_as_own_power()
    {
        var generator = new UnrulyEmg(DriveKind.Dense);
        HeldOutCheck unruly = Fit(generator.Draw(seed: 1)).Check;
        HeldOutCheck tidy = Fit((generator with { OwnVarianceRatio = 0 }).Draw(seed: 1)).Check;
        Assert.That(unruly.Memory, Is.LessThan(0.1));
        Assert.That(unruly.OwnPower, Is.GreaterThan(0.08));
        Assert.That(tidy.OwnPower, Is.LessThan(0.01));
    }

    [Test]
    public void Slow_activity_of_a_muscles_own_harms_pulse_less_than_nmf([Range(1, 3)] int seed)
    {
        KnownCase known = new GeneratedEnvelopes(DriveKind.Dense, OwnKind.Slow).Draw(seed);
        Assert.That(AngleDeg(new PulseFit(), known), Is.LessThan(AngleDeg(new Nmf(), known) / 1.3));
    }

    [Test]
    public void Pulses_that_turn_the_synergies_away_are_given_up_with_a_warning()
    {
        KnownCase known = new GeneratedEnvelopes(DriveKind.Sparse, OwnKind.Bursts).Draw(seed: 10);
        Extraction found = new PulseFit().Extract(known.Envelopes(), known.Truth.Rank);
        Assert.That(found.Warnings, Has.Some.Contains("held-out muscles"));
        Assert.That(found.OwnBursts, Is.Null);
    }

    [Test]
    public void Slow_errors_are_worth_fewer_samples_than_fast_ones()
    {
        HeldOutCheck[] ChecksOf(OwnKind own) =>
            [
                .. Enumerable
                    .Range(1, 3)
                    .Select(seed =>
                        Fit(new GeneratedEnvelopes(DriveKind.Smooth, own) { DurationS = 30 }.Draw(seed)).Check
                    ),
            ];

        HeldOutCheck[] fast = ChecksOf(OwnKind.None);
        HeldOutCheck[] slow = ChecksOf(OwnKind.Slow);
        Assert.That(
            slow.Average(check => check.IndependentSamples),
            Is.LessThan(fast.Average(check => check.IndependentSamples))
        );
        Assert.That(slow.Average(check => check.Memory), Is.GreaterThan(fast.Average(check => check.Memory) + 0.05));
    }

    [Test]
    public void Repeating_the_rows_adds_no_certainty_and_is_noticed()
    {
        KnownCase once = new GeneratedEnvelopes(DriveKind.Dense, OwnKind.Wander) { DurationS = 6 }.Draw(seed: 2);
        double[][] rows = [.. once.Data.Rows.Select(row => RowWise.Joined(Enumerable.Repeat(row, 10)))];
        KnownCase repeated = once with { Data = once.Data.With(rows, Clock.Even(rows[0].Length, 100)) };
        Extraction found = new NmfGamma().Extract(repeated.Envelopes(), once.Truth.Rank);
        Assert.That(Fit(repeated).Check.StandardErrorRad, Is.GreaterThan(0.6 * Fit(once).Check.StandardErrorRad));
        Assert.That(found.Warnings, Has.Some.Contains("keeps time with their drives"));
    }

    [Test]
    public void A_weak_synergy_is_not_lost_in_the_resting_levels()
    {
        (Recording data, SynergySet truth) = new PulsedEnvelopes { Noise = 0.6 }.Draw(seed: 205);
        Assert.That(AngleDeg(new NmfGamma(), new(data, truth)), Is.LessThan(2));
    }

    [Test]
    public void A_tidy_record_brings_no_warning()
    {
        KnownCase known = new GeneratedEnvelopes(DriveKind.Sparse, OwnKind.None).Draw(seed: 1);
        Assert.That(new NmfGamma().Extract(known.Envelopes(), known.Truth.Rank).Warnings, Is.Empty);
    }

    [Test]
    public void Few_samples_and_a_silent_muscle_give_finite_synergies(
        [Values(5, 13, 300)] int samples,
        [Values(1, 2, 4)] int rank
    )
    {
        var random = new Random(samples);
        double[] Noise() => [.. Enumerable.Range(0, samples).Select(_ => random.NextDouble())];
        double[][] rows = [Noise(), Noise(), Noise(), Noise(), [1, .. new double[samples - 1]]];
        var data = Recording.From(["a", "b", "c", "d", "e"], rows, Clock.Even(samples, 100));
        Extraction found = new PulseFit().Extract(Recipe.None.Apply(data), rank);
        Assert.That(RowWise.Joined(found.Synergies.Weights.Columns), Is.All.InRange(0, 1.001));
        Assert.That(RowWise.Joined(found.Synergies.Drives.Rows), Is.All.InRange(0, 100));
    }

    private static GammaFit Fit(KnownCase known) => new NmfGamma().Fit(known.Envelopes(), known.Truth.Rank, default);

    private static double AngleDeg(IExtractionMethod method, KnownCase known)
    {
        Extraction found = method.Extract(known.Envelopes(), known.Truth.Rank);
        return Score.Of(new(found.Synergies.Weights), new(known.Truth.Weights)).WeightAngleDeg.Value;
    }
}
