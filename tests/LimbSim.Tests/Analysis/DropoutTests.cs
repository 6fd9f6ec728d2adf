namespace LimbSim.Tests;

public class DropoutTests
{
    private static readonly string[] Kinds = ["raw", "counts", "rectified", "envelopes"];

    [Test]
    public void A_dropout_becomes_the_gap_that_missing_values_would_be(
        [ValueSource(nameof(Kinds))] string kind,
        [Values] bool isHeld,
        [Values(1, 2, 3)] int seed
    )
    {
        Recording sound = Record(kind, seed);
        (int first, int count) = (sound.Clock.Count / (seed + 1), sound.Clock.Count / 10);
        double[] row = sound.Rows[2];
        row.AsSpan(first, count).Fill(isHeld ? row[first] : 0);
        double[] before = [.. row];

        Recording mended = DropoutGaps.Mend(sound);

        Assert.That(mended.LongGaps, Is.EqualTo(new[] { new Gap(sound.Clock[first], sound.Clock[first + count - 1]) }));
        Assert.That(mended.Warnings, Has.Some.Contains("1 long gap in GM"));
        Assert.That(row, Is.EqualTo(before));
    }

    [Test]
    public void A_lost_sample_in_a_converters_counts_is_bridged()
    {
        Recording counts = Record("counts", 1);
        counts.Rows[0][700] = 0;
        Assert.That(DropoutGaps.Mend(counts).Rows[0][700], Is.EqualTo((counts.Rows[0][699] + counts.Rows[0][701]) / 2));
    }

    [Test]
    public void A_dropout_adds_no_synergy_unless_it_is_kept()
    {
        Recording raw = Record("raw", 1);
        raw.Rows[2].AsSpan(1000, 2000).Clear();
        double UnexplainedAtTrueRank(Recipe recipe) =>
            1
            - new Nmf { Restarts = 2 }
                .Extract(recipe.Apply(raw), 2)
                .Fit.R2;
        Assert.That(
            UnexplainedAtTrueRank(Recipe.Auto),
            Is.LessThan(0.6 * UnexplainedAtTrueRank(Recipe.Auto with { KeepDropouts = true }))
        );
    }

    [Test]
    public void True_rest_and_coarse_values_are_no_gap(
        [Values(
            "floored",
            "thresholded",
            "rounded",
            "tonic",
            "saturated",
            "steps",
            "gated raw",
            "coarse raw",
            "clipped raw"
        )]
            string kind,
        [Values(100, 1000)] double rateHz,
        [Values(1, 2, 3)] int seed
    )
    {
        var muscles = new RawMuscles(seed, rateHz);
        double[] Shaped(double[] amplitude, double[] raw) => [.. amplitude.Zip(raw, (level, value) => kind switch
                    {
                        "floored" => Math.Max(0, level - 1),
                        "thresholded" => level > 2 ? level : 0,
                        "rounded" => Math.Round(level, 1),
                        "tonic" => Math.Max(5, level),
                        "saturated" => Math.Min(50, level + 1),
                        "steps" => 20 * Math.Round(level / 20),
                        "gated raw" => Math.Max(0, level - 0.5) * value / (level + 2),
                        "coarse raw" => Math.Round(value / 6),
                        _ => Math.Clamp(value, -30, 30),
                    })];

        Recording resting = muscles.With(muscles.Amplitudes.Zip(muscles.Rows, Shaped));
        Assert.That(DropoutGaps.Mend(resting).Warnings, Has.None.Contains("gap"));
    }

    [Test]
    public void A_simulation_without_noise_has_no_gap([Values] PulseShape shape)
    {
        NoiseSettings none = new()
        {
            SignalDependent = 0,
            Sensor = 0,
            RecordingSnrDb = double.PositiveInfinity,
        };
        Dataset dataset = Simulator.Run(
            new()
            {
                DurationS = 12,
                Noise = none,
                Pulses = new() { Shape = shape },
            }
        );
        Assert.That(DropoutGaps.Mend(dataset.Emg).Warnings, Has.None.Contains("gap"));
        Assert.That(DropoutGaps.Mend(dataset.Truth.Drives).Warnings, Has.None.Contains("gap"));
    }

    /// <summary>In the walking record, nine muscles do hold a value for 8 samples at times, and VL once for 29.</summary>
    [Test]
    public void Of_the_real_records_only_walking_has_dropouts_and_they_cost_no_cycle([Range(0, 5)] int record)
    {
        Recording real = RealRecord.All[record].Read(Repository.PublicData(""));
        Recording mended = DropoutGaps.Mend(real);
        Assert.That(mended.Rows, Is.SameAs(real.Rows));
        Assert.That(
            mended.Warnings.Except(real.Warnings),
            record == 0 ? Has.One.EndsWith("left in: RF, VL, ST, BF, TA, PL, GM, GL and SO.") : Is.Empty
        );
    }

    private static Recording Record(string kind, int seed)
    {
        var muscles = new RawMuscles(seed);
        return kind switch
        {
            "counts" => muscles.With(
                muscles.Rows.Select(row => Array.ConvertAll(row, value => 8192 + Math.Round(4 * value)))
            ),
            "rectified" => muscles.With(muscles.Rows.Select(row => Array.ConvertAll(row, Math.Abs))),
            "envelopes" => Recipe.Auto.Apply(muscles.With(muscles.Rows)).Data,
            _ => muscles.With(muscles.Rows),
        };
    }
}
