namespace LimbSim.Tests;

/// <summary>Bursts of other forms, under drift and in rhythms.</summary>
public class BurstRealismTests
{
    [Test]
    public void Fixed_bursts_are_found_under_drift_with_their_width([Range(1, 3)] int seed)
    {
        BurstCase known = BurstCases.Generated("fixed", seed, drift: 0.3);
        BurstTiming timing = BurstTiming.Of(known.Drives);
        Assert.That((timing.Verdict, timing.CouldShowBursts), Is.EqualTo((BurstVerdict.Fixed, true)));
        Assert.That(timing.FwhmMs, Is.EqualTo(known.FwhmMs).Within(5).Percent);
    }

    [Test]
    public void Widths_that_are_alike_show_bursts_that_strong_drift_would_hide()
    {
        BurstTiming timing = Time(BurstCases.Generated("fixed", seed: 1, drift: 0.6));
        Assert.That(timing.Verdict, Is.EqualTo(BurstVerdict.Fixed));
        Assert.That(timing.Evidence.RelativeScatter, Is.LessThan(0.5));
    }

    [Test]
    public void A_few_wide_bumps_do_not_move_the_scatter() =>
        Assert.That(WidthScatter.OfClosestHalf([9, 10, 10.5, 11, 20, 40]), Is.EqualTo(Math.Log(11.0 / 9)));

    [Test]
    public void Weighing_the_noise_keeps_noisy_bursts_from_reading_narrow()
    {
        BurstCase[] cases = [.. Enumerable.Range(1, 8).Select(seed => BurstCases.Generated("fixed", seed, 0.3, 0.35))];
        Assert.That(Math.Abs(MeanError(BurstSearch.Weighted)), Is.LessThan(-MeanError(BurstSearch.Full) / 2));

        double MeanError(Func<double[][], CancellationToken, BumpFit[]> fit) =>
            cases.Average(known => (10 * BumpFit.UsualWidth(fit(known.Drives.Rows, default)) / known.FwhmMs.Value) - 1);
    }

    [Test]
    public void Crowded_bursts_that_are_missed_leave_the_question_open()
    {
        var courses = new RandomCourses(3000, new(1));
        BurstTiming timing = BurstTiming.Of(Synthetic.AsRecording([Crowded(), Crowded(), Crowded()]));
        Assert.That((timing.Reason, timing.CouldShowBursts), Is.EqualTo((BurstReason.LikeNoise, false)));

        double[] Crowded() =>
            Vectors.Product(courses.Bursts(courses.Times(meanGapS: 0.3), 0.3), courses.LogNormal(0.03, 0.15));
    }

    [Test]
    public void A_rhythm_of_ragged_beats_is_seen_in_the_drives()
    {
        var courses = new RandomCourses(3000, new(1));
        double[] beats = Synthetic.Series(3000, sample => sample % 120 < 70 ? 1 : 0.05);
        BurstTiming timing = BurstTiming.Of(Synthetic.AsRecording([Ragged(), Ragged()]));
        Assert.That(Rhythm.IsSteady(timing.Irregularity, periodicity: null), Is.False);
        Assert.That(timing.Reason, Is.EqualTo(BurstReason.SteadyRhythm));

        double[] Ragged() => Vectors.Product(beats, courses.LogNormal(widthS: 0.08, logSpread: 0.7));
    }

    [Test]
    public void Drift_does_not_make_bursts_of_noise(
        [Values("filtered noise", "clipped noise", "log-normal")] string kind
    ) => Assert.That(Time(BurstCases.Generated(kind, seed: 1, drift: 0.3)).Reason, Is.EqualTo(BurstReason.LikeNoise));

    [Test]
    public void The_width_holds_for_every_shape(
        [Values(PulseShape.Gaussian, PulseShape.Triangle, PulseShape.Rectangle, PulseShape.Alpha)] PulseShape shape
    )
    {
        BurstCase known = BurstCases.Simulated("six-drives", seed: 1, shape);
        Assert.That(Time(known).FwhmMs, Is.EqualTo(known.FwhmMs).Within(5).Percent);
    }

    [Test]
    public void A_steady_rhythm_is_no_evidence([Values("cyclic", "rectified sine")] string kind)
    {
        BurstTiming timing = Time(BurstCases.Generated(kind, seed: 1));
        Assert.That(
            (timing.Verdict, timing.Reason, timing.CouldShowBursts),
            Is.EqualTo((BurstVerdict.None, BurstReason.SteadyRhythm, false))
        );
    }

    [Test]
    public void Two_bursts_in_each_cycle_are_a_rhythm_too()
    {
        IEnumerable<Burst> bursts = Enumerable
            .Range(0, 40)
            .Select(i => new Burst(0, (i / 2) + (0.3 * (i % 2)), 100, 1));
        Assert.That(Rhythm.Irregularity(bursts), Is.Zero.Within(1e-9));
    }

    [Test]
    public void Pulses_still_describe_a_rhythm_for_a_method_that_fits_them()
    {
        Recording drives = BurstCases.Generated("cyclic", seed: 1).Drives;
        BurstTiming plain = BurstTiming.OfBumps(drives, BurstSearch.InEach(drives, default), seed: 1, default);
        Assert.That(plain.Verdict, Is.EqualTo(BurstVerdict.Fixed));
        Assert.That(plain.With([.. plain.Bursts]).Reason, Is.EqualTo(BurstReason.SteadyRhythm));
    }

    [TestCase("log-normal", 0.1, true)]
    [TestCase("fixed", 0.9, false)]
    public void Only_a_quiet_record_could_have_shown_bursts(string kind, double noise, bool expected)
    {
        BurstTiming timing = Time(BurstCases.Generated(kind, seed: 1, drift: 0.3, noise));
        Assert.That((timing.Verdict, timing.CouldShowBursts), Is.EqualTo((BurstVerdict.None, expected)));
    }

    [Test]
    public void A_record_of_any_length_gets_a_verdict([Values(8, 9, 17, 40, 130, 600)] int samples)
    {
        double[][] rows = [.. BurstCases.Generated("fixed", seed: 1).Drives.Rows.Select(row => row[..samples])];
        BurstTiming timing = BurstTiming.Of(Synthetic.AsRecording([.. rows, new double[samples]]));
        Assert.That(() => timing.CouldShowBursts, Throws.Nothing);
        Assert.That(timing.Bursts.All(burst => double.IsFinite(burst.FwhmMs + burst.Amplitude)), Is.True);
    }

    private static BurstTiming Time(BurstCase known) => BurstTiming.Of(known.Drives);
}
