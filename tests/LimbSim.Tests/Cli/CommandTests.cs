using System.Globalization;
using System.Text.Json.Nodes;
using System.Xml.Linq;

namespace LimbSim.Tests;

public class CommandTests : Scratch
{
    private static readonly string[] Brief = ["--set", "duration_s=12"];

    [Test]
    public void Run_writes_the_promised_files_and_keys()
    {
        JsonNode printed = Succeed("run", ["run", .. Brief]);
        Assert.That(HeaderOf("run/dataset/emg.csv"), Does.StartWith("time_s,pectoralis,"));
        Assert.That(HeaderOf("run/dataset/torque.csv"), Is.EqualTo("time_s,shoulder_Nm,elbow_Nm"));
        Assert.That(HeaderOf("run/dataset/truth/gates.csv"), Is.EqualTo("time_s,S1,S2,S3,S4,S5,S6"));
        foreach (string folder in new[] { "run/dataset/truth", "run/estimates/nmf", "run/estimates/infomax" })
        {
            Assert.That(HeaderOf(folder + "/weights.csv"), Is.EqualTo("muscle,S1,S2,S3,S4,S5,S6"));
            Assert.That(HeaderOf(folder + "/drives.csv"), Is.EqualTo("time_s,S1,S2,S3,S4,S5,S6"));
            Assert.That(HeaderOf(folder + "/bursts.csv"), Is.EqualTo("synergy,peak_s,fwhm_ms,amplitude"));
            double[][] weights = SynergyFolder.Read(At(folder)).Weights.Columns;
            Assert.That(weights.Select(column => Vectors.Length(column)), Is.All.EqualTo(1).Within(1e-12));
        }

        const string scoreKeys =
            "weight_cosine weight_angle_deg weight_cosine_min chance_cosine drive_r2 gate_r2 drive_ceiling_r2 "
            + "gate_ceiling_r2 rank_true rank_found fwhm_error_ms burst_precision burst_recall pairs";
        const string summaryKeys =
            "format_version method rank converged iterations r2 r2_grand_mean vaf warnings bursts";
        const string stages = "read condition extract bursts write";
        Assert.That(KeysOf(JsonAt("run/scores.json")["methods"]["nmf"]), Is.SupersetOf(scoreKeys.Split()));
        Assert.That(KeysOf(JsonAt("run/estimates/nmf/summary.json")), Is.SupersetOf(summaryKeys.Split()));
        Assert.That(KeysOf(JsonAt("run/estimates/nmf/manifest.json")["seconds"]), Is.EqualTo(stages.Split()));
        Assert.That(printed["methods"].ToJsonString(), Is.EqualTo(JsonAt("run/scores.json")["methods"].ToJsonString()));
    }

    [Test]
    public void Every_file_but_the_manifest_is_the_same_on_any_threads_and_in_any_locale()
    {
        Succeed("one", ["run", .. Brief, "--threads", "1"]);
        CultureInfo.CurrentCulture = new("tr-TR");
        Succeed("three", ["run", .. Brief, "--threads", "3"]);
        AssertSameFiles("one", "three");
    }

    [Test]
    public void The_resolved_scenario_reruns_to_the_same_data()
    {
        string[] changes = ["--seed", "12", "--set", "duration_s=5", "--set", "limb.rest_deg=[50.123456789, 80]"];
        Succeed("first", ["simulate", "competing-controllers", .. changes]);
        Succeed("second", "simulate", At("first/scenario.toml"));
        AssertSameFiles("first", "second");
        Assert.That(File.Exists(At("first/emg.csv")) || File.Exists(At("first/truth/weights.csv")), Is.False);
    }

    [Test]
    public void Simulate_then_analyze_then_score_gives_what_run_gives()
    {
        JsonNode whole = Succeed("run", ["run", .. Brief, "--no-report"])["methods"]["nmf"];
        Succeed("estimate", "analyze", At("run/dataset"), "--rank", "6", "--no-report");
        JsonNode inSteps = Succeed("score", "score", At("run/dataset/truth"), At("estimate"));
        Assert.That(NumbersIn(inSteps), Is.EqualTo(NumbersIn(whole)).Within(1e-3));
        Assert.That(File.Exists(At("estimate/report.html")), Is.False);
    }

    [Test]
    public void A_report_needs_no_network_and_keeps_names_as_text()
    {
        string[] names = ["<script>alert(1)</script>", "a_{b", "torque [Nm]\u001b[2J", "x & y"];
        double[][] rows = Synthetic.Mixture(4, 2, noise: 0.1, samples: 1500).Rows;
        RecordingFile.Write(At("i&.csv"), Recording.From(names, rows, Clock.Even(1500, 100)));
        Succeed("out", "analyze", At("i&.csv"), "--rank", "2");
        string page = File.ReadAllText(At("out/report.html"));
        IEnumerable<XElement> figures = Directory.GetFiles(At("out/figures")).Select(path => XDocument.Load(path).Root);
        string refusal = Refuse("analyze", At("i&.csv"), "--channels", "nothing");
        Assert.That(page, Does.Not.Contain("<script>").And.Contain("&lt;script&gt;"));
        Assert.That(page, Does.Not.Match(@"(src|href)=""(https?:)?//"));
        Assert.That(figures.Select(svg => svg.Attribute("viewBox")), Has.Exactly(6).Not.Null);
        Assert.That(refusal, Does.Contain("torque [Nm]").And.Not.Match(@"\e"));
    }

    [TestCase("--rank 11", "--rank 11", "from 1 to 10")]
    [TestCase("--recipe none --method nmf", "NMF needs values of zero or more", "--recipe auto")]
    [TestCase("--low-pass 1000", "needs a rate above 2000 Hz", "below 1000 Hz")]
    [TestCase("--low-pass 1,5", "--low-pass 1,5", "decimal point")]
    [TestCase("--set pulses.fwhm=3", "--set pulses.fwhm=3", "pulses.fwhm_ms")]
    [TestCase("--set duration_s", "--set duration_s", "key=value")]
    [TestCase("--seed -1", "--seed -1", "out of range")]
    [TestCase("--threads 0", "--threads 0", "from 1")]
    [TestCase("--cycles 1-2", "--cycles 1-2", "--events")]
    [TestCase("--rnak 3", "--rnak", "--rank")]
    [TestCase("six-drive", "six-drive", "six-drives")]
    public void Bad_options_are_refused_with_a_remedy(string args, string cause, string remedy) =>
        Assert.That(Refuse(["run", "--set", "duration_s=2", .. args.Split()]), Does.Contain(cause).And.Contain(remedy));

    [Test]
    public void Missing_empty_and_mismatched_files_are_refused()
    {
        Assert.That(Refuse("analyze", At("absent.csv")), Does.Contain("absent.csv: there is no such file"));
        Assert.That(Refuse("analyze", Write("empty.csv", "")), Does.Contain("empty.csv: the file is empty"));
        string truth = Write("truth.csv", "muscle,S1\nbiceps,1\ntriceps,0.5\ndeltoid,0\n");
        string fewer = Write("fewer.csv", "muscle,S1\nTriceps,1\nbiceps,2\n");
        string misspelt = Write("other.csv", "muscle,S1\nbicep,1\n");
        Assert.That(Refuse("score", truth, misspelt), Does.Contain("'bicep'; the nearest is 'biceps'"));
        Assert.That(Refuse("score", truth, fewer), Does.Contain("deltoid").And.Contain("--shared-muscles"));
        JsonNode onShared = Succeed("score", "score", truth, fewer, "--shared-muscles");
        Assert.That((double)onShared["weight_cosine"], Is.EqualTo(1).Within(1e-12));
    }

    [TestCase("six-drives", "limb.stiffness_nm_per_rad=0", "limb.viscosity_nm_s_per_rad=0.05")]
    [TestCase("competing-controllers", "controllers.kp_nm_per_rad=400", "controllers.delay_ms=100")]
    [TestCase("six-drives", "limb.viscosity_nm_s_per_rad=5000", "limb.divergence_margin_deg=1e6")]
    public void A_diverging_arm_stops_with_status_1_and_says_when(string scenario, string first, string second) =>
        Assert.That(
            Fail(1, "run", scenario, "--set", first, "--set", second),
            Does.Match(@"diverged at \d+\.\d+ s").And.Contain("viscosity")
        );

    [Test]
    public void A_noise_free_run_at_too_high_a_rank_simply_works()
    {
        string[] noNoise = ["--set", "noise={signal_dependent=0, sensor=0, recording_snr_db=inf}"];
        string[] twoSynergies = ["--set", "synergies={count=2, overlap=0}"];
        JsonNode scores = Succeed("run", ["run", .. Brief, .. noNoise, .. twoSynergies, "--rank", "3"]);
        IEnumerable<JsonNode> spurious = scores["methods"].AsObject().Select(method => method.Value["spurious"]);
        Assert.That(spurious.Select(names => names.AsArray().Count), Is.All.EqualTo(1));
    }

    [Test]
    public void Force_replaces_only_what_LimbSim_wrote()
    {
        Succeed("out", "run", "competing-controllers", "--set", "duration_s=5");
        Write("out/figures/mine.txt", "kept");
        Assert.That(Limbsim("simulate", "--out", At("out")).Error, Does.Contain("--force"));
        Assert.That(
            Limbsim("analyze", At("out/dataset"), "--out", At("out"), "--force").Error,
            Does.Contain("would remove the input")
        );
        Succeed("out", "simulate", "--set", "duration_s=1", "--force");
        Assert.That(
            Manifest.FilesUnder(At("out")),
            Does.Contain("figures/mine.txt").And.Contain("emg.csv").And.Not.Contain("report.html")
        );
        Assert.That(Directory.Exists(At("out/dataset")), Is.False);

        Write("theirs/emg.csv", "a real recording");
        Assert.That(
            Limbsim("simulate", "--set", "duration_s=1", "--out", At("theirs"), "--force").Status,
            Is.EqualTo(2)
        );
        Assert.That(Manifest.FilesUnder(At("theirs")), Is.EqualTo(new[] { "emg.csv" }));
        Assert.That(File.ReadAllText(At("theirs/emg.csv")), Is.EqualTo("a real recording"));
    }

    [Test]
    public void An_interrupted_run_leaves_nothing()
    {
        static void InterruptHalfWay(string folder)
        {
            File.WriteAllText(Path.Combine(folder, "half.csv"), "1,");
            throw new OperationCanceledException();
        }

        Exit exit = Limbsim(new CancellationToken(canceled: true), "run", "--out", At("deep/out"));
        var output = new OutputFolder(At("deep/out"), "run", false, []);
        Assert.That(exit.Status, Is.EqualTo(130));
        Assert.Throws<OperationCanceledException>(() => output.Fill(InterruptHalfWay));
        Assert.That(Directory.GetFileSystemEntries(Folder), Is.Empty);
    }

    [Test]
    public void New_writes_a_copy_that_loads_and_is_not_overwritten()
    {
        Succeed("mine.toml", "new", "competing-controllers");
        Assert.That(Scenario.Load(At("mine.toml")), Is.EqualTo(Scenario.BuiltIn("competing-controllers")));
        Assert.That(Limbsim("new", "six-drives", "--out", At("mine.toml")).Status, Is.EqualTo(2));
    }

    [Test]
    public void List_and_help_name_everything_in_the_catalogues()
    {
        string[] names =
        [
            .. Recipes.Catalogue.Names,
            .. ExtractionMethods.Catalogue.Names,
            .. RankRule.Catalogue.Names,
        ];
        Assert.That(names.Concat(Scenario.BuiltInNames), Is.All.Matches<string>(Limbsim("list").Output.Contains));
        Assert.That(names, Is.All.Matches<string>(Limbsim("analyze", "--help").Output.Contains));
        Assert.That(Limbsim("--version"), Is.Not.Null.And.Property("Status").Zero);
        Assert.That(Limbsim("analyse").Error, Does.Contain("the nearest is analyze"));
    }

    private static string[] KeysOf(JsonNode node) => [.. node.AsObject().Select(member => member.Key)];

    private static double?[] NumbersIn(JsonNode score) =>
        [.. ScoreJson.Numbers.Select(number => (double?)score[number.Key])];

    private void AssertSameFiles(string first, string second)
    {
        byte[] BytesOf(string folder, string file) => File.ReadAllBytes(At($"{folder}/{file}"));

        string[] files = Manifest.FilesUnder(At(first));
        Assert.That(Manifest.FilesUnder(At(second)), Is.EqualTo(files));
        IEnumerable<string> differing = files.Where(file => !BytesOf(first, file).SequenceEqual(BytesOf(second, file)));
        Assert.That(differing, Is.All.EndsWith("manifest.json"));
    }
}
