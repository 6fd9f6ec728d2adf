namespace LimbSim.Tests;

public class TrackTests
{
    /// <summary>
    /// Suite 1 as it was released. If this fails, the data have changed, and published figures no longer compare: mend
    /// the code, or make a suite 2. Never change these numbers.
    /// </summary>
    private static readonly Dictionary<string, double[]> Released = new()
    {
        ["tidy"] = [36000, 0.0117148, 0.387104, 0.767469, 0.0900009],
        ["noisy"] = [36000, 0.0157258, 0.60946, 0.616865, 0.0885325],
        ["correlated"] = [36000, 0.0178696, 0.514411, 0.764283, 0.0940502],
        ["dense"] = [5760, 0.022147, 1.2162, 2.88038, 0.119325],
        ["cross-talk"] = [36000, 0.0157755, 0.478207, 0.854947, 0.0933574],
        ["motor-units"] = [36000, 0.0324196, 0.573997, 0.713881, 0.0978657],
        ["sustained"] = [36000, 0.0258843, 0.965683, 1.3362, 0.0905318],
        ["few-muscles"] = [18000, 0.0264875, 0.538952, 0.334891, 0.149555],
        ["short"] = [7200, 0.0309673, 0.505272, 0.577793, 0.0991175],
        ["gait"] = [47712, 0.0206655, 0.552401, 0.363902, 0.0747715],
        ["averaged"] = [7200, 0.0226508, 0.676952, 0.481358, 0.101115],
        ["arm"] = [36000, 0.0300165, 0.640253, 0.790423, 0.0858157],
        ["untidy"] = [24000, 0.031333, 0.510372, 0.446957, 0.115039],
        ["no-synergies"] = [36000, 0.0229935, 0.397955, 0.259246, 0.041956],
    };

    private static IEnumerable<string> Names => TrackSuite.Catalogue.Names;

    [Test]
    public void The_suite_has_the_tracks_that_were_released() => Assert.That(Names, Is.EqualTo(Released.Keys));

    [Test]
    public void A_released_track_makes_the_same_data([ValueSource(nameof(Names))] string name)
    {
        Scenario scenario = Scenario.BuiltIn("benchmark-1-" + name);
        Dataset dataset = Simulator.Run(scenario);
        Envelopes envelopes = Analyzer.Condition([dataset.Recording], scenario.Plan(), Job.Unwatched);
        double[][] rows = envelopes.Data.Rows;

        // Sums that weigh each place differently, so that a change of order or of timing shows.
        double[] summary =
        [
            envelopes.MuscleCount * envelopes.SampleCount,
            Ramp([.. envelopes.Scales]),
            Ramp([.. rows.Select(row => Stats.Mean(row))]),
            Ramp(Vectors.Product(rows[0], rows[^1])),
            Ramp(RowWise.Joined(dataset.Truth.Weights.Columns)),
        ];

        // Processors differ in the last bits, which can move a spike.
        string line = $"[\"{name}\"] = [{string.Join(", ", summary.Select(value => Invariant($"{value:G6}")))}],";
        Assert.That(summary, Is.EqualTo(Released.GetValueOrDefault(name)).Within(0.02).Percent, line);
    }

    [Test]
    public void No_two_cases_share_a_seed()
    {
        IEnumerable<long> seeds = BenchmarkPlan.Of([], isQuick: false).Cases().Select(c => c.Track.SeedOf(c.Index));
        Assert.That(seeds, Is.Unique);
    }

    [Test]
    public void The_dense_track_has_no_time_structure_and_no_muscle_left_out()
    {
        Track track = TrackSuite.Catalogue.Find("dense", "track");
        double[][] rows = new CaseRunner(track, 0, Job.Unwatched).Envelopes.Data.Rows;
        double memory = rows.Average(row => Stats.Correlation(row.AsSpan(1), row.AsSpan(..^1)));
        double[] weights = RowWise.Joined(Simulator.Run(track.Scenario).Truth.Weights.Columns);
        Assert.That(memory, Is.Zero.Within(0.1));
        Assert.That(Stats.Median(weights), Is.GreaterThan(0.15));
    }

    [Test]
    public void The_muscles_of_the_track_with_no_synergies_are_unrelated()
    {
        Track track = TrackSuite.All.Single(each => !each.HasSynergies);
        double[][] rows = new CaseRunner(track, 0, Job.Unwatched).Envelopes.Data.Rows;
        double meanCorrelation = rows.Skip(1).Zip(rows, (one, other) => Stats.Correlation(one, other)).Average();
        Assert.That(meanCorrelation, Is.Zero.Within(0.08));
        Assert.That(CaseRunner.CountGroups(Simulator.Run(track.Scenario).Truth.Weights.Columns), Is.Zero);
    }

    [Test]
    public void A_column_is_a_group_unless_one_muscle_has_nine_tenths_of_it() =>
        Assert.That(
            CaseRunner.CountGroups([
                [0, -5, 0],
                [1, 0.33, 0],
                [1, 0.34, 0],
                [1, -1, 1],
            ]),
            Is.EqualTo(2)
        );

    [TestCase(0)]
    [TestCase(4)]
    public void The_limit_finds_exact_weights_and_no_negative_one(int rounds)
    {
        var random = new RandomStream(1, "limit");
        double[][] drives = [.. Enumerable.Range(0, 3).Select(_ => random.Normals(200).Select(Math.Abs).ToArray())];
        double[] Muscle(params double[] weights) => Vectors.Shifted(Vectors.Combine(drives, weights), 2);

        Assert.That(
            TrueDriveFit.Regress(Muscle(1, 0, 3), drives, double.PositiveInfinity, rounds),
            Is.EqualTo([1.0, 0, 3]).Within(1e-9)
        );
        Assert.That(
            TrueDriveFit.Regress(Muscle(1, -0.3, 3), drives, double.PositiveInfinity, rounds),
            Is.EqualTo([1.0, 0, 3]).Within(0.08)
        );
    }

    [Test]
    public void The_limit_takes_out_noise_that_adds_in_power()
    {
        double[][] drives =
        [
            [.. new RandomStream(2, "limit").Normals(200).Select(Math.Abs)],
        ];
        double noisePower = Math.Pow(3 * Stats.Rms(drives[0]), 2) / 10;
        double[] envelope = [.. drives[0].Select(drive => Math.Sqrt((9 * drive * drive) + noisePower))];
        Assert.That(TrueDriveFit.Regress(envelope, drives, snrDb: 10, rounds: 4), Is.EqualTo([3.0]).Within(1e-6));
    }

    /// <summary>R's prop.test(hits, 10, correct = FALSE).</summary>
    [TestCase(10, 0.7224672, 1)]
    [TestCase(3, 0.1077913, 0.6032219)]
    public void A_share_has_Wilsons_interval(int hits, double low, double high)
    {
        MeanEstimate share = TrackRating.ShareOf(hits, 10);
        Assert.That(new[] { share.Low, share.High }, Is.EqualTo([low, high]).Within(1e-6));
    }

    private static double Ramp(double[] values) =>
        values.Select((value, index) => value * (index + 1)).Average() / values.Length;
}
