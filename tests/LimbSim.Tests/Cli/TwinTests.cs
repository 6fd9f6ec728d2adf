using System.Text.Json.Nodes;

namespace LimbSim.Tests;

public class TwinTests : Scratch
{
    private static readonly string[] Few = ["--replicates", "4", "--resamples", "20"];

    [Test]
    public void The_predicted_error_follows_the_actual_one_from_easy_to_hard()
    {
        (double Predicted, double Actual) easy = AnglesDegAt(snrDb: 30);
        (double Predicted, double Actual) hard = AnglesDegAt(snrDb: 0);
        Assert.That(new[] { easy.Predicted / easy.Actual, hard.Predicted / hard.Actual }, Is.All.InRange(0.5, 2));
        Assert.That(hard.Predicted, Is.GreaterThan(2 * easy.Predicted));
    }

    [Test]
    public void A_walkers_twin_has_its_muscles_cycles_and_noise_and_its_scenario_runs()
    {
        JsonNode real = Succeed(
            "walk",
            "analyze",
            Repository.PublicData("walking/raw_emg.csv"),
            "--events",
            Repository.PublicData("walking/cycles.csv"),
            "--recipe",
            "santuz",
            "--no-report"
        );
        JsonNode twin = Succeed("twin", ["twin", At("walk"), .. Few]);
        Assert.That((double)twin["likeness"]["twin"]["r2"], Is.EqualTo((double)real["r2"]).Within(0.03));
        Assert.That(
            (double)twin["expected_angle_deg"],
            Is.InRange((double)twin["interval_deg"][0], (double)twin["interval_deg"][1])
        );
        Assert.That(twin["warnings"].ToJsonString(), Does.Contain("only 5 blocks"));
        Assert.That((double)twin["halves"]["real_angle_deg"], Is.Positive);
        double UnsharedIn(string data) => (double)twin["likeness"][data]["fingerprint"]["unshared_variance"];
        Assert.That(UnsharedIn("twin"), Is.EqualTo(UnsharedIn("real")).Within(30).Percent);
        Succeed("data", "simulate", At("twin/scenario.toml"));
        Recording emg = RecordingFile.Read(At("data"));
        Assert.That(emg.Channels, Is.EqualTo(real["muscles"].AsArray().Select(muscle => (string)muscle["name"])));
        Assert.That((emg.Clock.RateHz, emg.Events.Count(mark => mark.Label == "touchdown")), Is.EqualTo((1000, 6)));
    }

    [Test]
    public void Envelopes_with_no_times_have_a_twin_that_threads_do_not_change()
    {
        Succeed("walker", "analyze", Repository.PublicData("walking/walkers/01_envelopes.csv"), "--no-report");
        Succeed("1", ["twin", At("walker"), "--threads", "1", "--no-report", .. Few]);
        Succeed("3", ["twin", At("walker"), "--threads", "3", "--no-report", .. Few]);
        Assert.That(File.ReadAllText(At("1/twin.json")), Is.EqualTo(File.ReadAllText(At("3/twin.json"))));
        Assert.That(Scenario.Load(At("1/scenario.toml")).Replay.RawEmg, Is.False);
    }

    [Test]
    public void Bootstrap_intervals_cover_the_weights_of_other_records_about_as_often_as_they_should()
    {
        // One synergy has no rotation to be biased by, so the truth itself should be covered.
        int covered = Enumerable.Range(1, 12).Sum(CountCoveredWeights);
        Assert.That(covered, Is.InRange(38, 47), "of 48");
    }

    [Test]
    public void Replayed_pieces_keep_their_drives_and_noise_has_the_share_asked_for()
    {
        Scenario scenario = Scenario.BuiltIn("replay");
        scenario = scenario with
        {
            Noise = new() { SignalDependent = 0.3 },
            Replay = scenario.Replay with { RawEmg = false, Shuffle = false, NoiseKnee = 0 },
        };
        Dataset dataset = Simulator.Run(scenario);
        double[] mean = Vectors.Scaled(dataset.Truth.Drives[0], dataset.Truth.Weights[0][0]);
        double[] factors =
        [
            .. mean.Zip(dataset.Recording.Rows[0])
                .Where(pair => pair.First > 0)
                .Select(pair => pair.Second / pair.First),
        ];
        Assert.That(new[] { mean[0], mean[376], mean[2876] }, Is.EqualTo(new[] { 0, 1, 1 }).Within(0.005));
        Assert.That(
            new[] { Stats.Mean(factors), Stats.StandardDeviation(factors) },
            Is.EqualTo(new[] { 1, 0.3 }).Within(0.03)
        );
    }

    [Test]
    public void What_has_no_twin_is_refused_with_the_cause()
    {
        Succeed("torques", "run", "competing-controllers", "--set", "duration_s=10", "--no-report");
        Assert.That(Refuse("twin", At("torques")), Does.Contain("summary.json").And.Contain("estimates"));
        Assert.That(Refuse("twin", At("torques/estimates/infomax")), Does.Contain("below zero"));
        Write("torques/estimates/infomax/summary.json", """{"format_version": 1, "recording": 3}""");
        Assert.That(Refuse("twin", At("torques/estimates/infomax")), Does.Contain("not as LimbSim writes it"));
    }

    private static int CountCoveredWeights(int seed)
    {
        var random = new Random(seed);
        double[] weights = Vectors.Unit([1, 0.5, 0.8, 0.3]);
        double[] drive = Synthetic.Series(4000, _ => 1 + random.NextDouble());
        Envelopes envelopes = Synthetic.AsEnvelopes([.. weights.Select(NoisyMuscle)]);
        AnalysisPlan plan = AnalysisPlan.From(new() { Restarts = 1 }, 1);
        var result = new StoredResult(envelopes, plan.Methods[0].Extract(envelopes, 1).Synergies, plan, null, []);
        Bracket[] intervals = BlockBootstrap.Of(result, 100, seed, Job.Unwatched).Intervals(asFactorised: false)[0];
        return weights.Zip(intervals).Count(pair => pair.First >= pair.Second.Low && pair.First <= pair.Second.High);

        double[] NoisyMuscle(double weight) =>
            [.. drive.Select(value => (weight * value) + (0.2 * (random.NextDouble() - 0.5)))];
    }

    private (double Predicted, double Actual) AnglesDegAt(int snrDb)
    {
        string name = Invariant($"run{snrDb}");
        string[] settings = ["--set", "duration_s=20", "--set", Invariant($"noise.recording_snr_db={snrDb}")];
        JsonNode scores = Succeed(name, ["run", .. settings, "--method", "infomax", "--no-report"]);
        JsonNode twin = Succeed(name + "-twin", ["twin", At(name + "/estimates/infomax"), "--no-report", .. Few]);
        return ((double)twin["expected_angle_deg"], (double)scores["methods"]["infomax"]["weight_angle_deg"]);
    }
}
