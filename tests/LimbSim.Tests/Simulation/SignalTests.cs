namespace LimbSim.Tests;

public class SignalTests
{
    private static readonly SimulationSettings Short = new() { DurationS = 20 },
        OpenLoop = Short with { Mode = SimulationMode.OpenLoop };

    [Test]
    public void Muscle_noise_is_proportional_to_the_signal_at_any_step(
        [Values(0.05, 0.2)] double share,
        [Values(1000, 4000)] double rateHz
    )
    {
        SimulationSettings settings = new()
        {
            DurationS = 40,
            RateHz = rateHz,
            Noise = new() { SignalDependent = share },
        };
        double[] levels = [0.01, 0.1, 0.4];
        var pool = new Motoneurons(settings, [new(), new(), new()], [levels]);
        for (int sample = 0; sample < settings.SampleCount; sample++)
        {
            pool.Fire(sample, [1], default);
        }

        Assert.That(
            pool.Excitations.Select(row => Stats.StandardDeviation(row)),
            Is.EqualTo(Vectors.Scaled(levels, share)).Within(4).Percent
        );
        int lag = (int)(0.004 * rateHz);
        Assert.That(
            Stats.Correlation(pool.Excitations[0].AsSpan(lag), pool.Excitations[0].AsSpan(..^lag)),
            Is.EqualTo(Math.Exp(-2 * Math.PI * 50 * 0.004)).Within(0.03)
        );
    }

    [Test]
    public void Controller_noise_is_proportional_to_the_output_and_common_to_both_joints(
        [Values(0.3, 2)] double opening
    )
    {
        SimulationSettings settings = new()
        {
            Noise = new() { SignalDependent = 0.1, Sensor = 0 },
        };
        var controller = new Controller(settings, 0, new(1, 2), [opening]);
        (JointPair OutputNm, JointPair NoiseFreeNm)[] acts =
        [
            .. Enumerable.Range(0, 80_000).Select(_ => controller.Act(0, default)),
        ];
        Assert.That(
            Stats.StandardDeviation([.. acts.Select(act => act.OutputNm.Elbow)]),
            Is.EqualTo(0.1 * acts[0].NoiseFreeNm.Elbow).Within(4).Percent
        );
        Assert.That(acts.Max(act => Math.Abs(act.OutputNm.Elbow - (2 * act.OutputNm.Shoulder))), Is.LessThan(1e-12));
    }

    [Test]
    public void Sensor_noise_is_a_share_of_the_distance_to_the_target()
    {
        SimulationSettings settings = new()
        {
            Noise = new() { SignalDependent = 0, Sensor = 0.05 },
            Controllers = new() { KpNmPerRad = new(1, 1), KdNmSPerRad = default },
        };
        var controller = new Controller(settings, 0, settings.Limb.RestDeg.InRadians.Plus(new(0.6, 0.8)), [1]);
        Assert.That(
            Stats.StandardDeviation(Synthetic.Series(80_000, _ => controller.Act(0, default).OutputNm.Shoulder)),
            Is.EqualTo(0.05).Within(4).Percent
        );
    }

    [Test]
    public void Changing_the_noise_or_the_length_leaves_the_pulses_and_weights_as_they_were()
    {
        SynergySet quiet = Simulator.Run(Short).Truth,
            loud =
                Simulator
                    .Run(
                        Short with
                        {
                            DurationS = 25,
                            Noise = new() { SignalDependent = 0.3, Sensor = 0.2 },
                        }
                    )
                    .Truth;
        Assert.That(
            loud.Gates.Rows.Zip(quiet.Gates.Rows, (a, b) => a.AsSpan(..38_000).SequenceEqual(b.AsSpan(..38_000))),
            Is.All.True
        );
        Assert.That(loud.Weights.Columns, Is.EqualTo(quiet.Weights.Columns));
    }

    [Test]
    public void Every_shape_has_the_commanded_width(
        [Values(
            PulseShape.RaisedCosine,
            PulseShape.Gaussian,
            PulseShape.Triangle,
            PulseShape.Rectangle,
            PulseShape.Alpha
        )]
            PulseShape shape
    )
    {
        SynergySet truth = Simulator
            .Run(
                OpenLoop with
                {
                    Pulses = new() { Shape = shape, FwhmMs = 200 },
                }
            )
            .Truth;
        Assert.That(truth.Bursts.Select(burst => burst.FwhmMs), Is.Not.Empty.And.All.EqualTo(200).Within(0.6));
    }

    [Test]
    public void Coupling_shares_that_part_of_the_pulses_and_keeps_their_rate([Values(0, 0.6, 1)] double coupling)
    {
        Pulse[][] trains = PulseTrains.Draw(
            new()
            {
                DurationS = 4000,
                Pulses = new() { Coupling = coupling, FwhmJitterMs = 100 },
            }
        );
        Assert.That(
            trains[0].Select(pulse => pulse.StartS).Intersect(trains[1].Select(pulse => pulse.StartS)).Count()
                / (double)trains[0].Length,
            Is.EqualTo(coupling).Within(0.03)
        );
        Assert.That(trains[0], Has.Length.EqualTo(4000 / 1.55).Within(5).Percent);
        Assert.That(
            trains[0].Zip(trains[0][1..], (pulse, next) => next.StartS - pulse.StartS - (2 * pulse.FwhmS)),
            Is.All.GreaterThan(-1e-9)
        );
        Assert.That(
            Stats.StandardDeviation([.. trains[0].Select(pulse => Math.Log(pulse.Amplitude))]),
            Is.EqualTo(0.3).Within(0.02)
        );
        Assert.That(
            Stats.StandardDeviation([.. trains[0].Select(pulse => pulse.FwhmS)]),
            Is.EqualTo(0.1 / Math.Sqrt(3)).Within(5).Percent
        );
    }

    [Test]
    public void The_emgs_amplitude_is_the_true_weights_times_the_true_drives()
    {
        Dataset dataset = Simulator.Run(
            Short with
            {
                DurationS = 60,
                Noise = new() { RecordingSnrDb = double.PositiveInfinity },
                Recording = new() { GainSpread = 1 },
            }
        );
        double[] expected =
        [
            .. Vectors
                .Transpose(dataset.Truth.Weights.Columns)
                .Select(row => Stats.Rms(Vectors.Combine(dataset.Truth.Drives.Rows, row))),
        ];
        Assert.That(dataset.Emg.Rows.Select(row => Stats.Rms(row)), Is.EqualTo(expected).Within(4).Percent);
        Assert.That(Stats.Correlation(dataset.Emg[0], dataset.Emg[1]), Is.EqualTo(0).Within(0.03));
    }

    [Test]
    public void Recording_noise_has_the_stated_ratio()
    {
        Recording clean =
                Simulator.Run(OpenLoop with { Noise = new() { RecordingSnrDb = double.PositiveInfinity } }).Emg,
            noisy = Simulator.Run(OpenLoop with { Noise = new() { RecordingSnrDb = 12 } }).Emg;
        Assert.That(
            clean.Rows.Zip(noisy.Rows, (signal, sum) =>
                20 * Math.Log10(Stats.Rms(signal) / Stats.Rms(Vectors.Combine([sum, signal], [1, -1])))
            ),
            Is.All.EqualTo(12).Within(0.1)
        );
    }

    [Test]
    public void Every_preset_has_the_groups_total_force([Values(6, 7, 10, 12, 16)] int count)
    {
        Muscle[] muscles = MusclePresets.For(new() { Muscles = new() { Count = count } });
        Assert.That(muscles.Select(muscle => muscle.Name).Distinct().Count(), Is.EqualTo(count));
        Assert.That(
            muscles.Sum(muscle => muscle.MaxForceN),
            Is.EqualTo(838 + 1207 + 1422 + 1549 + 414 + 603).Within(1e-9)
        );
    }

    [Test]
    public void The_thread_count_does_not_change_the_data() =>
        Assert.That(
            Synthetic
                .WithThreads(1, () => Simulator.Run(Short))
                .Emg.Rows.Zip(Synthetic.WithThreads(3, () => Simulator.Run(Short)).Emg.Rows, (a, b) =>
                    a.SequenceEqual(b)
                ),
            Is.All.True
        );
}
