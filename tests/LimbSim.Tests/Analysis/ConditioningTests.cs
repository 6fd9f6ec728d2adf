namespace LimbSim.Tests;

public class ConditioningTests
{
    private static readonly Dataset Sparse = Simulator.Run(
        new()
        {
            Mode = SimulationMode.OpenLoop,
            DurationS = 30,
            Synergies = new() { Count = 2 },
            Pulses = new() { MeanPauseS = 2 },
        }
    );

    [Test]
    public void Auto_tells_the_kinds_of_signal_apart()
    {
        Recording raw = Sparse.Emg;
        Assert.That(Choice(raw), Is.EqualTo("raw EMG"));
        Assert.That(Choice(raw.With([.. raw.Rows.Select(row => Vectors.Shifted(row, 32768))])), Is.EqualTo("raw EMG"));
        Assert.That(
            Choice(raw.With([.. raw.Rows.Select(row => row.Select(Math.Abs).ToArray())])),
            Does.StartWith("rectified")
        );
        Assert.That(Choice(Recipe.Santuz.Apply(raw).Data), Is.EqualTo("envelopes"));
        Assert.That(Choice(Recipe.HartGiszter.Apply(raw).Data), Is.EqualTo("envelopes"));
        Assert.That(
            Choice(Synthetic.AsRecording([Synthetic.Series(900, i => Math.Sin(i / 30.0))])),
            Does.StartWith("signed")
        );
        Assert.That(
            Choice(
                Synthetic.AsRecording([
                    Synthetic.Series(900, i => 1 + Math.Sin(i / 30.0)),
                    Synthetic.Series(900, i => 0.5 + Math.Sin(i / 20.0)),
                ])
            ),
            Does.StartWith("signed")
        );

        static string Choice(Recording recording) => Recipe.Auto.Apply(recording).Choice;
    }

    [Test]
    public void No_recipe_lets_undershoot_through([Values("auto", "hart-giszter", "santuz")] string name)
    {
        Recording sharp = Simulator
            .Run(
                Sparse.Settings with
                {
                    Pulses = new() { Shape = PulseShape.Rectangle, MeanPauseS = 4 },
                    Noise = new() { RecordingSnrDb = double.PositiveInfinity },
                }
            )
            .Emg;
        Assert.That(
            Recipe.Catalogue.Find(name, "recipe").Apply(sharp).Data.Rows.Select(row => row.Min()),
            Is.All.GreaterThanOrEqualTo(0)
        );
    }

    [Test]
    public void Hart_giszter_removes_rest_and_maps_back_to_the_original_clock()
    {
        Envelopes envelopes = Recipe.HartGiszter.Apply(Sparse.Emg);
        Score score = Score.Of(new Nmf().Extract(envelopes, 2).Synergies, Sparse.Truth);
        Assert.That(envelopes.Data.Clock.TypicalStepS(), Is.EqualTo(0.004).Within(1e-12));
        Assert.That(envelopes.Data.Rows.Select(row => Stats.Variance(row)), Is.All.EqualTo(1).Within(1e-9));
        Assert.That(score.TimeCoverage, Is.InRange(0.2, 0.7));
        Assert.That(score.DriveR2, Is.GreaterThan(0.9));
        Assert.That(
            Sparse.Truth.Bursts.Select(burst =>
                envelopes.Data.Clock[envelopes.Data.Clock.FirstAtOrAfter(burst.PeakS)] - burst.PeakS
            ),
            Is.All.LessThan(0.0041)
        );
    }

    [Test]
    public void Resampling_does_not_alias()
    {
        Recording mixed = Synthetic.AsRecording(
            [
                Synthetic.Series(10_000, i =>
                    Math.Sin(2 * Math.PI * 2 * i / 1000) + Math.Sin(2 * Math.PI * 131 * i / 1000)
                ),
            ],
            1000
        );
        Recording slow = new Recipe { EnvelopeRateHz = 64 }
            .Apply(mixed)
            .Data;
        Assert.That(
            slow.Rows[0][30..^30],
            Is.EqualTo(Synthetic.Series(slow.Clock.Count, i => Math.Sin(2 * Math.PI * 2 * i / 64))[30..^30])
                .Within(1e-3)
        );
    }

    [TestCase(Normalization.None, new[] { 1.0, 2, 6 })]
    [TestCase(Normalization.Max, new[] { 1 / 6.0, 2 / 6.0, 1 })]
    [TestCase(Normalization.MinMax, new[] { 0, 0.2, 1 })]
    [TestCase(Normalization.Mean, new[] { 1 / 3.0, 2 / 3.0, 2 })]
    public void Each_normalisation_scales_as_named(Normalization normalization, double[] expected) =>
        Assert.That(
            new Recipe { Normalize = normalization }
                .Apply(
                    Synthetic.AsRecording([
                        [1, 2, 6],
                    ])
                )
                .Data.Rows[0],
            Is.EqualTo(expected).Within(1e-12)
        );

    [Test]
    public void Cycles_run_from_each_event_to_the_sample_before_the_next()
    {
        Recording ramp = Synthetic
            .AsRecording([Synthetic.Series(100, i => i)])
            .WithEvents([new(0.1, "on"), new(0.205, "off"), new(0.3, "on"), new(0.35, "off"), new(0.56, "on")]);
        Recording second = new Recipe { PointsPerPhase = 3, Cycles = "2" }
            .Apply(ramp)
            .Data;
        Assert.That(
            new Recipe { PointsPerPhase = 3 }
                .Apply(ramp)
                .Data.Rows[0],
            Is.EqualTo(new double[] { 10, 15, 20, 21, 25, 29, 30, 32, 34, 35, 45, 55 })
        );
        Assert.That(second.Clock.ToArray(), Is.EqualTo(Vectors.Scaled(second[0], 0.01)).Within(1e-12));
    }

    [Test]
    public void Several_recordings_are_joined_by_channel_name_with_clocks_that_follow_on()
    {
        Recording first = Recording.From(
                ["a", "b"],
                [
                    [1, 2],
                    [3, 4],
                ],
                Clock.Even(2, 10, startS: 5)
            ),
            second = Recording.From(
                ["b", "a"],
                [
                    [7, 8],
                    [5, 6],
                ],
                Clock.Even(2, 10)
            );
        Recording joined = Recipe.None.Apply(first, second).Data;
        Assert.That(joined.Rows, Is.EqualTo(new double[][] { [1, 2, 5, 6], [3, 4, 7, 8] }));
        Assert.That(joined.Clock.ToArray(), Is.EqualTo(new[] { 5, 5.1, 5.2, 5.3 }).Within(1e-12));
    }

    [Test]
    public void An_fir_too_short_for_its_cutoff_says_so([Values(50, 400)] int order) =>
        Assert.That(
            new Recipe
            {
                Filter = FilterKind.Fir,
                FilterOrder = order,
                LowPassHz = 10,
            }
                .Apply(Sparse.Emg)
                .Warnings.Any(warning => warning.Contains("too short")),
            Is.EqualTo(order == 50)
        );

    [Test]
    public void A_flat_channel_is_left_out_with_a_warning()
    {
        Envelopes envelopes = Recipe.None.Apply(
            Synthetic.AsRecording([
                [1, 2],
                [5, 5],
            ])
        );
        Assert.That(envelopes.Data.Channels, Is.EqualTo(new[] { "m1" }));
        Assert.That(envelopes.Warnings, Has.One.Contains("m2"));
    }
}
