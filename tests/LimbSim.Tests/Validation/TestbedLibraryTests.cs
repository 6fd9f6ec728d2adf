using System.Collections.Concurrent;
using System.Text.Json.Nodes;
using LimbSim.Reports;

namespace LimbSim.Tests;

/// <summary>Twins, comparisons and sweeps as a user of the library makes them, beside what the commands give.</summary>
public class TestbedLibraryTests : Scratch
{
    private const string SmallStudy = """
        replicates = 3
        methods = ["pca"]
        set = { duration_s = 5, rate_hz = 1000, "synergies.count" = 2 }
        vary = { "noise.signal_dependent" = [0.01, 0.3] }
        """;

    private static readonly Recording Emg = Simulator
        .Run(
            new Scenario
            {
                DurationS = 8,
                RateHz = 1000,
                Synergies = new() { Count = 2 },
            }
        )
        .Emg;

    [Test]
    public void The_twin_of_a_folder_saves_the_commands_files()
    {
        AnalyseInto("result", "nmf");
        Succeed("command", "twin", At("result"), "--replicates", "2", "--resamples", "4", "--seed", "3");
        Twin twin = Twin.OfFolder(At("result"), replicates: 2, resamples: 4, seed: 3);
        twin.Save(At("library"));
        Report.Of(twin).Save(At("library"));
        AssertSameFiles("twin.json", "scenario.toml", "weight_intervals.csv", "report.html");
        Assert.That(twin.IntervalDeg.Low, Is.LessThan(twin.IntervalDeg.High), "each replicate has its own noise");

        // Files keep ten digits, so a result in memory is not quite the same.
        Twin inMemory = Twin.Of(Analyse("nmf"), replicates: 2, resamples: 4, seed: 3);
        Assert.That(inMemory.ExpectedAngleDeg, Is.EqualTo(twin.ExpectedAngleDeg).Within(1).Percent);
        Assert.That(inMemory.BootstrapAngleDeg, Is.EqualTo(twin.BootstrapAngleDeg).Within(1).Percent);
        Assert.That(inMemory.Scenario.Replay.RawEmg, Is.True);
    }

    [Test]
    public void A_twin_judges_a_method_of_ones_own_and_reports_its_progress()
    {
        AnalysisPlan plan = AnalysisPlan.From(new() { Rank = "2" }, seed: 1);
        Envelopes envelopes = Analyzer.Condition([Emg], plan, Job.Unwatched);
        AnalysisResult result = Analyzer.Run(envelopes, new FirstMuscles(), plan, Job.Unwatched);
        var stages = new ConcurrentBag<string>();
        using var scope = new RunScope(threads: 1, (stage, _) => stages.Add(stage));
        Twin twin = Twin.Of(result, replicates: 2, resamples: 2);
        Assert.That(twin.Trials.Methods.Select(each => each.Method).Take(2), Is.EqualTo(new[] { "first", "nmf" }));
        Assert.That(twin.UnreliableSynergies, Is.EqualTo(new[] { "S1", "S2" }));
        Assert.That(twin.BetterMethod, Is.Not.Null);
        Assert.That(stages, Does.Contain("Analysing the replicates"));
    }

    [Test]
    public void What_has_no_twin_is_refused_with_its_place_and_cause()
    {
        AnalysisResult full = Analyzer.Run([Emg], new() { Methods = ["pca"], Rank = "10" })[0];
        Assert.That(() => Twin.Of(full), Throws.TypeOf<InputException>().With.Message.StartsWith("the result: it has"));
        Assert.That(() => Twin.Of(full, replicates: 1), Throws.TypeOf<ArgumentOutOfRangeException>());
    }

    [Test]
    public void A_comparison_of_folders_saves_the_commands_files_and_agrees_with_one_in_memory()
    {
        AnalyseInto("nmf", "nmf");
        AnalyseInto("pca", "pca");
        JsonNode printed = Succeed("command", "compare", At("nmf"), At("pca"));
        ResultComparison comparison = ResultComparison.OfFolders([At("nmf"), At("pca")]);
        comparison.Save(At("library"));
        Report.Of(comparison).Save(At("library"));
        AssertSameFiles("comparison.json", "report.html");

        ResultComparison inMemory = ResultComparison.Of(Analyse("nmf"), Analyse("pca"));
        double[] cosines = [.. printed["pairs"].AsArray().Select(pair => (double)pair["cosine"])];
        Assert.That(inMemory.Pairs.Select(pair => pair.Cosine), Is.EqualTo(cosines).Within(1e-5));
        Assert.That(inMemory.MeanCosine, Is.EqualTo(cosines.Average()).Within(1e-5));
        Assert.That(inMemory.PrincipalCosines, Is.EqualTo(comparison.PrincipalCosines).Within(1e-5));
        Assert.That(inMemory.SharedDimension, Is.EqualTo(2));
    }

    [Test]
    public void Results_of_other_muscles_cannot_be_compared()
    {
        AnalysisSettings settings = new() { Rank = "2", Channels = [.. Emg.Channels.Skip(1)] };
        AnalysisResult fewer = Analyzer.Run([Emg], settings)[0];
        Assert.That(
            () => ResultComparison.Of(Analyse("pca"), fewer),
            Throws.TypeOf<InputException>().With.Message.Contains("only one has " + Emg.Channels[0])
        );
    }

    [Test]
    public void A_sweep_saves_the_commands_files_and_the_command_can_carry_it_on()
    {
        string file = Write("small.toml", SmallStudy);
        Succeed("command", "sweep", file);
        Sweep sweep = Sweep.Run(Study.Load(file), At("library"));
        Assert.That((int)Succeed("library", "sweep", file, "--no-report")["runs_done_now"], Is.Zero);
        Report.Of(sweep).Save(At("library"));
        AssertSameFiles("results.csv", "summary.csv", "report.html", "README.md");
    }

    [Test]
    public void A_sweep_with_a_method_of_ones_own_resumes_where_it_was_stopped()
    {
        Study study = Study.Load(Write("small.toml", SmallStudy)).With(new FirstMuscles());
        using var stop = new CancellationTokenSource();
        using (new RunScope(threads: 1, StopAtHalf))
        {
            Assert.Catch<OperationCanceledException>(() => Sweep.Run(study, At("out"), cancellationToken: stop.Token));
        }

        Sweep sweep = Sweep.Run(study, At("out"));
        Assert.That((sweep.RunsDoneNow, sweep.Metric), Is.EqualTo((3, "weight_angle_deg")));
        Assert.That(sweep.Ranking.Select(standing => standing.Method), Is.EqualTo(new[] { "pca", "first" }));
        Assert.That(File.ReadLines(At("out/results.csv")), Has.Exactly(6).Contains(",first,ok,"));
        Assert.That(Sweep.Run(study, At("out")).RunsDoneNow, Is.Zero);

        void StopAtHalf(string stage, double share)
        {
            if (share >= 0.5)
            {
                stop.Cancel();
            }
        }
    }

    [Test]
    public void A_sweep_discards_another_studys_runs_only_when_told_to()
    {
        Study study = Study.Load(Write("small.toml", SmallStudy.Replace("replicates = 3", "replicates = 1")));
        Sweep.Run(study, At("out"));
        Study changed = study.With(new FirstMuscles());
        Assert.That(() => Sweep.Run(changed, At("out")), Throws.TypeOf<InputException>());
        Assert.That(Sweep.Run(changed, At("out"), replace: true).RunsDoneNow, Is.EqualTo(2));
    }

    [Test]
    public void A_sweep_runs_no_program_unless_it_is_allowed_to()
    {
        Study study = Study.Load(Write("theirs.toml", "external = [{ name = 'theirs', command = ['true'] }]"));
        Assert.That(() => Sweep.Run(study, At("out")), Throws.TypeOf<InputException>());
        Assert.That(At("out"), Does.Not.Exist);
    }

    private AnalysisResult Analyse(string method)
    {
        Recording recording = File.Exists(At("emg.csv")) ? RecordingFile.Read(At("emg.csv")) : Emg;
        return Analyzer.Run([recording], new() { Methods = [method], Rank = "2" })[0];
    }

    private void AnalyseInto(string folder, string method)
    {
        RecordingFile.Write(At("emg.csv"), Emg);
        Succeed(folder, "analyze", At("emg.csv"), "--method", method, "--rank", "2", "--no-report");
    }

    private void AssertSameFiles(params string[] names)
    {
        foreach (string name in names)
        {
            Assert.That(File.ReadAllText(At($"library/{name}")), Is.EqualTo(File.ReadAllText(At($"command/{name}"))));
        }
    }

    /// <summary>A poor method, which takes the first muscles for the synergies.</summary>
    private sealed class FirstMuscles : IExtractionMethod
    {
        public string Name => "first";

        public Extraction Extract(Envelopes envelopes, int rank, CancellationToken cancellationToken = default)
        {
            double[][] weights = [.. Enumerable.Range(0, rank).Select(OnlyMuscle)];
            return Extraction.From(envelopes, weights, envelopes.Data.Rows[..rank]);

            double[] OnlyMuscle(int only) => Synthetic.Series(envelopes.MuscleCount, muscle => muscle == only ? 1 : 0);
        }
    }
}
