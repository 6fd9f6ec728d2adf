using System.Collections.Concurrent;
using System.Text.Json.Nodes;
using LimbSim.Reports;

namespace LimbSim.Tests;

/// <summary>The library does what the commands do.</summary>
public class LibraryTests : Scratch
{
    private static readonly Scenario Brief = Scenario.BuiltIn("six-drives") with
    {
        DurationS = 8,
        Synergies = new() { Count = 2 },
        Analysis = new() { Methods = ["pca"], Rank = "true" },
    };

    private static readonly Dataset Simulated = Simulator.Run(Brief);

    private static readonly AnalysisSettings QuickPca = new() { Methods = ["pca"], Rank = "2" };

    [Test]
    public void Ones_own_method_is_run_in_place_of_the_named_ones()
    {
        var own = new Counted("mine");
        AnalysisResult result = Analyzer.RunWith([own], [Simulated.Emg], new() { Rank = "2" }).Single();
        Assert.That(result.Method, Is.SameAs(own));
        Assert.That(result.Synergies.Bursts, Is.Not.Empty);
    }

    [Test]
    public void An_experiment_scores_ones_own_method_beside_a_built_in_one()
    {
        Experiment experiment = Experiment.RunWith([new Counted("mine"), new Pca()], Brief);
        RunFolder.Save(At("run"), experiment);
        JsonNode scores = JsonAt("run/scores.json")["methods"];
        Assert.That(experiment.Estimates[0].Score.RankFound, Is.EqualTo(2));
        Assert.That((double)scores["mine"]["weight_cosine"], Is.EqualTo((double)scores["pca"]["weight_cosine"]));
        Assert.That((string)JsonAt("run/estimates/mine/summary.json")["method"], Is.EqualTo("mine"));
    }

    [TestCase("")]
    [TestCase("mine,MINE")]
    [TestCase("nmf/fast")]
    [TestCase("..")]
    public void Methods_need_names_of_their_own_that_suit_a_file(string names)
    {
        Counted[] methods =
        [
            .. names.Split(',', StringSplitOptions.RemoveEmptyEntries).Select(name => new Counted(name)),
        ];
        Assert.Throws<ArgumentException>(() => Analyzer.RunWith(methods, [Simulated.Emg], QuickPca));
    }

    [Test]
    public void Other_ranks_are_fitted_only_for_a_report()
    {
        var own = new Counted("mine");
        AnalysisResult result = Analyzer.RunWith([own], [Simulated.Emg], QuickPca)[0];
        EstimateFolder.Save(At("result"), result);
        Assert.That(own.Ranks, Is.EqualTo(new[] { 2, 2, 2 }), "The whole record, and each half.");
        Report.Of(result);
        Assert.That(own.Ranks.Distinct(), Is.EquivalentTo(Enumerable.Range(1, 10)));
    }

    [Test]
    public void Data_that_a_recipes_further_analysis_refuses_can_still_be_analysed()
    {
        Recording oneMovement = Simulated.Emg.WithTrials([new(1, 7)]);
        AnalysisResult result = Analyzer.Run([oneMovement], new() { Recipe = "bengoetxea" })[0];
        Assert.That(result.Synergies.Rank, Is.EqualTo(3));
        Assert.That(() => Report.Of(result), Throws.TypeOf<InputException>().With.Message.Contains("only one"));
        Assert.Throws<InputException>(() => EstimateFolder.Save(At("result"), result));
        Assert.That(Directory.GetFileSystemEntries(Folder), Is.Empty);
    }

    [TestCase("auto", "vaf")]
    [TestCase("hart-giszter", "2")]
    [TestCase("cheung", "2")]
    [TestCase("bengoetxea", "3")]
    [TestCase("ivanenko", "2")]
    public void A_saved_result_and_its_report_are_the_commands_files(string recipe, string rank)
    {
        RecordingFile.Write(At("emg.csv"), Simulated.Emg);
        string trials = Write("trials.csv", "start,end\n0,2\n2,4\n4,6\n6,7.9\n");
        string[] options = ["--recipe", recipe, "--rank", rank, "--method", "pca"];
        Succeed("command", ["analyze", At("emg.csv"), "--events", trials, .. options]);

        Recording recording = EventsFile.AddTo(RecordingFile.Read(At("emg.csv")), trials);
        AnalysisResult result = Analyzer.Run([recording], QuickPca with { Recipe = recipe, Rank = rank })[0];
        EstimateFolder.Save(At("library"), result);
        Report.Of(result).Save(At("library"));
        Assert.That(FilesThatDiffer("command", "library"), Is.EqualTo(new[] { "manifest.json" }));
    }

    [Test]
    public void A_saved_experiment_and_its_report_are_the_commands_files()
    {
        Succeed("command", "run", Write("An experiment.toml", Brief.ToToml()));
        Experiment experiment = Experiment.Run(Brief);
        RunFolder.Save(At("library"), experiment);
        Report.Of(experiment).Save(At("library"));
        Assert.That(FilesThatDiffer("command", "library"), Is.All.EndsWith("manifest.json"));
    }

    [Test]
    public void Score_compare_and_twin_read_what_the_library_saves()
    {
        AnalysisResult result = Analyzer.Run([Simulated.Emg], new() { Rank = "2", Restarts = 1 })[0];
        DatasetFolder.Save(At("dataset"), Simulated);
        EstimateFolder.Save(At("result"), result);
        JsonNode score = Succeed("score", "score", At("dataset"), At("result"));
        double? cosine = Score.Of(result.Synergies, Simulated.Truth).WeightCosine;
        Assert.That((double)score["weight_cosine"], Is.EqualTo(cosine).Within(1e-6));
        Succeed("compare", "compare", At("dataset"), At("result"), "--no-report");
        Assert.That(StoredResult.Read(At("result")).Plan.Settings.Restarts, Is.EqualTo(1));
    }

    [Test]
    public void A_dataset_of_plain_settings_is_saved_with_a_scenario_that_makes_it_again()
    {
        var settings = new SimulationSettings { DurationS = 2, Seed = 9 };
        DatasetFolder.Save(At("library"), Simulator.Run(settings));
        Succeed("command", "simulate", At("library/scenario.toml"));
        Assert.That(FilesThatDiffer("command", "library"), Is.EqualTo(new[] { "manifest.json" }));
    }

    [Test]
    public void Saving_replaces_only_when_asked_and_never_claims_a_users_files()
    {
        AnalysisResult result = Analyzer.Run([Simulated.Emg], QuickPca)[0];
        string notes = Write("out/notes.txt", "mine");
        Assert.Throws<InputException>(() => EstimateFolder.Save(At("out"), result));
        EstimateFolder.Save(At("out"), result, replace: true);
        DatasetFolder.Save(At("out"), Simulated, replace: true);
        Assert.That(File.ReadAllText(notes), Is.EqualTo("mine"));
        Assert.That(new EarlierResult(At("out")).FindUnchanged(), Does.Contain("emg.csv").And.Not.Contain("notes.txt"));
        Assert.That(File.Exists(At("out/summary.json")), Is.False);
    }

    [Test]
    public void A_result_without_seconds_has_no_bursts_and_its_folder_an_empty_list()
    {
        double[][] rows = Synthetic.Mixture(4, 2, noise: 0.05, samples: 200).Rows;
        Recording untimed = Recording.From(["a", "b", "c", "d"], rows, Clock.Counted(200));
        AnalysisResult result = Analyzer.Run([untimed], QuickPca with { Recipe = "none" })[0];
        EstimateFolder.Save(At("result"), result);
        Assert.That(result.Synergies.Bursts, Is.Null);
        Assert.That(File.ReadAllLines(At("result/bursts.csv")), Has.Length.EqualTo(1));
    }

    /// <summary>The folders must hold files of the same names.</summary>
    private string[] FilesThatDiffer(string first, string second)
    {
        byte[] BytesOf(string folder, string file) => File.ReadAllBytes(At($"{folder}/{file}"));

        string[] files = Manifest.FilesUnder(At(first));
        Assert.That(Manifest.FilesUnder(At(second)), Is.EqualTo(files));
        return [.. files.Where(file => !BytesOf(first, file).SequenceEqual(BytesOf(second, file)))];
    }

    /// <summary>PCA under another name, which remembers the ranks that it was asked for.</summary>
    private sealed class Counted(string name) : IExtractionMethod
    {
        public string Name => name;

        public ConcurrentQueue<int> Ranks { get; } = [];

        public Extraction Extract(Envelopes envelopes, int rank, CancellationToken cancellationToken = default)
        {
            Ranks.Enqueue(rank);
            return new Pca().Extract(envelopes, rank, cancellationToken);
        }
    }
}
