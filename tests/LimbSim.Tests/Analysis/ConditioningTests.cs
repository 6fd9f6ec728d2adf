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
    public void Auto_knows_raw_emg_even_in_converter_counts()
    {
        Recording inCounts = Changed(Sparse.Emg, row => Vectors.Shifted(row, 32768));
        Assert.That(ChoiceFor(Sparse.Emg), Is.EqualTo("raw EMG"));
        Assert.That(ChoiceFor(inCounts), Is.EqualTo("raw EMG"));
    }

    [Test]
    public void Auto_tells_rectified_emg_from_envelopes()
    {
        Recording rectified = Changed(Sparse.Emg, row => [.. row.Select(Math.Abs)]);
        Assert.That(ChoiceFor(rectified), Does.StartWith("rectified"));
        Assert.That(ChoiceFor(Recipe.Santuz.Apply(Sparse.Emg).Data), Is.EqualTo("envelopes"));
        Assert.That(ChoiceFor(Recipe.HartGiszter.Apply(Sparse.Emg).Data), Is.EqualTo("envelopes"));
    }

    [Test]
    public void Auto_takes_a_recording_for_signed_if_one_channel_is()
    {
        double[] sine = Synthetic.Series(900, i => Math.Sin(i / 30.0));
        double[] positive = Vectors.Shifted(sine, 1);
        double[] dipping = Synthetic.Series(900, i => 0.5 + Math.Sin(i / 20.0));
        Assert.That(ChoiceFor(Synthetic.AsRecording([sine])), Does.StartWith("signed"));
        Assert.That(ChoiceFor(Synthetic.AsRecording([positive, dipping])), Does.StartWith("signed"));
    }

    [Test]
    public void No_recipe_lets_undershoot_through([Values("auto", "hart-giszter", "santuz")] string name)
    {
        SimulationSettings sharp = Sparse.Settings with
        {
            Pulses = new() { Shape = PulseShape.Rectangle, MeanPauseS = 4 },
            Noise = new() { RecordingSnrDb = double.PositiveInfinity },
        };
        Envelopes envelopes = Recipes.Catalogue.Find(name, "recipe").Recipe.Apply(Simulator.Run(sharp).Emg);
        Assert.That(envelopes.Data.Rows.Select(row => row.Min()), Is.All.GreaterThanOrEqualTo(0));
    }

    [Test]
    public void Hart_giszter_removes_rest_and_maps_back_to_the_original_clock()
    {
        Envelopes envelopes = Recipe.HartGiszter.Apply(Sparse.Emg);
        Clock clock = envelopes.Data.Clock;
        double WaitForNextSampleS(Burst burst) => clock[clock.FirstAtOrAfter(burst.PeakS)] - burst.PeakS;

        Score score = Score.Of(new Nmf().Extract(envelopes, 2).Synergies, Sparse.Truth);
        Assert.That(clock.TypicalStepS(), Is.EqualTo(0.004).Within(1e-12));
        Assert.That(envelopes.Data.Rows.Select(row => Stats.Variance(row)), Is.All.EqualTo(1).Within(1e-9));
        Assert.That(score.TimeCoverage, Is.InRange(0.2, 0.7));
        Assert.That(score.DriveR2, Is.GreaterThan(0.9));
        Assert.That(Sparse.Truth.Bursts.Select(WaitForNextSampleS), Is.All.LessThan(0.0041));
    }

    [Test]
    public void Resampling_does_not_alias()
    {
        static double Sine(double frequencyHz, double timeS) => Math.Sin(Math.Tau * frequencyHz * timeS);

        double[] mixed = Synthetic.Series(10_000, i => Sine(2, i / 1000.0) + Sine(131, i / 1000.0));
        var recipe = new Recipe { EnvelopeRateHz = 64 };
        double[] resampled = recipe.Apply(Synthetic.AsRecording([mixed], 1000)).Data.Rows[0];
        double[] slowPart = Synthetic.Series(resampled.Length, i => Sine(2, i / 64.0));
        Assert.That(resampled[30..^30], Is.EqualTo(slowPart[30..^30]).Within(1e-3));
    }

    [TestCase(Normalization.None, new[] { 1.0, 2, 6 })]
    [TestCase(Normalization.Max, new[] { 1 / 6.0, 2 / 6.0, 1 })]
    [TestCase(Normalization.MinMax, new[] { 0, 0.2, 1 })]
    [TestCase(Normalization.Mean, new[] { 1 / 3.0, 2 / 3.0, 2 })]
    public void Each_normalisation_scales_as_named(Normalization normalization, double[] expected)
    {
        double[] samples = [1, 2, 6];
        var recipe = new Recipe { Normalize = normalization };
        Assert.That(recipe.Apply(Synthetic.AsRecording([samples])).Data.Rows[0], Is.EqualTo(expected).Within(1e-12));
    }

    [Test]
    public void Cycles_run_from_each_event_to_the_sample_before_the_next()
    {
        RecordingEvent[] events =
        [
            new(0.1, "on"),
            new(0.205, "off"),
            new(0.3, "on"),
            new(0.35, "off"),
            new(0.56, "on"),
        ];
        Recording ramp = Synthetic.AsRecording([Synthetic.Series(100, i => i)]).WithEvents(events);
        var recipe = new Recipe { PointsPerPhase = 3 };
        Recording both = recipe.Apply(ramp).Data;
        Recording second = (recipe with { Cycles = "2" }).Apply(ramp).Data;
        Assert.That(both.Rows[0], Is.EqualTo(new double[] { 10, 15, 20, 21, 25, 29, 30, 32, 34, 35, 45, 55 }));
        Assert.That(second.Clock.ToArray(), Is.EqualTo(Vectors.Scaled(second[0], 0.01)).Within(1e-12));
    }

    [Test]
    public void Several_recordings_are_joined_by_channel_name_with_clocks_that_follow_on()
    {
        double[] a = [1, 2, 5, 6];
        double[] b = [3, 4, 7, 8];
        Recording first = Recording.From(["a", "b"], [a[..2], b[..2]], Clock.Even(2, 10, startS: 5));
        Recording second = Recording.From(["b", "a"], [b[2..], a[2..]], Clock.Even(2, 10));
        Recording joined = Recipe.None.Apply(first, second).Data;
        Assert.That(joined.Rows, Is.EqualTo(new[] { a, b }));
        Assert.That(joined.Clock.ToArray(), Is.EqualTo(new[] { 5, 5.1, 5.2, 5.3 }).Within(1e-12));
    }

    [Test]
    public void A_later_recordings_trials_lie_after_the_earlier_ones_samples()
    {
        Recording ramp = Synthetic.AsRecording([Synthetic.Series(100, i => i)]);
        Recording first = ramp.WithTrials([new(0.095, 0.295), new(0.495, 0.595)]);
        Recording second = ramp.WithTrials([new(0.695, 0.745)]);
        Episode[] expected = [new(0, 20), new(20, 10), new(30, 5)];
        Assert.That(Recipe.None.Apply(first, second).Episodes, Is.EqualTo(expected));
    }

    [Test]
    public void An_fir_too_short_for_its_cutoff_says_so([Values(50, 400)] int order)
    {
        var recipe = new Recipe
        {
            Filter = FilterKind.Fir,
            FilterOrder = order,
            LowPassHz = 10,
        };
        bool isWarned = recipe.Apply(Sparse.Emg).Warnings.Any(warning => warning.Contains("too short"));
        Assert.That(isWarned, Is.EqualTo(order == 50));
    }

    [Test]
    public void A_flat_channel_is_left_out_with_a_warning()
    {
        double[] varying = [1, 2];
        double[] flat = [5, 5];
        Envelopes envelopes = Recipe.None.Apply(Synthetic.AsRecording([varying, flat]));
        Assert.That(envelopes.Data.Channels, Is.EqualTo(new[] { "m1" }));
        Assert.That(envelopes.Warnings, Has.One.Contains("m2"));
    }

    private static string ChoiceFor(Recording recording) => Recipe.Auto.Apply(recording).Choice;

    private static Recording Changed(Recording recording, Func<double[], double[]> change) =>
        recording.With([.. recording.Rows.Select(change)]);
}
