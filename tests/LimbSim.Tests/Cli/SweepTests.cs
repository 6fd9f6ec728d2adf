using System.Diagnostics;
using LimbSim.Reports;

namespace LimbSim.Tests;

public class SweepTests : Scratch
{
    private const string Small = """
        replicates = 3
        methods = ["nmf", "pca"]
        [set]
        duration_s = 6
        rate_hz = 1000
        synergies.count = 2
        [vary]
        "noise.signal_dependent" = [0.01, 0.3]
        limb.rest_deg = [[60, 90], [40, 70]]

        """;

    [Test]
    public void Rows_come_in_a_fixed_order_with_shared_seeds_and_match_a_single_run()
    {
        Succeed("out", "sweep", Write("small.toml", Small), "--seed", "7");
        string[] lines = File.ReadAllLines(At("out/results.csv"));
        Assert.That(
            lines[0],
            Does.StartWith("noise.signal_dependent,limb.rest_deg,replicate,seed,method,status,weight_cosine,")
        );
        Assert.That(lines, Has.Length.EqualTo(1 + (4 * 3 * 2)));
        Assert.That(lines[1], Does.StartWith("0.01,\"[60, 90]\",1,7,nmf,ok,"));
        var single = Succeed(
            "run",
            "run",
            "--no-report",
            "--seed",
            "9",
            "--method",
            "pca",
            "--set",
            "duration_s=6",
            "--set",
            "rate_hz=1000",
            "--set",
            "synergies.count=2",
            "--set",
            "noise.signal_dependent=0.3",
            "--set",
            "limb.rest_deg=[40, 70]"
        );
        Assert.That(
            lines[^1],
            Does.StartWith(
                Invariant($"0.3,\"[40, 70]\",3,9,pca,ok,{(double)single["methods"]["pca"]["weight_cosine"]},")
            )
        );
        Assert.That(File.ReadAllLines(At("out/summary.csv")), Has.Length.EqualTo(1 + (4 * 2)));
        Assert.That(
            File.ReadAllText(At("out/report.html")),
            Does.Contain("NMF does best").And.Contain("id=\"workspace\"").And.Contain("id=\"map-1-2\"")
        );
    }

    [Test]
    public void Threads_shards_and_a_damaged_journal_change_no_byte()
    {
        string study = Write("small.toml", Small);
        Succeed("one", "sweep", study, "--threads", "1", "--no-report");
        Succeed("shards", "sweep", study, "--shard", "2/3");
        Succeed("shards", "sweep", study, "--shard", "0/3", "--threads", "2");
        Assert.That(
            Limbsim("sweep", study, "--merge", "--out", At("shards")).Error,
            Does.Contain("4 of 12 runs are missing, from shard 1/3")
        );
        Succeed("shards", "sweep", study, "--shard", "1/3");
        string journal = At("shards/progress/shard-1-of-3.tsv");
        File.WriteAllText(journal, File.ReadAllText(journal)[..^9]);
        Assert.That((int)Succeed("shards", "sweep", study, "--shard", "1/3")["runs_done_now"], Is.EqualTo(1));
        Succeed("shards", "sweep", study, "--merge", "--no-report");
        Assert.That(File.ReadAllBytes(At("shards/results.csv")), Is.EqualTo(File.ReadAllBytes(At("one/results.csv"))));
    }

    [Test]
    public void A_killed_sweep_resumes_without_losing_or_repeating_a_run()
    {
        string study = Write("small.toml", Small.Replace("replicates = 3", "replicates = 25"));
        string journal = At("killed/progress/shard-0-of-1.tsv");
        using (
            var sweep = Process.Start(
                "dotnet",
                [
                    Path.Combine(AppContext.BaseDirectory, "limbsim.dll"),
                    "sweep",
                    study,
                    "--quiet",
                    "--threads",
                    "1",
                    "--out",
                    At("killed"),
                ]
            )
        )
        {
            SpinWait.SpinUntil(() => sweep.HasExited || (File.Exists(journal) && new FileInfo(journal).Length > 2000));
            sweep.Kill();
            sweep.WaitForExit();
        }

        int finished = File.ReadAllText(journal).Count(letter => letter == '\n');
        Assert.That(finished, Is.InRange(1, 99));
        Assert.That((int)Succeed("killed", "sweep", study, "--no-report")["runs_done_now"], Is.EqualTo(100 - finished));
        Succeed("whole", "sweep", study, "--no-report");
        Assert.That(
            File.ReadAllBytes(At("killed/results.csv")),
            Is.EqualTo(File.ReadAllBytes(At("whole/results.csv")))
        );
    }

    [Test]
    public void A_changed_study_is_noticed_and_a_changed_comment_or_bar_is_not()
    {
        Succeed("out", "sweep", Write("small.toml", Small), "--no-report");
        Assert.That(
            (int)Succeed("out", "sweep", Write("small.toml", "# why\nbar = 3\n" + Small))["runs_done_now"],
            Is.Zero
        );
        Assert.That(
            Limbsim("sweep", Write("small.toml", Small.Replace("0.3", "0.2")), "--out", At("out")).Error,
            Does.Contain("has changed").And.Contain("--force")
        );
        Assert.That(
            (int)Succeed("out", "sweep", At("small.toml"), "--force", "--no-report")["runs_done_now"],
            Is.EqualTo(12)
        );
        Write("theirs/notes.txt", "mine");
        Assert.That(Limbsim("sweep", At("small.toml"), "--out", At("theirs")).Status, Is.EqualTo(2));
    }

    [Test]
    public void A_run_that_diverges_or_fails_is_a_row_with_its_reason()
    {
        var printed = Succeed(
            "out",
            "sweep",
            Write(
                "wild.toml",
                """
                scenario = "competing-controllers"
                replicates = 1
                methods = ["infomax", "nmf"]
                set = { duration_s = 10 }
                vary = { "controllers.kp_nm_per_rad" = [3, 900] }
                """
            )
        );
        string[] rows = File.ReadAllLines(At("out/results.csv"))[1..];
        Assert.That(rows[0], Does.Contain(",ok,,"));
        Assert.That(rows[1], Does.Contain("failed: ").And.Contain("NMF needs"));
        Assert.That(rows[2..], Is.All.Contains("diverged: "));
        Assert.That(((int)printed["failed_rows"], (string)printed["metric"]), Is.EqualTo((3, "gate_r2")));
    }

    [Test]
    [Platform(Exclude = "Win")]
    public void A_program_that_hangs_crashes_or_writes_nonsense_costs_only_its_own_rows()
    {
        (string Name, string Script, string Status)[] programs =
        [
            (
                "good",
                "[ $(ls $(dirname $1) | wc -l) = 2 ] && "
                    + "(echo muscle,S1; head -1 $1 | tr , '\\n' | tail -n +2 | sed 's/$/,1/') > $2/weights.csv",
                "ok"
            ),
            ("hangs", "sleep 60", "timed out"),
            ("crashes", "yes | head -c 3000000; echo broken >&2; exit 3", "status 3: broken"),
            ("silent", "true", "no weights.csv"),
            ("nonsense", "printf 'muscle,S1\\nbiceps,1\\nwho,nan\\n' > $2/weights.csv", "{output}/weights.csv, line 3"),
        ];
        string toml = "replicates = 1\nset.duration_s = 4\n";
        foreach ((string name, string script, _) in programs)
        {
            Write(name + ".sh", script);
            toml += $"""
                [[external]]
                name = '{name}'
                timeout_s = {(name == "hangs" ? "0.2" : "60")}
                command = ['sh', '{name}.sh', '{"{input}"}', '{"{output}"}', '; touch shell']

                """;
        }

        string study = Write("theirs.toml", toml + "[[external]]\nname = 'absent'\ncommand = ['no-such-program']");
        Assert.That(Refuse("sweep", study), Does.Contain("--allow-external"));
        Succeed("out", "sweep", study, "--allow-external");
        string[] rows = File.ReadAllLines(At("out/results.csv"))[1..];
        string[] expected =
        [
            "nmf,ok",
            "infomax,ok",
            "pulse,ok",
            .. programs.Select(program => program.Status),
            "could not be started",
        ];
        Assert.That(rows.Zip(expected, (row, status) => row.Contains(status) ? "" : row), Has.Exactly(9).Empty);
        Assert.That(File.Exists(At("shell")), Is.False);
    }

    [TestCase("[vary]\n'noise.signal' = [1]", "line 2", "noise.signal_dependent")]
    [TestCase("replicate = 3", "line 1", "replicates")]
    [TestCase("duration_s = 3", "line 1", "set.duration_s")]
    [TestCase("[vary]\nduration_s = 3", "line 2", "list of values")]
    [TestCase("[vary]\nseed = [1, 2]", "line 2", "cannot be varied")]
    [TestCase("[vary]\n\n'limb.mass_kg' = [1, -1]", "line 3", "out of range")]
    [TestCase("[vary]\n'analysis.rank' = ['auto', 'best']", "line 2", "no rank or rule")]
    [TestCase("[hypercube]\nduration_s = [20, 10]", "line 2", "[low, high]")]
    [TestCase("[hypercube]\nmode = [0, 1]", "line 2", "a number with a range")]
    [TestCase("methods = ['mine']", "line 1", "[[external]]")]
    [TestCase("metric = 'r2'", "line 1", "drive_r2")]
    [TestCase("[[external]]\nname = 'a'\ncommand = 'python3 a.py'", "line 2", "as a list")]
    [TestCase("replicates = 600000\n[vary]\nduration_s = [1, 2]", "bad.toml", "1,000,000")]
    public void A_bad_study_is_refused_before_any_run(string toml, string place, string cause) =>
        Assert.That(Refuse("sweep", Write("bad.toml", toml)), Does.Contain(place).And.Contain(cause));

    [Test]
    public void Every_built_in_study_can_be_copied_and_loaded([ValueSource(nameof(BuiltInStudies))] string name)
    {
        Succeed("copy.toml", "new", name);
        Assert.That(Study.Load(At("copy.toml")).RunCount, Is.EqualTo(Study.BuiltIn(name).RunCount).And.GreaterThan(50));
    }

    [Test]
    public void A_method_of_ones_own_joins_a_study_through_one_interface()
    {
        StudyRow[] rows = [.. Study.Load(Write("small.toml", Small)).With(new FirstChannels()).Run()];
        Assert.That(rows.Select(row => row.Method).Take(3), Is.EqualTo(new[] { "nmf", "pca", "first" }));
        Assert.That(
            rows.Chunk(3).Select(run => run[0].Score.WeightCosine - run[2].Score.WeightCosine),
            Has.Exactly(12).GreaterThan(0)
        );
    }

    [Test]
    public void A_hypercube_uses_each_part_of_a_range_once()
    {
        Assert.That(
            LatinHypercube
                .Values(
                    "a",
                    new()
                    {
                        Min = 1,
                        Max = 1000,
                        Log = true,
                    },
                    false,
                    30,
                    1
                )
                .Select(value => (int)(10 * Math.Log10((double)value))),
            Is.EquivalentTo(Enumerable.Range(0, 30)).And.Not.Ordered
        );
        Assert.That(
            LatinHypercube
                .Values("a", new() { Min = 2, Max = 4 }, true, 30, 1)
                .CountBy(value => value)
                .Select(count => count.Value),
            Is.EqualTo(new[] { 10, 10, 10 })
        );
    }

    [Test]
    public void The_regression_ranks_known_factors_and_admits_when_it_learns_nothing()
    {
        var random = new RandomStream(1, "factors");
        double[][] points =
        [
            .. Enumerable.Range(0, 200).Select(_ => Synthetic.Series(4, _ => random.Uniform(-0.5, 0.5))),
        ];
        int[] groups = [.. Enumerable.Range(0, 200)];
        FactorImportance curved = FactorImportance.Of(
            points,
            [.. points.Select(x => (10 * x[2] * x[2]) + x[0] + (0.1 * random.Normal()))],
            groups
        );
        Assert.That(curved.HeldOutR2, Is.GreaterThan(0.85));
        Assert.That(
            curved.LostR2.Index().OrderByDescending(factor => factor.Item).Take(2).Select(factor => factor.Index),
            Is.EqualTo(new[] { 2, 0 })
        );
        Assert.That(FactorImportance.Of(points, random.Normals(200), groups).HeldOutR2, Is.LessThan(0.1));
    }

    [Test]
    public void Summaries_pair_the_runs_and_place_the_crossing()
    {
        string file = Write(
            "lines.toml",
            "replicates = 3\nmethods = ['nmf', 'pca']\n[vary]\nduration_s = [10, 20, 30]"
        );
        StudyOutcome outcome = MadeUpStudy.Outcome(file, (run, method) => (4 * run.Cell) + run.Replicate + 1 - method);
        Assert.That(
            MethodStanding.Rank(outcome).Select(each => (each.Method, each.FromBest.Low, each.FromBest.High)),
            Is.EqualTo(new[] { ("pca", 0.0, 0.0), ("nmf", 1, 1) })
        );
        FactorEffect effect = FactorEffect.Of(outcome, outcome.Axes[0]);
        Assert.That(effect.Means[0][0].High, Is.EqualTo(3 + (4.302653 / Math.Sqrt(3))).Within(1e-5));
        Assert.That(
            effect.BreakingPoints.Select(point => StudyTableText.Describe(point, new("factor"))),
            Is.EqualTo(new[] { "above 27.5", "nowhere" })
        );
    }

    private static IEnumerable<string> BuiltInStudies() => StudyReader.Catalogue.Names;

    private sealed class FirstChannels : IExtractionMethod
    {
        public string Name => "first";

        public Extraction Extract(Envelopes envelopes, int rank, CancellationToken cancellationToken = default) =>
            Extraction.From(
                envelopes,
                [
                    .. Enumerable
                        .Range(0, rank)
                        .Select(k => Synthetic.Series(envelopes.Data.Channels.Count, muscle => muscle == k ? 1 : 0)),
                ],
                [.. Enumerable.Range(0, rank).Select(k => envelopes.Data[k].ToArray())]
            );
    }
}
