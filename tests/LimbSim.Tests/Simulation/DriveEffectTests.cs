namespace LimbSim.Tests;

/// <summary>What each key of the synergies, pulses, motoneurons and electrodes does to the truth.</summary>
public class DriveEffectTests
{
    private static readonly SimulationSettings OpenLoop = new()
    {
        DurationS = 10,
        RateHz = 1000,
        Mode = SimulationMode.OpenLoop,
        Noise = new() { SignalDependent = 0 },
    };

    [Test]
    public void The_excitations_span_as_many_dimensions_as_there_are_synergies([Values(2, 5, 8)] int count)
    {
        SimulationSettings settings = OpenLoop with { Synergies = new() { Count = count } };
        var musculature = Musculature.Drawn(settings, []);
        var loop = new OpenLoop(settings, new(settings), musculature.Pool);
        Enumerable.Range(0, settings.SampleCount).ToList().ForEach(loop.Step);
        var basis = new List<double[]>();
        foreach (double[] rest in musculature.Pool.Excitations)
        {
            basis.ForEach(axis => Vectors.AddScaled(rest, axis, -Vectors.Dot(rest, axis)));
            basis.AddRange(Vectors.Length(rest) > 1e-8 ? [Vectors.Unit(rest)] : []);
        }

        Assert.That(basis, Has.Count.EqualTo(count));
    }

    [Test]
    public void Overlap_fills_the_other_muscles_evenly_and_leaves_the_dominant_ones()
    {
        (double Without, double With)[] pairs =
        [
            .. Weights(new() { Overlap = 0 }).Zip(Weights(new() { Overlap = 0.3 })),
        ];
        double[] others = [.. pairs.Where(pair => pair.Without == 0).Select(pair => pair.With)];
        Assert.That(pairs.All(pair => pair.Without == 0 || pair.With == pair.Without));
        Assert.That((others.Average(), others.Max()), Is.EqualTo((0.15, 0.3)).Within(0.01));
    }

    [Test]
    public void Supporting_muscles_broaden_each_synergy_about_the_same_core() =>
        Assert.That(
            Weights(new() { Overlap = 0 })
                .Zip(
                    Weights(
                        new()
                        {
                            Overlap = 0,
                            Supporting = 3,
                            SupportingWeight = 0.25,
                        }
                    )
                )
                .Where(pair => pair.First != pair.Second),
            Has.Exactly(6 * 3).Items.And.All.EqualTo((0.0, 0.25))
        );

    [Test]
    public void Variation_is_the_spread_of_the_log_weights() =>
        Assert.That(
            Stats.Rms([
                .. Weights(new() { Variation = 0.4 })
                    .Zip(Weights(new()), (varied, shared) => Math.Log(varied / shared)),
            ]),
            Is.EqualTo(0.4).Within(0.04)
        );

    [Test]
    public void The_pause_sets_the_rate_and_the_amplitude_the_median([Values(0.2, 3)] double pauseS)
    {
        Pulse[] train = PulseTrains.Draw(
            new()
            {
                DurationS = 8000,
                Pulses = new() { MeanPauseS = pauseS, Amplitude = 2.5 },
            }
        )[0];
        Assert.That(train, Has.Length.EqualTo(8000 / (pauseS + 0.55)).Within(5).Percent);
        Assert.That(Stats.Median([.. train.Select(pulse => pulse.Amplitude)]), Is.EqualTo(2.5).Within(3).Percent);
    }

    [Test]
    public void Roughness_is_a_share_of_the_gate_and_as_fast_as_its_frequency([Values(5, 20)] double roughnessHz)
    {
        SimulationSettings settings = OpenLoop with
        {
            DurationS = 100,
            Pulses = new()
            {
                Shape = PulseShape.Rectangle,
                Roughness = 0.2,
                RoughnessHz = roughnessHz,
            },
        };
        double[] gate = Gate.Sample(settings, 0, [new(0, 100, 3)]);
        Assert.That(
            new[] { Stats.Mean(gate), Stats.StandardDeviation(gate) },
            Is.EqualTo(new[] { 3, 0.6 }).Within(8).Percent
        );

        // A raised cosine overlaps itself by a sixth when shifted by its width.
        int lag = (int)(500 / roughnessHz);
        Assert.That(Stats.Correlation(gate.AsSpan(lag), gate.AsSpan(..^lag)), Is.EqualTo(1.0 / 6).Within(0.08));
    }

    [TestCase(SimulationMode.OpenLoop, 0.2, 0.01)]
    [TestCase(SimulationMode.OpenLoop, 1, 0.01)]
    [TestCase(SimulationMode.Muscle, 0.2, 5)] // The arm moves a little differently, and feeds that back.
    public void Roughness_changes_the_drives_but_not_their_true_bursts(
        SimulationMode mode,
        double roughness,
        double withinPercent
    )
    {
        SimulationSettings settings = OpenLoop with { Mode = mode };
        SynergySet smooth = Simulator.Run(settings).Truth;
        SynergySet rough = Simulator.Run(settings with { Pulses = new() { Roughness = roughness } }).Truth;
        Assert.That(Stats.Correlation(rough.Drives[0], smooth.Drives[0]), Is.LessThan(0.99));
        Assert.That(
            rough.Bursts.Select(burst => burst.FwhmMs),
            Is.EqualTo(smooth.Bursts.Select(burst => burst.FwhmMs)).Within(withinPercent).Percent
        );
    }

    [Test]
    public void Rough_pulses_have_the_planted_width_on_average()
    {
        SimulationSettings settings = OpenLoop with
        {
            DurationS = 300,
            Pulses = new() { Roughness = 0.2 },
        };
        Pulse[] train = [.. Enumerable.Range(0, 300).Select(second => new Pulse(second, 0.275))];
        double[] sum = Vectors.Combine([.. Gate.Sample(settings, 0, train).Chunk(1000)], [.. train.Select(_ => 1.0)]);
        Assert.That(Peak.FullWidthAtHalfMaximum(sum, Array.IndexOf(sum, sum.Max())), Is.EqualTo(275).Within(8));
    }

    [TestCase(0.05, 0, 1, new[] { 0.05, 0.15, 0.55 })]
    [TestCase(0, 0.2, 1, new[] { 0, 0, 0.3 })]
    [TestCase(0, 0, 0.25, new[] { 0, 0.1, 0.25 })]
    public void Tonic_threshold_and_saturation_shape_the_excitation(
        double tonic,
        double threshold,
        double saturation,
        double[] expected
    )
    {
        var pool = new Motoneurons(
            OpenLoop with
            {
                Muscles = new()
                {
                    Tonic = tonic,
                    Threshold = threshold,
                    Saturation = saturation,
                },
            },
            [new(), new(), new()],
            [
                [0, 0.2, 1],
            ]
        );
        pool.Fire(0, [0.5], default);
        Assert.That(pool.Latest, Is.EqualTo(expected).Within(1e-15));
        Assert.That(pool.Warnings().Any(), Is.EqualTo(saturation < 1));
    }

    [Test]
    public void The_electrodes_gains_have_the_stated_median_and_spread([Values(0, 0.5)] double spread)
    {
        Recording emg = Simulator
            .Run(
                OpenLoop with
                {
                    DurationS = 2,
                    Muscles = new() { Count = 300, Tonic = 0.5 },
                    Synergies = new() { OpenLoopDrive = 1e-6 },
                    Recording = new() { GainMv = 4, GainSpread = spread },
                }
            )
            .Emg;
        double[] logGains = [.. emg.Rows.Select(row => Math.Log(Stats.Rms(row) / (0.5 * 4)))];
        Assert.That((Stats.Mean(logGains), Stats.StandardDeviation(logGains)), Is.EqualTo((0.0, spread)).Within(0.07));
    }

    [Test]
    public void A_longer_record_has_more_samples_and_bursts_in_proportion([Values(30, 90)] double durationS)
    {
        Dataset dataset = Simulator.Run(OpenLoop with { DurationS = durationS });
        Assert.That(dataset.Emg.Clock.Count, Is.EqualTo(1000 * durationS));
        Assert.That(dataset.Truth.Bursts, Has.Count.EqualTo(6 * durationS / 1.55).Within(15).Percent);
    }

    private static IEnumerable<double> Weights(SynergySettings settings) =>
        SynergyDraw.Weights(settings, new JointPair[100], 1, []).SelectMany(synergy => synergy);
}
