namespace LimbSim.Tests;

public class BurstTests
{
    [Test]
    public void A_bump_that_lies_past_either_end_changes_nothing([Values(-30, 130)] double center) =>
        Assert.That(new BumpFit(new double[100], 0).Add(new(center, 5, 1)), Is.Zero);

    [Test]
    public void Clean_bursts_are_timed_finer_than_a_sample([Values(0.1, 0.187, 0.333, 0.5, 1.3)] double fwhmS)
    {
        var train = Synthetic.Train(new(1, "clean"), 60, () => fwhmS);
        BurstTiming timing = Time([Vectors.Shifted(Synthetic.Bumps(6000, 100, train), -0.3)]);
        Assert.That(
            timing.Bursts.Select(burst => burst.PeakS),
            Is.EqualTo(train.Select(bump => bump.PeakS)).Within(0.001)
        );
        Assert.That(
            timing.Bursts.Select(burst => burst.Amplitude),
            Is.EqualTo(train.Select(bump => bump.Height)).Within(0.5).Percent
        );
        Assert.That(timing.Bursts.Select(burst => burst.FwhmMs), Is.All.EqualTo(1000 * fwhmS).Within(0.5).Percent);
    }

    [Test]
    public void The_rate_and_white_noise_do_not_bias_the_width([Values(40, 250, 2000)] double rateHz)
    {
        var random = new RandomStream(2, "noisy");
        double[] drive = Synthetic.Bumps((int)(90 * rateHz), rateHz, Synthetic.Train(random, 90, () => 0.21));
        Vectors.AddScaled(drive, random.Normals(drive.Length), 0.1);
        Assert.That(Time([drive], rateHz).FwhmMs, Is.EqualTo(210).Within(3).Percent);
    }

    [Test]
    public void Two_bursts_with_no_dip_between_them_are_told_apart()
    {
        (double, double, double)[] bumps =
        [
            .. Enumerable.Range(1, 9).Select(second => ((double)second, 0.2, 1.0)),
            (11, 0.2, 1),
            (11.21, 0.2, 0.9),
        ];
        Assert.That(
            Time([Synthetic.Bumps(1300, 100, bumps)]).Bursts.Select(burst => burst.PeakS),
            Is.EqualTo(bumps.Select(bump => bump.Item1)).Within(0.01)
        );
    }

    [Test]
    public void The_interval_covers_the_true_median_about_as_often_as_it_says()
    {
        Assert.That(Enumerable.Range(0, 100).Count(IntervalCoversTheMedian), Is.InRange(90, 99));

        static bool IntervalCoversTheMedian(int seed)
        {
            var random = new RandomStream(seed, "coverage");
            var train = Synthetic.Train(random, 50, () => random.Uniform(0.2, 0.4));
            (double lowMs, double highMs) = Time([Synthetic.Bumps(5000, 100, train)]).IntervalMs.Value;
            return lowMs <= 300 && highMs >= 300;
        }
    }

    [Test]
    public void A_surrogate_keeps_the_values_and_the_autocorrelation()
    {
        double[] series = Synthetic.Bumps(4096, 40, Synthetic.Train(new(3, "source"), 100, () => 0.3));
        double[] surrogate = Surrogate.Of(series, new(3, "surrogate"));
        Assert.That(Stats.Sorted(surrogate), Is.EqualTo(Stats.Sorted(series)));
        Assert.That(Math.Abs(Stats.Correlation(surrogate, series)), Is.LessThan(0.25));
        Assert.That(Lagged(surrogate), Is.EqualTo(Lagged(series)).Within(0.08));

        static double[] Lagged(double[] values) =>
            Synthetic.Series(20, lag => Stats.Correlation(values.AsSpan(lag), values.AsSpan(..^lag)));
    }

    [Test]
    public void Flat_short_or_untimed_drives_have_no_bursts()
    {
        double[] flat = new double[500];
        double[] brief = [0, 1, 0];
        Recording untimed = Recording.From(["a"], [Synthetic.Bumps(300, 100, [(1, 0.2, 1)])], Clock.Counted(300));
        BurstTiming[] timings = [Time([flat]), Time([brief]), BurstTiming.Of(untimed)];
        Assert.That(
            timings.Select(timing => (timing.FwhmMs, timing.Verdict)),
            Is.All.EqualTo(((double?)null, BurstVerdict.None))
        );
    }

    private static BurstTiming Time(double[][] drives, double rateHz = 100) =>
        BurstTiming.Of(Synthetic.AsRecording(drives, rateHz));
}
