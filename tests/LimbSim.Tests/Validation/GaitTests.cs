using System.Text.Json.Nodes;

namespace LimbSim.Tests;

public class GaitTests : Scratch
{
    private static readonly Scenario Gait = Scenario.BuiltIn("gait");

    [TestCase(12, 9)]
    [TestCase(25, -6)]
    public void Five_factors_and_the_planted_shifts_are_recovered(int muscles, double shiftPercent)
    {
        Experiment experiment = Experiment.ForScores(
            Gait with
            {
                Muscles = new() { Count = muscles },
                Gait = new() { SpeedShiftPercent = shiftPercent, SupportsPercent = [75] },
            },
            Job.Unwatched
        );
        AnalysisResult result = experiment.Estimates[0].Analysis;
        GaitFactors gait = GaitFactors.Of(MeanCycle.In(result.Envelopes), result.RankChoice.Rank, 0.5);
        Assert.That(
            gait.Conditions.Select(each => each.Factors.CountAbove(0.5)).Append(result.RankChoice.Rank),
            Is.All.EqualTo(5)
        );
        Assert.That(gait.BySpeed[^1].Factors.PeaksPercent, Is.EqualTo(Gait.Gait.PeaksPercent).Within(2));
        Assert.That(gait.BySpeed[0].Shifts.Select(shift => shift.Percent), Is.All.EqualTo(shiftPercent).Within(1));
        Assert.That(gait.BySupport[1].Shifts.Select(shift => shift.Percent), Is.All.EqualTo(-3).Within(1));
        Assert.That(gait.BySupport[0].ShiftPercent, Is.Zero, "support is measured from none at the same speed");
    }

    [Test]
    public void Every_trial_holds_one_burst_of_each_synergy_at_its_phase()
    {
        Dataset dataset = Simulator.Run(
            Gait with
            {
                Gait = new()
                {
                    SpeedsKmh = [1, 5],
                    SupportsPercent = [],
                    Cycles = 3,
                },
            }
        );
        Assert.That(
            dataset.Recording.Trials.Select(trial => trial.EndS - trial.StartS),
            Is.EqualTo(new[] { 2.4, 2.4, 2.4, 1, 1, 1 }).Within(4).Percent
        );
        foreach (Trial trial in dataset.Recording.Trials)
        {
            double[] phases =
            [
                .. dataset
                    .Truth.Bursts.Select(burst => 100 * (burst.PeakS - trial.StartS) / (trial.EndS - trial.StartS))
                    .Where(phase => phase is >= 0 and < 100),
            ];
            Assert.That(
                phases,
                Is.EqualTo(trial.Task == "1 km/h" ? new[] { 19, 54, 69, 84, 4 } : [10, 45, 60, 75, 95]).Within(0.1)
            );
        }
    }

    [TestCase(0, 0, 0.1)]
    [TestCase(0.5, 0.2, 1)]
    public void Support_changes_the_weights_only_if_asked(double change, double least, double most)
    {
        Dataset dataset = Simulator.Run(
            Gait with
            {
                Pulses = new() { AmplitudeSpread = 0 },
                Gait = new()
                {
                    SpeedsKmh = [3],
                    SupportsPercent = [100],
                    SupportWeightChange = change,
                },
            }
        );
        double[][] levels =
        [
            .. MeanCycle
                .In(Recipe.Ivanenko.Apply(dataset.Emg))
                .Select(cycle => cycle.Rows.Select(row => Math.Log(row.Average())).ToArray()),
        ];
        Assert.That(Stats.Rms(Vectors.Combine(levels, [1, -1])), Is.InRange(least, most));
    }

    [Test]
    public void Dataset_folders_are_analysed_alone_and_pooled()
    {
        foreach (string seed in new[] { "1", "2" })
        {
            Succeed(
                seed,
                "simulate",
                "gait",
                "--seed",
                seed,
                "--set",
                "synergies.seed=1",
                "--set",
                "gait.speeds_kmh=[5,2]",
                "--set",
                "gait.supports_percent=[]",
                "--set",
                "gait.cycles=4"
            );
        }

        JsonNode one = Succeed("one", "analyze", At("1"), "--recipe", "ivanenko");
        JsonNode both = Succeed(
            "both",
            "analyze",
            At("1"),
            At("2"),
            "--recipe",
            "ivanenko",
            "--method",
            "pca",
            "--rank",
            "5",
            "--no-report"
        );
        Assert.That(
            ((string)one["method"], (int)one["rank"], (int)one["points_per_cycle"]),
            Is.EqualTo(("varimax", 5, 200))
        );
        Assert.That(HeaderOf("one/factor_scores.csv"), Is.EqualTo("set,cycle_percent,F1,F2,F3,F4,F5"));
        foreach ((JsonNode summary, int variables) in new[] { (one, 16), (both, 32) })
        {
            JsonNode slow = summary["recipe_analysis"]["conditions"][0];
            Assert.That(
                ((string)slow["task"], slow["communalities"].AsArray().Count),
                Is.EqualTo(("2 km/h", variables))
            );
            Assert.That(slow["reconstruction_r"].AsArray(), Has.Count.EqualTo(variables / 16));
            Assert.That(slow["reconstruction_r"][0].AsArray().Select(r => (double)r), Is.All.InRange(0.9, 1));
            Assert.That((double)slow["shift_percent"], Is.EqualTo(9).Within(1));
        }
    }

    [Test]
    public void A_labs_events_give_one_filtered_mean_cycle()
    {
        string[] args =
        [
            "analyze",
            Walking("raw_emg.csv"),
            "--events",
            Walking("cycles.csv"),
            "--recipe",
            "ivanenko",
            "--no-report",
        ];
        string Steps(string name, params string[] more) =>
            Succeed(name, [.. args, .. more])["conditioning"].ToJsonString();
        Assert.That(Steps("paper"), Does.Contain("rectified").And.Contain("at 15 Hz"));
        Assert.That(Steps("own", "--low-pass", "6"), Does.Contain("at 6 Hz").And.Not.Contain("at 15 Hz"));
        Assert.That(Steps("none", "--low-pass", "0"), Does.Not.Contain("low-pass"));
        Assert.That(RecordingFile.Read(At("paper/envelopes.csv")).Clock.Count, Is.EqualTo(200));
        Assert.That(Refuse([.. args, "--cycles", "2"]), Does.Contain("only one cycle"));
        Assert.That(Refuse("analyze", Walking("raw_emg.csv"), "--recipe", "ivanenko"), Does.Contain("--events"));
    }

    [Test]
    public void A_cut_off_of_zero_turns_the_recipes_filter_off()
    {
        double[] ripple = Synthetic.Series(2001, i => 2 + Math.Sin(Math.Tau * 50 * i / 1000));
        Recording walk = Recording.From(["a"], [ripple], Clock.Even(2001, 1000)).WithTrials([new(0.5, 1), new(1, 1.5)]);
        double RippleAfter(Recipe recipe) => Stats.StandardDeviation(recipe.Apply(walk).Data.Rows[0]);

        // So fast a ripple would be taken for raw EMG, and rectified about its mean.
        Recipe filterAlone = Recipe.Ivanenko with { RemoveMean = false, Normalize = Normalization.None };
        Assert.That(RippleAfter(filterAlone), Is.LessThan(0.01));
        Assert.That(RippleAfter(filterAlone with { LowPassHz = 0 }), Is.EqualTo(Math.Sqrt(0.5)).Within(0.02));
    }

    [Test]
    public void A_muscle_is_rebuilt_as_far_as_the_kept_factors_reach()
    {
        double[] first = Synthetic.Series(200, i => Math.Sin(Math.Tau * i / 200));
        double[] second = Synthetic.Series(200, i => Math.Cos(Math.Tau * i / 200));
        double[] Muscle(double ofSecond) => Vectors.Shifted(Vectors.Combine([first, second], [4, ofSecond]), 7);

        var cycle = new MeanCycle("", "", [Muscle(3), Muscle(-3), new double[200]]);
        RebuiltMuscle[] rebuilt = CycleFactors.Of([cycle], count: 1, leastEigenvalue: 1).Rebuilt[0];
        Assert.That(rebuilt[0].Rebuilt, Is.EqualTo(Muscle(0)).Within(1e-9));
        Assert.That(rebuilt.Select(muscle => muscle.Correlation), Is.EqualTo([0.8, 0.8, double.NaN]).Within(1e-9));
    }

    [Test]
    public void Winters_filter_keeps_a_cycles_first_harmonic_in_place_and_removes_its_eighth()
    {
        static double[] Harmonic(int number) => Synthetic.Series(200, i => Math.Cos(Math.Tau * number * i / 200));

        MeanCycle smoothed = WinterData.Smoothed(new("", "", [Vectors.Combine([Harmonic(1), Harmonic(8)], [1, 1])]));
        Assert.That(smoothed.Rows[0], Is.EqualTo(Harmonic(1)).Within(0.01));
    }

    [Test]
    public void Ready_mean_cycles_are_not_filtered_and_the_threshold_is_the_papers()
    {
        string path = Walking("walkers/01_envelopes.csv");
        Recording walker = RecordingFile.Read(path);
        Assert.That(
            (Recipe.Ivanenko with { Normalize = Normalization.None }).Apply(walker).Data.Rows,
            Is.EqualTo(walker.Rows)
        );
        Assert.That((int)Succeed("half", "analyze", path, "--recipe", "ivanenko")["rank"], Is.EqualTo(5));
        Assert.That(
            (int)
                Succeed("one", "analyze", path, "--recipe", "ivanenko", "--set", "least_eigenvalue=1", "--no-report")[
                    "rank"
                ],
            Is.EqualTo(4)
        );
    }

    [Test]
    public void A_flat_muscle_and_a_single_factor_are_reported()
    {
        string Cycle(string name, int gain) =>
            Write(
                name,
                "a,b,c\n"
                    + string.Concat(
                        Enumerable
                            .Range(0, 50)
                            .Select(i => Invariant($"{i * (50 - i)},{2 * i * (50 - i)},{gain * i}\n"))
                    )
            );
        JsonNode summary = Succeed(
            "out",
            "analyze",
            Cycle("first.csv", 0),
            Cycle("second.csv", 1),
            "--recipe",
            "ivanenko",
            "--rank",
            "1"
        );
        Assert.That(summary["recipe_analysis"]["conditions"][0]["kmo"], Is.Null);
        Assert.That(summary["warnings"].ToJsonString(), Does.Contain("sum of the others"));
    }

    [Test]
    public void Absent_walkers_are_not_testable_and_no_path_is_printed()
    {
        Claim[] claims = RealWalkers.Test(Folder).Claims;
        Assert.That(
            claims.Select(claim => (claim.Kind, claim.Verdict)).Distinct(),
            Is.EqualTo(new[] { (ClaimKind.RealData, ClaimVerdict.NotTestable) })
        );
        Assert.That(claims[0].Note, Does.Contain("LIMBSIM_TEST_DATA").And.Not.Contain(Folder));
    }

    [TestCase("gait.speeds_kmh=[]", "is empty")]
    [TestCase("gait.speeds_kmh=[1,5]", "supported_speed_kmh")]
    [TestCase("gait.supports_percent=[50,50]", "repeats")]
    [TestCase("gait.peaks_percent=[]", "at least one")]
    [TestCase("gait.fwhm_percent=40", "to 30")]
    [TestCase("pulses.shape='alpha'", "symmetrical")]
    [TestCase("synergies.weights=[[1]]", "one list for each burst")]
    public void Bad_settings_are_refused_with_their_cause(string setting, string cause) =>
        Assert.That(Refuse("simulate", "gait", "--set", setting), Does.Contain(cause));

    private static string Walking(string name) => Repository.PublicData("walking/" + name);
}
