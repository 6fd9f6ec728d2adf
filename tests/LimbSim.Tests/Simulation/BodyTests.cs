namespace LimbSim.Tests;

public class BodyTests
{
    private static readonly SimulationSettings Quiet = new()
    {
        DurationS = 60,
        RateHz = 1000,
        Mode = SimulationMode.OpenLoop,
        Noise = new() { SignalDependent = 0 },
    };

    // With a resting level too small to matter, so that the excitation is kept.
    private static readonly BodySettings Kept = new() { Resting = 1e-12 };

    private static readonly BodySettings[] EachPart =
    [
        new() { OwnDrive = 0.02 },
        new() { OwnBursts = 0.1, OwnBurstsPerS = 2 },
        new() { GainWander = 0.2 },
        new() { Resting = 0.02 },
        new() { ConductionMs = 30 },
        new() { WeightJitter = 0.2 },
        new() { SizeSpread = 0.3 },
        new() { TonicDrive = 0.1 },
        new() { CommonDrive = 0.1 },
    ];

    [Test]
    public void Each_part_moves_the_arm_and_leaves_the_pulses_when_they_were([Range(0, 8)] int part)
    {
        SimulationSettings tidy = new() { DurationS = 4, RateHz = 1000 };
        Dataset before = Simulator.Run(tidy);
        Dataset after = Simulator.Run(tidy with { Body = EachPart[part] });
        double[] changeDeg = Vectors.Combine([after.Kinematics.Rows[0], before.Kinematics.Rows[0]], [1, -1]);
        Assert.That(Stats.Rms(changeDeg), Is.GreaterThan(0.1));
        Assert.That(Stats.Correlation(after.Truth.Gates[0], before.Truth.Gates[0]), Is.EqualTo(1).Within(1e-9));
    }

    [Test]
    public void The_own_drive_has_its_size_and_is_slow_and_unshared()
    {
        double[][] own = Run(new() { OwnDrive = 0.05, OwnDriveHz = 2 }, durationS: 300).Body.OwnActivity.Rows;
        Assert.That(own.Select(row => Stats.Rms(row)), Is.All.EqualTo(0.05).Within(12).Percent);
        Assert.That(Stats.Correlation(own[0], own[1]), Is.EqualTo(0).Within(0.1));
        Assert.That(Stats.Correlation(own[0].AsSpan(..^10), own[0].AsSpan(10..)), Is.InRange(0.65, 0.85));
    }

    [Test]
    public void Own_bursts_have_their_rate_width_and_height()
    {
        OwnBurst[] bursts =
        [
            .. Run(
                new()
                {
                    OwnBursts = 0.08,
                    OwnBurstsPerS = 1,
                    OwnBurstMs = 200,
                }
            )
                .Body.OwnBursts(),
        ];
        Assert.That(bursts.Length / 600.0, Is.EqualTo(1).Within(0.12));
        Assert.That(bursts.Average(burst => burst.FwhmMs), Is.EqualTo(200).Within(8));
        Assert.That(Stats.Median([.. bursts.Select(burst => burst.Height)]), Is.EqualTo(0.08).Within(0.005));
    }

    [Test]
    public void An_own_burst_is_where_the_truth_says()
    {
        BodyTruth body = Run(new() { OwnBursts = 0.08, OwnBurstsPerS = 0.02 }).Body;
        OwnBurst burst = body.OwnBursts().First();
        double[] own = body.OwnActivity.WithChannels([burst.Muscle]).Rows[0];
        int peak = (int)Math.Round(100 * burst.PeakS);
        Assert.That(own[peak], Is.EqualTo(burst.Height).Within(1).Percent);
        Assert.That(10 * Peak.FullWidthAtHalfMaximum(own, peak), Is.EqualTo(burst.FwhmMs).Within(2));
    }

    [Test]
    public void The_wandering_gain_has_a_mean_of_one_and_its_spread()
    {
        double[] gains = [.. Run(new() { GainWander = 0.3 }).Body.Gains.Rows.SelectMany(row => row)];
        Assert.That(Stats.Mean(gains), Is.EqualTo(1).Within(0.025));
        Assert.That(Stats.StandardDeviation([.. gains.Select(gain => Math.Log(gain))]), Is.EqualTo(0.3).Within(0.025));
    }

    [Test]
    public void Conduction_delays_each_muscle_by_its_own_time()
    {
        Recording prompt = Run(Kept).Body.Excitation;
        BodyTruth late = Run(Kept with { ConductionMs = 40 }).Body;
        int[] delays = [.. late.Muscles.Select(muscle => (int)Math.Round(muscle.ConductionMs))];
        Assert.That(delays, Is.All.InRange(0, 40));
        Assert.That(delays.Distinct().Count(), Is.GreaterThan(5));
        foreach ((int muscle, int delay) in delays.Index())
        {
            Assert.That(late.Excitation.Rows[muscle][delay..], Is.EqualTo(prompt.Rows[muscle][..^delay]).Within(1e-15));
        }
    }

    [Test]
    public void Weight_factors_have_a_mean_of_one_and_their_spread()
    {
        double[] factors =
        [
            .. Run(new() { WeightJitter = 0.3 }).Body.WeightFactors().SelectMany(burst => burst.Factors),
        ];
        Assert.That(Stats.Mean(factors), Is.EqualTo(1).Within(0.02));
        Assert.That(
            Stats.StandardDeviation([.. factors.Select(factor => Math.Log(factor))]),
            Is.EqualTo(0.3).Within(0.02)
        );
    }

    [Test]
    public void Synergies_differ_in_size_by_the_spread_that_was_set()
    {
        double[][] even = Run(new()).Truth.Gates.Rows;
        double[][] uneven = Run(new() { SizeSpread = 0.5 }).Truth.Gates.Rows;
        double[] logSizes = [.. uneven.Zip(even, (scaled, plain) => Math.Log(scaled.Max() / plain.Max()))];
        Assert.That(Stats.Mean(logSizes), Is.Zero.Within(1e-9));
        Assert.That(Stats.StandardDeviation(logSizes), Is.EqualTo(0.5).Within(1e-9));
    }

    [Test]
    public void A_tonic_drive_never_rests_and_leaves_the_bursts_their_width()
    {
        Dataset dataset = Run(new() { TonicDrive = 0.3 });
        Assert.That(dataset.Truth.Drives.Rows.Select(drive => drive.Min()), Is.All.Positive);
        Assert.That(dataset.Body.Background.Rows.Average(row => Stats.Mean(row)), Is.EqualTo(0.3).Within(0.03));
        Assert.That(dataset.Truth.Bursts.Select(burst => burst.FwhmMs), Is.All.EqualTo(275).Within(0.1));
    }

    [TestCase(0, -0.15, 0.15)]
    [TestCase(0.5, 0.35, 0.65)]
    public void A_common_drive_makes_the_drives_correlated(double common, double least, double most)
    {
        Recording drives = Run(new() { CommonDrive = common }, durationS: 200).Truth.Drives;
        Assert.That(Stats.Correlation(drives[0], drives[1]), Is.InRange(least, most));
    }

    [Test]
    public void A_spindle_answers_length_only_past_rest()
    {
        SimulationSettings settings = new()
        {
            Muscles = new() { Count = 6, LengthReflexPerM = 10 },
        };
        var inputs = new double[6];
        ArmState flexed = new(settings.Limb.RestDeg.InRadians.Plus(new(0.2, 0)), default);
        new Spindles(settings, MusclePresets.For(settings)).AddTo(inputs, flexed);
        Assert.That(inputs, Is.EqualTo(new[] { 0, 0.06, 0, 0, 0, 0.06 }).Within(1e-12));
    }

    [Test]
    public void An_electrodes_gain_follows_its_muscles_length()
    {
        SimulationSettings steady = new()
        {
            DurationS = 3,
            RateHz = 1000,
            Muscles = new() { Tonic = 0.01 },
            Noise = new() { RecordingSnrDb = double.PositiveInfinity },
        };
        Dataset plain = Simulator.Run(steady);
        Dataset sliding = Simulator.Run(steady with { Recording = new() { LengthGainPerCm = 0.1 } });

        // The first muscle flexes the shoulder with a moment arm of 3 cm.
        double stretchCm = -3 * double.DegreesToRadians(plain.Kinematics[0][2500] - 60);
        Assert.That(Math.Abs(stretchCm), Is.GreaterThan(0.05));
        Assert.That(sliding.Emg[0][2500] / plain.Emg[0][2500], Is.EqualTo(Math.Exp(0.1 * stretchCm)).Within(1e-9));
    }

    [TestCase(ChannelSelection.Strongest, "brachialis brachioradialis triceps_lateral triceps_medial")]
    [TestCase(ChannelSelection.Dominant, "pectoralis deltoid_posterior biceps triceps_long")]
    public void Channels_are_chosen_as_asked(ChannelSelection choice, string expected)
    {
        SimulationSettings settings = new()
        {
            DurationS = 1,
            Synergies = new()
            {
                Weights =
                [
                    [1, 0, 0, 0, 0.1, 0, 0, 0, 0.8, 0],
                    [0, 0, 0.7, 0.2, 0, 0, 0, 0, 0, 1],
                ],
            },
            Recording = new() { ChannelCount = 4, ChannelChoice = choice },
        };
        Assert.That(Simulator.Run(settings).Emg.Channels, Is.EqualTo(expected.Split(' ')));
    }

    [Test]
    public void Neighbours_are_a_run_in_the_list([Range(1, 5)] int seed)
    {
        SimulationSettings settings = new()
        {
            Seed = seed,
            Recording = new() { ChannelCount = 4, ChannelChoice = ChannelSelection.Neighbors },
        };
        int[] chosen = RecordedMuscles.Of(settings, MusclePresets.For(settings));
        Assert.That(chosen.Count(muscle => chosen.Contains((muscle + 1) % 10)), Is.EqualTo(3));
    }

    [Test]
    public void A_step_of_a_lifelike_body_allocates_nothing([Values] bool twitchesMakeForce)
    {
        Scenario settings = Scenario.BuiltIn("lifelike") with
        {
            DurationS = 3,
            MotorUnits = new() { MakeForce = twitchesMakeForce },
        };
        var drives = new DriveLog(settings);
        var loop = new ClosedLoop(settings, drives, Musculature.Drawn(settings, [], drives.Trains));
        long before = 0;
        for (int sample = 0; sample < 6000; sample++)
        {
            before = sample == 4000 ? GC.GetAllocatedBytesForCurrentThread() : before;
            loop.Step(sample);
        }

        Assert.That(GC.GetAllocatedBytesForCurrentThread(), Is.EqualTo(before));
    }

    private static Dataset Run(BodySettings body, double durationS = 60) =>
        Simulator.Run(Quiet with { Body = body, DurationS = durationS });
}
