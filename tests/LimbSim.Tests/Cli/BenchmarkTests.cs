using System.Text.Json.Nodes;

namespace LimbSim.Tests;

public class BenchmarkTests : Scratch
{
    // One synergy of the first two muscles, whatever the data.
    private const string Guess = """
        head -1 "$1" | tr , '\n' | awk 'NR == 1 { print "muscle,S1" } NR > 1 { print $0 "," (NR < 4) }' > "$2/weights.csv"
        """;

    private static readonly string[] Small = ["benchmark", "--quick", "--track", "short"];

    [Test]
    public void A_case_is_the_run_that_its_scenario_and_seed_name_and_the_stored_score()
    {
        JsonNode summary = Succeed("out", [.. Small, "--method", "varimax"]);
        JsonNode run = Succeed(
            "run",
            "run",
            "benchmark-1-short",
            "--seed",
            "7802",
            "--method",
            "varimax",
            "--no-report"
        );
        CaseScore Second(ScoreSheet sheet) => sheet.Scores.Single(each => each is { Seed: 7802, Method: "varimax" });

        double recovery = (double)run["methods"]["varimax"]["recovery"];
        Assert.That(Second(ScoreSheet.Read(At("out"))).Recovery, Is.EqualTo(recovery).Within(1e-5));
        Assert.That(Second(ScoreSheet.Stored()).Recovery, Is.EqualTo(recovery).Within(1e-4));
        JsonNode track = summary["tracks"].AsArray().Single();
        Assert.That((double)track["limit"]["recovery"], Is.GreaterThan((double)Named(track, "varimax")["recovery"]));
        Assert.That((bool)Named(summary, "nmf")["stored"]);
        Assert.That(
            File.ReadAllText(At("out/report.html")),
            Does.Contain("worst track is short").And.Contain("partial run").And.Contain("given the true number")
        );
    }

    [Test]
    public void A_failed_case_counts_as_chance_and_gives_its_reason()
    {
        string script = $"[ $3 = 3 ] && {{ echo '<b>too few' >&2; exit 4; }}\n{Guess}";
        Exit exit = Rate(script, ["--track", "few-muscles"], "{rank}");

        JsonNode summary = JsonAt("out/benchmark.json");
        JsonNode failed = Named(summary["tracks"][0], "mine.sh");
        Assert.That(exit.Error, Does.Contain("failed on 3 of 6 cases").And.Contain("status 4: <b>too few"));
        Assert.That((double)failed["recovery"], Is.Zero);
        Assert.That(failed["weight_angle_deg"], Is.Null);
        double other = (double)Named(summary["tracks"][1], "mine.sh")["recovery"];
        Assert.That((double)Named(summary, "mine.sh")["recovery"], Is.EqualTo(other / 2).Within(1e-4));
        Assert.That(File.ReadAllText(At("out/report.html")), Does.Contain("too few").And.Not.Contain("<b>too"));
    }

    [TestCase("touch \"$2/none\"", 1)]
    [TestCase(Guess, 0)]
    public void Only_finding_nothing_passes_where_there_is_nothing_and_it_fails_elsewhere(string script, int passed)
    {
        Rate(script, ["--track", "no-synergies", "--no-report"]);

        JsonNode summary = JsonAt("out/benchmark.json");
        Assert.That((double)Named(summary["tracks"][1], "mine.sh")["rank_correct"], Is.EqualTo(passed));
        Assert.That((double)Named(summary, "mine.sh")["rank_correct"], Is.Zero);
        Assert.That((double)Named(summary, "mine.sh")["recovery"], Is.LessThan(0.25));
        Assert.That(summary["methods"].AsArray().Select(method => (bool)method["rank_given"]), Has.All.False);
    }

    [Test]
    public void A_program_starts_here_with_its_own_options_and_sees_only_numbered_muscles()
    {
        string script =
            $"{{ pwd -P; echo \"$3\"; head -1 \"$1\"; ls \"$(dirname \"$1\")\"; }} >> '{At("seen")}'\n{Guess}";
        Rate(script, ["--track", "arm", "--threads", "1", "--no-report"], "--help; -x");

        string header = "time_s," + string.Join(',', Enumerable.Range(1, 12).Select(number => $"M{number}"));
        string[] expected = [Directory.GetCurrentDirectory(), "--help; -x", header, "envelopes.csv", "output"];
        Assert.That(File.ReadAllLines(At("seen")).Distinct(), Is.EqualTo(expected));
    }

    [TestCase("exit 3", "status 3")]
    [TestCase("true", "wrote no weights.csv")]
    [TestCase("sleep 30", "timed out")]
    [TestCase("printf 'Error in f() :\\n too many\\nExecution halted' >&2; exit 1", "Error in f() : too many")]
    public void A_broken_program_is_stopped_after_two_cases(string script, string reason)
    {
        string path = Write("mine.sh", $"echo >> '{At("calls/count")}'\n{script}");
        Write("calls/count", "");
        string timeout = reason == "timed out" ? "0.5" : "60";
        Exit exit = Limbsim(
            "benchmark",
            "--out",
            At("out"),
            "--timeout",
            timeout,
            "--",
            "sh",
            path,
            "{input}",
            "{output}"
        );

        Assert.That(exit.Status, Is.EqualTo(2));
        Assert.That(exit.Error, Does.Contain(reason).And.Contain("limbsim run benchmark-1-tidy"));
        Assert.That(File.ReadAllLines(At("calls/count")), Has.Length.AtMost(2));
        Assert.That(At("out"), Does.Not.Exist);
    }

    [Test]
    public void Earlier_results_join_the_table_if_they_have_its_cases()
    {
        Rate(Guess, ["--name", "=my, \"own\"", "--no-report"]);
        JsonNode both = Succeed("both", [.. Small, "--method", "pca", "--beside", At("out"), "--no-report"]);

        JsonNode before = Named(JsonAt("out/benchmark.json"), "=my, \"own\"");
        Assert.That(Named(both, "=my, \"own\"").ToJsonString(), Is.EqualTo(before.ToJsonString()));
        Assert.That(Refuse("benchmark", "--beside", At("out")), Does.Contain("the same --quick and --track"));
        Assert.That(Refuse([.. Small, "--beside", At("out"), "--beside", At("both")]), Does.Contain("two methods"));
        File.AppendAllText(At("out/cases.csv"), "short,soon\n");
        Assert.That(Refuse([.. Small, "--beside", At("out")]), Does.Contain("run that benchmark again"));
    }

    [TestCase("--method temporal-pca", "limbsim sweep")]
    [TestCase("--method time-varying", "another model")]
    [TestCase("--method space-by-time --track averaged", "another model")]
    [TestCase("--method mixed-matrix", "signed channels")]
    [TestCase("--method nnf", "not a known method")]
    [TestCase("--rank 4", "Give true, or a rule")]
    [TestCase("--track tidier", "not a known track")]
    [TestCase("--track no-synergies", "Add a track")]
    [TestCase("--timeout 5", "none follows --")]
    [TestCase("nmf", "with --method")]
    [TestCase("--quik", "--quick")]
    [TestCase("--beside nowhere", "that limbsim benchmark wrote")]
    [TestCase("-- python3 mine.py {input}", "{output}")]
    [TestCase("--name nmf -- python3 {input} {output}", "--name")]
    [TestCase("--rank auto -- python3 {input} {output}", "has no {rank}")]
    [TestCase("-- ./no-such-program {input} {output}", "could not be started")]
    public void Bad_input_gets_a_remedy(string words, string remedy)
    {
        Exit exit = Limbsim(["benchmark", "--out", At("out"), .. words.Split(' ')]);
        Assert.That(exit.Status, Is.EqualTo(2), exit.Error);
        Assert.That(exit.Error, Does.Contain(remedy));
    }

    private static JsonNode Named(JsonNode parent, string name) =>
        parent["methods"].AsArray().Single(method => (string)method["name"] == name);

    private Exit Rate(string script, string[] options, params string[] moreWords)
    {
        string[] command = ["sh", Write("mine.sh", script), "{input}", "{output}", .. moreWords];
        Exit exit = Limbsim([.. Small, .. options, "--out", At("out"), "--quiet", "--", .. command]);
        Assert.That(exit.Status, Is.Zero, exit.Error);
        return exit;
    }
}
