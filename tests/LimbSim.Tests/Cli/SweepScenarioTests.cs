using System.Text.Json.Nodes;

namespace LimbSim.Tests;

/// <summary>Studies on several scenarios, or by several metrics, through the command.</summary>
public class SweepScenarioTests : Scratch
{
    private const string TwoBodies = """
        replicates = 2
        methods = ["nmf", "pca"]
        [set]
        duration_s = 5
        rate_hz = 1000
        synergies.count = 2
        [vary]
        "noise.signal_dependent" = [0.01, 0.3]
        scenario = ["six-drives", "rough.toml"]

        """;

    private const string Rough = "seed = 40\n[body]\nown_drive = 0.02\n";

    private string study;

    [SetUp]
    public void WriteStudy()
    {
        Write("study/rough.toml", Rough);
        study = Write("study/two.toml", TwoBodies);
    }

    [TestCase("six-drives", 0)]
    [TestCase("rough.toml", 1)]
    public void Each_scenario_gets_the_rows_and_ranking_that_it_would_get_alone(string scenario, int place)
    {
        JsonNode both = Succeed("both", "sweep", study, "--no-report");
        JsonNode alone = Succeed(
            "alone",
            "sweep",
            study,
            "--no-report",
            "--set",
            "scenario=" + scenario,
            "--seed",
            "1"
        );

        Assert.That(HeaderOf("both/results.csv"), Is.EqualTo("scenario," + HeaderOf("alone/results.csv")));
        foreach (string table in new[] { "results.csv", "summary.csv" })
        {
            string[] expected = [.. RowsOf("alone/" + table).Select(row => $"{scenario},{row}")];
            Assert.That(RowsOf("both/" + table).Chunk(expected.Length).ElementAt(place), Is.EqualTo(expected));
        }

        IEnumerable<string> standings = both["standings"].AsArray().Select(each => each.ToJsonString());
        IEnumerable<string> ranking = alone["ranking"].AsArray().Select(each => each.ToJsonString());
        Assert.That(standings.Chunk(2).ElementAt(place), Is.EqualTo(ranking));
    }

    [Test]
    public void Shards_of_several_scenarios_merge_into_the_same_bytes()
    {
        Succeed("whole", "sweep", study, "--no-report");
        foreach (string shard in new[] { "2/3", "0/3", "1/3" })
        {
            Succeed("split", "sweep", study, "--shard", shard);
        }

        Succeed("split", "sweep", study, "--merge", "--no-report");
        Assert.That(RowsOf("split/results.csv"), Is.EqualTo(RowsOf("whole/results.csv")).And.Length.EqualTo(16));
    }

    [Test]
    public void A_change_to_the_second_scenario_is_noticed_and_a_further_metric_is_not()
    {
        Succeed("out", "sweep", study, "--no-report");
        JsonNode again = Succeed("out", "sweep", study, "--no-report", "--set", "more_metrics=drive_r2");
        Assert.That((int)again["runs_done_now"], Is.Zero);

        Write("study/rough.toml", Rough.Replace("0.02", "0.03"));
        Assert.That(Limbsim("sweep", study, "--out", At("out")).Error, Does.Contain("has changed"));
    }

    [Test]
    public void The_folder_records_every_scenario()
    {
        Succeed("out", "sweep", study, "--no-report");
        JsonNode manifest = JsonAt("out/manifest.json");
        IEnumerable<string> inputs = manifest["inputs"].AsArray().Select(input => (string)input["path"]);
        Assert.That(inputs.Select(Path.GetFileName), Is.EqualTo(new[] { "two.toml", "rough.toml" }));
        Assert.That(manifest["settings"]["scenario"].ToJsonString(), Is.EqualTo("""["six-drives","rough.toml"]"""));

        Scenario rough = Scenario.Load(At("out/settings/rough.toml"));
        Assert.That((rough.Body.OwnDrive, rough.DurationS, rough.Seed), Is.EqualTo((0.02, 5.0, 1L)));
        Assert.That(Scenario.Load(At("out/settings/six-drives.toml")).Body.OwnDrive, Is.Zero);
    }

    [Test]
    public void Files_of_one_name_keep_their_settings_apart()
    {
        Write("study/other/rough.toml", Rough.Replace("0.02", "0.03"));
        Succeed("out", "sweep", study, "--no-report", "--set", "vary.scenario=['rough.toml', 'other/rough.toml']");
        Assert.That(Scenario.Load(At("out/settings/rough-1.toml")).Body.OwnDrive, Is.EqualTo(0.02));
        Assert.That(Scenario.Load(At("out/settings/rough-2.toml")).Body.OwnDrive, Is.EqualTo(0.03));
    }

    [Test]
    public void The_page_has_each_metric_on_each_scenario_and_lists_only_the_changed_settings()
    {
        Succeed("out", "sweep", study, "--set", "more_metrics=drive_r2", "--set", "more_bars=[0.7]");
        string page = File.ReadAllText(At("out/README.md"));
        Assert.That(page, Does.Contain("Over 4 simulations on six-drives").And.Contain("4 simulations on rough.toml"));
        Assert.That(
            page,
            Does.Contain("## By the drive r²").And.Contain("0.7 or more").And.Contain("drive_r2-factors.svg")
        );
        Assert.That(page, Does.Contain("six-drives, with duration_s = 5, rate_hz = 1000 and synergies.count = 2;"));
        Assert.That(page, Does.Contain("body.own_drive = 0.02").And.Not.Contain("limb.mass_kg"));
    }

    [Test]
    public void A_scenario_with_no_score_costs_only_its_own_part_of_the_page()
    {
        string scenarios = "vary.scenario=['competing-controllers', 'six-drives']";
        Succeed("out", "sweep", study, "--set", scenarios, "--set", "metric=weight_angle_deg");
        string page = File.ReadAllText(At("out/README.md"));
        Assert.That(page, Does.Contain("No run on competing-controllers gave").And.Contain("on six-drives, NMF does"));
        Assert.That(page, Does.Contain("| NMF on competing-controllers | 2 |"));
    }

    [TestCase("noise", "scenario=gait", "gait")]
    [TestCase("limb-configuration", "vary.scenario=['lifelike', 'six-drives']", "lifelike six-drives")]
    [TestCase("noise", "vary.scenario=['gait'];scenario=reaching", "reaching")]
    [TestCase("noise", "scenario=reaching;vary.scenario=['gait']", "gait")]
    [TestCase("noise", "vary.noise.recording_snr_db=[30]", "six-drives lifelike")]
    public void The_last_word_on_the_scenario_holds(string name, string assignments, string scenarios)
    {
        Setting[] overrides = [.. assignments.Split(';').Select(each => TomlReader.ReadAssignment(each, "--set"))];
        StudyDesign design = StudyReader.BuiltIn(name, overrides);
        Assert.That(design.Scenarios.Select(scenario => scenario.Label), Is.EqualTo(scenarios.Split(' ')));
    }

    [Test]
    public void The_usual_methods_and_metric_suit_every_scenario()
    {
        Study mixed = Study.Load(Write("mixed.toml", "vary.scenario = ['competing-controllers', 'six-drives']"));
        Assert.That(mixed.Methods, Is.EqualTo(new[] { "infomax", "nmf", "pulse" }));
        Assert.That(mixed.Design.ChooseCriteria().Single().Metric.Key, Is.EqualTo("gate_r2"));
    }

    [Test]
    public void The_library_names_each_rows_scenario()
    {
        IEnumerable<object> scenarios = Study.Load(study).Run().Select(row => row.Varied["scenario"]);
        Assert.That(
            scenarios.Chunk(8).Select(same => same.Distinct().Single()),
            Is.EqualTo(new[] { "six-drives", "rough.toml" })
        );
    }

    [Test]
    public void The_study_of_muscles_never_records_fewer_than_there_are_synergies()
    {
        StudyDesign design = Study.BuiltIn("muscle-choice").Design;
        Factor counts = design.Factors.Single(factor => factor.Key == "recording.channel_count");
        int mostSynergies = design.Scenarios.Max(scenario => scenario.Resolved.Synergies.Count);
        Assert.That(counts.Values, Is.All.GreaterThanOrEqualTo(mostSynergies));
    }

    [TestCase("[vary]\nscenario = 'gait'", "line 2", "needs a list", "Write it as")]
    [TestCase("[vary]\nscenario = []", "line 2", "needs a list", "Write it as")]
    [TestCase("[vary]\nscenario = ['gait', 3]", "line 2", "needs a list", "Write it as")]
    [TestCase("[vary]\nscenario = ['gait', 'GAIT']", "line 2", "twice", "Name each once")]
    [TestCase("[vary]\nscenario = ['study/rough.toml', './study/rough.toml']", "line 2", "twice", "Name each once")]
    [TestCase("[vary]\nscenario = ['gait', 'lifelik']", "line 2", "no such file", "lifelike")]
    [TestCase("scenario = 'gait'\n[vary]\nscenario = ['gait']", "line 3", "both", "Keep it in one")]
    [TestCase("scenario = ['gait', 'stroke']", "line 1", "this way", "vary.scenario")]
    [TestCase("[set]\nscenario = 'gait'", "line 2", "this way", "vary.scenario")]
    [TestCase("[hypercube]\nscenario = ['gait', 'stroke']", "line 2", "this way", "vary.scenario")]
    [TestCase(
        "set.muscles.model = 'hill'\nvary.scenario = ['six-drives', 'gait']",
        "line 1",
        "on a limb",
        "scenario gait"
    )]
    [TestCase("replicates = 600000\nvary.scenario = ['gait', 'stroke']", "bad.toml", "1,200,000", "fewer")]
    [TestCase("more_metrics = ['r2']", "line 1", "more_metrics names 'r2'", "drive_r2")]
    [TestCase("more_metrics = ['drive_r2']\nmore_bars = [1, 2]", "line 2", "2 bars", "a bar for each")]
    [TestCase("more_metrics = ['drive_r2']\nmore_bars = [nan]", "line 2", "out of range", "Give a number")]
    public void A_bad_list_is_refused_before_any_run(string toml, string place, string cause, string remedy) =>
        Assert.That(
            Refuse("sweep", Write("bad.toml", toml)),
            Does.Contain(place).And.Contain(cause).And.Contain(remedy)
        );

    [Test]
    public void More_scenarios_than_a_page_can_hold_are_refused()
    {
        string all = "vary.scenario=" + TomlValue.Write(Scenario.BuiltInNames);
        Assert.That(Refuse("sweep", study, "--set", all), Does.Contain("--set vary.scenario").And.Contain("Split"));
    }

    private string[] RowsOf(string name) => File.ReadAllLines(At(name))[1..];
}
