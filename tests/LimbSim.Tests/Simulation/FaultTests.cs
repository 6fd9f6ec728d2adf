using LimbSim.Reports;

namespace LimbSim.Tests;

public class FaultTests : Scratch
{
    private static readonly SimulationSettings Arm = new() { DurationS = 10, RateHz = 1000 },
        OpenLoop = Arm with { Mode = SimulationMode.OpenLoop };
    private static readonly SimulationSettings Quiet = OpenLoop with
    {
        Noise = new() { RecordingSnrDb = double.PositiveInfinity },
    };
    private static readonly RecordingSettings Everything = new()
    {
        Crosstalk = 0.1,
        GainDrift = 0.2,
        Mains = 0.3,
        MotionArtifact = 0.4,
        Ecg = 0.5,
        Clipping = 0.2,
        Dropouts = 0.05,
    };

    [Test]
    public void Crosstalk_adds_a_share_of_each_neighbour()
    {
        double[][] own = Emg(Quiet, new()),
            mixed = Emg(Quiet, new() { Crosstalk = 0.2 });
        Assert.That(
            Stats.Rms(Vectors.Combine([mixed[4], own[3], own[4], own[5]], [-1, 0.2, 1, 0.2])),
            Is.LessThan(1e-15)
        );
        Assert.That(Stats.Rms(Vectors.Combine([mixed[0], own[0], own[1]], [-1, 1, 0.2])), Is.LessThan(1e-15));
        Assert.That(Stats.Rms(Vectors.Combine([mixed[9], own[9], own[8]], [-1, 1, 0.2])), Is.LessThan(1e-15));
    }

    [Test]
    public void The_log_gain_drifts_with_the_stated_size_and_time_constant()
    {
        SimulationSettings tonic = Quiet with
        {
            DurationS = 200,
            Muscles = new() { Count = 2, Tonic = 0.1 },
            Synergies = new() { Count = 1 },
        };
        double[][] logGains =
        [
            .. Emg(tonic, new() { GainDrift = 0.3, GainDriftS = 0.2 })
                .Zip(Emg(tonic, new()), (drifting, steady) =>
                    drifting.Zip(steady, (a, b) => Math.Log(a / b)).ToArray()
                ),
        ];
        Assert.That(logGains.Select(gain => Stats.Rms(gain)), Is.All.EqualTo(0.3).Within(8).Percent);
        Assert.That(
            Stats.Correlation(logGains[0].AsSpan(200), logGains[0].AsSpan(..^200)),
            Is.EqualTo(1 / Math.E).Within(0.08)
        );
        Assert.That(Stats.Correlation(logGains[0], logGains[1]), Is.EqualTo(0).Within(0.1));
    }

    [Test]
    public void Hum_is_a_sine_with_a_phase_and_size_of_its_own_in_each_channel()
    {
        double[][] hums = Added(
            Quiet with
            {
                DurationS = 2,
                Muscles = new() { Count = 200, Tonic = 0.1 },
            },
            new() { Mains = 0.4, MainsHz = 60 }
        );
        double[] logShares = [.. hums.Select(hum => Math.Log(Stats.Rms(hum) / 0.4))];
        Assert.That((Stats.Mean(logShares), Stats.StandardDeviation(logShares)), Is.EqualTo((0.0, 0.3)).Within(0.06));
        Assert.That(
            Stats.Rms(
                Vectors.Combine(
                    [hums[0][2..], hums[0][1..^1], hums[0][..^2]],
                    [1, -2 * Math.Cos(2 * Math.PI * 0.06), 1]
                )
            ),
            Is.LessThan(1e-12)
        );
        Assert.That(hums.Average(hum => Stats.Correlation(hum, hums[0])), Is.EqualTo(0).Within(0.15));
    }

    [Test]
    public void The_notch_removes_the_hum()
    {
        double[] hum = Added(Quiet, new() { Mains = 1 })[0];
        Assert.That(
            Stats.Rms(
                new Recipe { NotchHz = 50 }
                    .Apply(Synthetic.AsRecording([hum], 1000))
                    .Data[0][2000..^2000]
            ),
            Is.LessThan(1e-4 * Stats.Rms(hum))
        );
    }

    [Test]
    public void Motion_artefact_has_its_share_and_is_slow(
        [Values(SimulationMode.Muscle, SimulationMode.OpenLoop)] SimulationMode mode
    )
    {
        double[][] artefacts = Added(Arm with { Mode = mode }, new() { MotionArtifact = 0.7 });
        Assert.That(
            Added(Quiet with { Mode = mode }, new() { MotionArtifact = 0.7 }).Select(row => Stats.Rms(row)),
            Is.All.EqualTo(0.7).Within(1e-9)
        );
        Array.ForEach(artefacts, row => Butterworth.HighPass(4, 20, 1000).ZeroPhase(row));
        Assert.That(artefacts.Select(row => Stats.Rms(row)), Is.All.LessThan(0.05));
    }

    [Test]
    public void On_a_limb_motion_artefact_is_a_blend_of_the_joints_accelerations()
    {
        double[][] accelerations =
        [
            .. Simulator
                .Run(Arm)
                .Kinematics.Rows[2..4]
                .Select(speed => Synthetic.Series(speed.Length, i => speed[i] - speed[Math.Max(0, i - 1)])),
        ];
        double[] first = Vectors.Unit(accelerations[0]),
            second = Vectors.Unit(
                Vectors.Combine([accelerations[1], first], [1, -Vectors.Dot(accelerations[1], first)])
            );
        Assert.That(
            Added(Arm, new() { MotionArtifact = 1 })
                .Select(row => double.Hypot(Vectors.Cosine(row, first), Vectors.Cosine(row, second))),
            Is.All.GreaterThan(0.95)
        );
    }

    [Test]
    public void One_heart_beats_at_its_rate_and_fades_along_the_muscles([Values(60, 150)] double bpm)
    {
        double[][] ecgs = Added(Quiet with { DurationS = 20 }, new() { Ecg = 0.5, HeartRateBpm = bpm });
        double level = 0.6 * ecgs[0].Max();
        Assert.That(
            ecgs.Select(row => Stats.Rms(row)),
            Is.EqualTo(Synthetic.Series(10, muscle => 0.5 * Math.Pow(0.7, muscle))).Within(1e-9)
        );
        Assert.That(
            ecgs[0].Zip(ecgs[0][1..]).Count(pair => pair.First < level && pair.Second >= level),
            Is.EqualTo(bpm / 3).Within(1)
        );
        Assert.That(Stats.Correlation(ecgs[0], ecgs[5]), Is.EqualTo(1).Within(1e-9));
    }

    [Test]
    public void Clipping_cuts_off_the_top_and_leaves_the_rest()
    {
        double[] whole = Emg(OpenLoop, new())[2];
        double limit = 0.75 * whole.Max(Math.Abs);
        Assert.That(
            Emg(OpenLoop, new() { Clipping = 0.25 })[2]
                .SequenceEqual(whole.Select(value => Math.Clamp(value, -limit, limit)))
        );
    }

    [Test]
    public void Dropouts_are_exact_zeros_for_their_share_of_the_time([Values(40, 250)] double dropoutMs)
    {
        double[][] whole = Emg(OpenLoop, new()),
            rows = Emg(OpenLoop, new() { Dropouts = 0.1, DropoutMs = dropoutMs });
        Assert.That(rows.Select(row => row.Count(value => value == 0)), Is.All.EqualTo(1000));
        Assert.That(
            rows.Average(row => row.Zip(row[1..]).Count(pair => pair.First != 0 && pair.Second == 0)),
            Is.EqualTo(1000 / dropoutMs).Within(0.5)
        );
        Assert.That(rows[0].Zip(whole[0]).All(pair => pair.First == 0 || pair.First == pair.Second));
        Assert.That(rows[0].Zip(rows[1]).Count(pair => pair is (0, 0)), Is.LessThan(600));
    }

    [Test]
    public void Added_signals_do_not_change_one_another()
    {
        double[] together = Added(
            OpenLoop,
            new()
            {
                Mains = 1,
                MotionArtifact = 1,
                Ecg = 1,
            }
        )[1];
        double[][] apart =
        [
            .. new RecordingSettings[]
            {
                new() { Mains = 1 },
                new() { MotionArtifact = 1 },
                new() { Ecg = 1 },
            }.Select(fault => Added(OpenLoop, fault)[1]),
        ];
        Assert.That(Stats.Rms(Vectors.Combine([together, .. apart], [-1, 1, 1, 1])), Is.LessThan(1e-12));
    }

    [Test]
    public void Faults_leave_the_truth_alone_and_do_not_depend_on_threads()
    {
        SimulationSettings faulty = Arm with { Recording = Everything };
        Dataset clean = Simulator.Run(Arm),
            one = Synthetic.WithThreads(1, () => Simulator.Run(faulty)),
            three = Synthetic.WithThreads(3, () => Simulator.Run(faulty));
        Assert.That(one.Truth.Weights.Columns, Is.EqualTo(clean.Truth.Weights.Columns));
        Assert.That(one.Truth.Drives.Rows.Zip(clean.Truth.Drives.Rows, Enumerable.SequenceEqual), Is.All.True);
        Assert.That(one.Emg.Rows.Zip(three.Emg.Rows, Enumerable.SequenceEqual), Is.All.True);
    }

    [Test]
    public void A_subset_keeps_each_channel_and_its_true_amplitude()
    {
        Dataset all = Simulator.Run(Arm with { Recording = Everything }),
            some = Simulator.Run(Arm with { Recording = Everything with { Channels = ["Biceps", "pectoralis"] } });
        Assert.That(
            some.Truth.Weights.Muscles,
            Is.EqualTo(some.Emg.Channels).And.EqualTo(new[] { all.Emg.Channels[8], all.Emg.Channels[0] })
        );
        Assert.That(some.Emg[0].SequenceEqual(all.Emg[8]));
        Assert.That(
            some.Truth.Weights.Columns.Select(column => Vectors.Length(column)),
            Is.All.EqualTo(1).Within(1e-12)
        );
        Assert.That(Stats.Rms(Vectors.Combine([Amplitude(some, 0), Amplitude(all, 8)], [1, -1])), Is.LessThan(1e-15));

        static double[] Amplitude(Dataset dataset, int channel) =>
            Vectors.Combine(dataset.Truth.Drives.Rows, Vectors.Transpose(dataset.Truth.Weights.Columns)[channel]);
    }

    [Test]
    public void Drawn_subsets_are_nested_and_differ_by_seed()
    {
        int[][] subsets =
        [
            .. Enumerable
                .Range(1, 10)
                .Select(count =>
                    RecordedMuscles.Of(Arm with { Recording = new() { ChannelCount = count } }, MusclePresets.For(Arm))
                ),
        ];
        Assert.That(
            subsets
                .Skip(1)
                .Zip(subsets, (larger, smaller) => (larger.Length - smaller.Length, larger.Except(smaller).Count())),
            Is.All.EqualTo((1, 1))
        );
        Assert.That(
            RecordedMuscles.Of(
                Arm with
                {
                    Seed = 2,
                    Recording = new() { ChannelCount = 5 },
                },
                MusclePresets.For(Arm)
            ),
            Is.Ordered.And.Not.EqualTo(subsets[4])
        );
    }

    [Test]
    public void A_synergy_that_no_recorded_muscle_shows_is_warned_of_and_scores_zero()
    {
        Experiment run = Experiment.Run(
            Scenario.Load(
                Write(
                    "hidden.toml",
                    """
                    duration_s = 10
                    mode = "open-loop"
                    muscles.count = 4
                    synergies.weights = [[1, 0.5, 0.2, 0], [0, 0, 0, 1]]
                    recording.channels = ["M1", "M2", "M3"]
                    analysis.methods = ["nmf"]
                    """
                )
            )
        );
        Assert.That(run.Dataset.Warnings, Has.One.Contains("shows synergy S2"));
        Assert.That(
            run.Estimates[0].Score.Pairs.Select(pair => pair.WeightCosine),
            Has.One.EqualTo(0).And.One.GreaterThan(0.8)
        );
        Succeed("data", "simulate", At("hidden.toml"));
        Succeed("run", "run", At("hidden.toml"));
    }

    [Test]
    public void A_fault_that_can_do_nothing_is_warned_of()
    {
        SimulationSettings torque = Arm with { Mode = SimulationMode.Torque };
        Dataset faulty = Simulator.Run(torque with { Recording = Everything with { ChannelCount = 1 } });
        Assert.That(faulty.Warnings, Has.Exactly(8).Contains("no effect in torque mode"));
        Assert.That(
            faulty.Recording.Rows.Zip(Simulator.Run(torque).Recording.Rows, Enumerable.SequenceEqual),
            Has.Exactly(2).True
        );
        Assert.That(MethodsText.Simulation(faulty), Does.Not.Contain("hum"));
        Dataset held = Simulator.Run(
            Arm with
            {
                Limb = new() { Isometric = true },
                Recording = new() { MotionArtifact = 1 },
            }
        );
        Assert.That(held.Warnings, Has.One.Contains("held still"));
        Assert.That(held.Emg.Rows[0].All(double.IsFinite));
    }

    [Test]
    public void The_methods_name_the_faults_that_are_on() =>
        Assert.That(
            MethodsText.Simulation(
                Simulator.Run(
                    Arm with
                    {
                        Recording = new()
                        {
                            Mains = 0.3,
                            Dropouts = 0.05,
                            ChannelCount = 7,
                        },
                    }
                )
            ),
            Does.Contain("7 of the 10 muscles")
                .And.Contain("50 Hz mains hum (30%")
                .And.Contain("5% of the time")
                .And.Not.Contain("ECG")
        );

    [TestCase("channel_count = 11", "more than the 10 muscles")]
    [TestCase("channel_count = 2\nchannels = ['biceps']", "not both")]
    [TestCase("channels = ['bicep']", "nearest is 'biceps'")]
    [TestCase("channels = ['biceps', 'Biceps']", "repeats")]
    [TestCase("channels = []", "empty")]
    [TestCase("mains_hz = 1000\nmains = 1", "half the rate")]
    [TestCase("motion_artifact_hz = 1000\nmotion_artifact = 1", "half the rate")]
    public void A_bad_fault_is_refused_with_its_place_and_cause(string toml, string cause) =>
        Assert.That(
            Refuse("simulate", Write("bad.toml", "[recording]\n" + toml)),
            Does.Contain("line 2").And.Contain(cause)
        );

    private static double[][] Emg(SimulationSettings settings, RecordingSettings faults) =>
        Simulator.Run(settings with { Recording = faults }).Emg.Rows;

    /// <summary>What the faults add to each channel, in units of its RMS without them.</summary>
    private static double[][] Added(SimulationSettings settings, RecordingSettings faults) =>
        [
            .. Emg(settings, faults)
                .Zip(Emg(settings, new()), (faulty, clean) =>
                    Vectors.Scaled(Vectors.Combine([faulty, clean], [1, -1]), 1 / Stats.Rms(clean))
                ),
        ];
}
