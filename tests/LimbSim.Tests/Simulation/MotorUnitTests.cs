namespace LimbSim.Tests;

public class MotorUnitTests
{
    private static readonly SimulationSettings Steady = new() { DurationS = 30, RateHz = 1000 };
    private static readonly MotorUnitMeasures Measures = new(Steady);
    private static readonly MotorPool Pool = new(new());

    [Test]
    public void The_pool_has_the_published_ranges()
    {
        MotorUnit last = Pool.Units[^1];
        double[] numbers =
        [
            Pool.Units.Length,
            last.Threshold,
            last.Twitch,
            last.TwitchS,
            last.PeakRateHz,
            Pool.Units[0].PeakRateHz,
            Pool.FullExcitation,
        ];
        Assert.That(numbers, Is.EqualTo(new[] { 120, 30, 100, 0.03, 25, 35, 47 }).Within(1e-9));
        MotorUnit middle = Pool.Units[59];
        Assert.That(middle.Threshold, Is.EqualTo(Math.Sqrt(30)).Within(1e-9));
        Assert.That(
            middle.TwitchS,
            Is.EqualTo(0.09 * Math.Pow(middle.Twitch, -Math.Log(3) / Math.Log(100))).Within(1e-12)
        );
    }

    [TestCase(0.3, 59, 16.62)]
    [TestCase(1, 0, 35)]
    [TestCase(1, 119, 25)]
    [TestCase(0.1, 59, 0)]
    public void A_unit_fires_at_its_rate_once_recruited(double excitation, int unit, double rateHz) =>
        Assert.That(SpikesS(Steady, excitation, unit).Count / Steady.DurationS, Is.EqualTo(rateHz).Within(2.5).Percent);

    [Test]
    public void Intervals_vary_as_set([Values(0.1, 0.2)] double spread)
    {
        List<double> spikesS = SpikesS(
            Steady with
            {
                MotorUnits = new() { IntervalSpread = spread },
            },
            excitation: 0.3,
            unit: 30
        );
        double[] intervalsS = [.. spikesS.Zip(spikesS.Skip(1), (earlier, later) => later - earlier)];
        Assert.That(
            Stats.StandardDeviation(intervalsS) / Stats.Mean(intervalsS),
            Is.EqualTo(spread).Within(10).Percent
        );
    }

    [Test]
    public void One_spike_gives_the_published_twitch()
    {
        // The lone unit has a twitch time of 30 ms, and is below its threshold once it has fired.
        SimulationSettings lone = Steady with
        {
            MotorUnits = new()
            {
                Count = 1,
                LastPeakRateHz = 8,
                FirstPeakRateHz = 8,
            },
        };
        var twitches = new Twitches(new(lone.MotorUnits), lone, 0);
        List<double> force = [0];
        while (force[^1] == 0)
        {
            force[^1] = twitches.Step(1);
        }

        force.AddRange(Enumerable.Range(0, 199).Select(_ => twitches.Step(0)));
        IEnumerable<double> expected = Enumerable.Range(1, 200).Select(ms => ms / 30.0 * Math.Exp(1 - (ms / 30.0)));
        Assert.That(force.Select(value => value / force.Max()), Is.EqualTo(expected).Within(1e-9));
    }

    [Test]
    public void The_mean_force_is_the_sum_of_rates_times_twitch_areas([Values(0.1, 0.5, 1)] double excitation)
    {
        double expected = Twitches.MeanForce(Pool, excitation) / Twitches.MeanForce(Pool, 1);
        Assert.That(Stats.Mean(Measures.Force(excitation)), Is.EqualTo(expected).Within(1).Percent);
    }

    [Test]
    public void The_noise_of_the_force_grows_about_in_proportion_to_its_mean()
    {
        double[][] forces = [.. new[] { 0.1, 0.2, 0.35, 0.5, 0.65 }.Select(excitation => Measures.Force(excitation))];
        double[] logMeans = [.. forces.Select(force => Math.Log(Stats.Mean(force)))];
        double[] logDeviations = [.. forces.Select(force => Math.Log(Stats.StandardDeviation(force)))];
        Assert.That(Stats.FitLine(logMeans, logDeviations).Slope, Is.EqualTo(1).Within(0.25));
    }

    [Test]
    public void The_EMG_has_its_gain_at_full_excitation_and_bends_at_both_ends()
    {
        double RmsAt(double excitation) => Stats.Rms(Measures.Emg(excitation));
        Assert.That(RmsAt(1), Is.EqualTo(1).Within(0.03));
        Assert.That(RmsAt(0.02), Is.Zero, "No unit is recruited.");
        Assert.That(
            RmsAt(1) - RmsAt(0.7),
            Is.LessThan(0.8 * (RmsAt(0.6) - RmsAt(0.3))),
            "All are recruited, and rates level off."
        );
    }

    [Test]
    public void Cancellation_grows_with_the_excitation()
    {
        double[] shares = [.. new[] { 0.023, 0.1, 1 }.Select(excitation => Measures.Cancellation(excitation))];
        Assert.That(shares, Is.Ordered);
        Assert.That(shares[0], Is.LessThan(0.1));
        Assert.That(shares[^1], Is.InRange(0.6, 0.9));
    }

    [Test]
    public void The_median_frequency_lies_within_that_of_the_real_raw_records()
    {
        static double[] MediansHz(Recording raw) =>
            [.. raw.Rows.Select(row => MotorUnitMeasures.MedianFrequencyHz(row, raw.Clock.RateHz.Value))];
        string folder = Repository.PublicData("");
        double[] realHz =
        [
            .. RealRecord.All.Where(record => record.IsRaw).SelectMany(record => MediansHz(record.Read(folder))),
        ];
        double[] simulatedHz = MediansHz(Simulator.Run(Scenario.BuiltIn("lifelike") with { DurationS = 20 }).Emg);
        Assert.That(simulatedHz, Is.All.InRange(realHz.Min(), realHz.Max()));
    }

    [Test]
    public void The_true_weights_take_the_gain_that_the_record_shows()
    {
        SimulationSettings settings = Steady with
        {
            Mode = SimulationMode.OpenLoop,
            Recording = new() { Source = EmgSource.MotorUnits },
        };
        Dataset dataset = Simulator.Run(settings with { Synergies = new() { OpenLoopDrive = 0.3 } });
        foreach ((int muscle, double[] emg) in dataset.Emg.Rows.Index())
        {
            double[] weights = [.. dataset.Truth.Weights.Columns.Select(column => column[muscle])];
            double[] amplitude = Vectors.Combine(dataset.Truth.Drives.Rows, weights);
            Assert.That(Stats.Rms(emg), Is.EqualTo(Stats.Rms(amplitude)).Within(10).Percent);
        }
    }

    [Test]
    public void Twitches_make_the_torque_noisy_with_no_other_noise()
    {
        SimulationSettings smooth = Steady with
        {
            DurationS = 4,
            Limb = new() { Isometric = true },
            Muscles = new() { Tonic = 0.3 },
            Pulses = new() { MeanPauseS = 3600 },
            Noise = new() { SignalDependent = 0 },
            Recording = new() { Source = EmgSource.MotorUnits },
        };
        static double NoiseNm(SimulationSettings settings) =>
            Stats.StandardDeviation(Simulator.Run(settings).Torque[0][1000..]);
        Assert.That(NoiseNm(smooth), Is.LessThan(1e-9));
        Assert.That(NoiseNm(smooth with { MotorUnits = new() { MakeForce = true } }), Is.GreaterThan(0.05));
    }

    private static List<double> SpikesS(SimulationSettings settings, double excitation, int unit)
    {
        var firing = new Firing(new(settings.MotorUnits), settings, 0);
        IEnumerable<int> samples = Enumerable
            .Range(0, settings.SampleCount)
            .Where(_ => firing.Step(excitation).Contains(unit));
        return [.. samples.Select(sample => sample / settings.RateHz)];
    }
}
