using System.Text.Json.Nodes;
using LimbSim.Cli;

namespace LimbSim.Tests;

public class EachTests : Scratch
{
    private const string Cycles = "touchdown\n0.5\n1.5\n2.5\n3.5\n4.5\n";

    private static readonly string[] Quick = ["--rank", "2", "--restarts", "1"];

    [Test]
    public void Each_file_gets_the_result_that_it_gets_alone_and_a_bad_one_its_reason()
    {
        Record("lab/s1/walk.csv", seed: 1);
        Record("lab/s2/walk.csv", seed: 2);
        Write("lab/s2/walk.events.csv", Cycles);
        Write("lab/=bad&.c3d", "not a recording");

        Exit exit = Limbsim(["analyze", "--each", At("lab"), .. Quick, "--out", At("all"), "--json", "--quiet"]);
        JsonNode alone = Succeed(
            "alone",
            ["analyze", At("lab/s2/walk.csv"), "--events", At("lab/s2/walk.events.csv"), .. Quick]
        );

        Assert.That(exit.Status, Is.Zero, exit.Error);
        string[] files = [.. Manifest.FilesUnder(At("alone")).Except([Manifest.FileName])];
        Assert.That(Manifest.FilesUnder(At("all/s2-walk")), Is.EqualTo(Manifest.FilesUnder(At("alone"))));
        Assert.That(
            files.Select(file => TextAt("all/s2-walk/" + file)),
            Is.EqualTo(files.Select(file => TextAt("alone/" + file)))
        );

        JsonNode summary = JsonNode.Parse(exit.Output);
        Assert.That(
            summary["files"].AsArray().Select(file => (string)file["status"]),
            Is.EqualTo(new[] { "failed", "ok", "ok" })
        );
        string[] places =
        [
            exit.Error,
            (string)summary["files"][0]["reason"],
            TextAt("all/results.csv"),
            TextAt("all/report.html"),
        ];
        Assert.That(places, Has.All.Contains("not what the extension .c3d promises"));
        Assert.That(TextAt("all/report.html"), Does.Contain("href=\"s2-walk/report.html\"").And.Not.Contain("bad&."));

        string[][] rows = [.. File.ReadLines(At("all/results.csv")).Select(line => line.Split(','))];
        string Last(string column) => rows[^1][Array.IndexOf(rows[0], column)];
        Assert.That(rows, Has.Length.EqualTo(1 + 1 + 2 + 2));
        Assert.That(Last("r2"), Is.EqualTo(alone["r2"].ToString()));
        Assert.That(Last("coa_points"), Is.EqualTo(alone["cycle_timing"][1]["coa_points"].ToString()));
        Assert.That(Last("fwhm_points"), Is.EqualTo(alone["cycle_timing"][1]["fwhm_points"].ToString()));
        Assert.That(
            summary["group_synergies"].AsArray().Select(each => (int)each["alike"]),
            Is.EqualTo(new[] { 2, 2 })
        );
        Succeed("compared", "compare", At("all"), "--no-report");
    }

    [Test]
    public void A_result_among_the_recordings_is_replaced_and_not_analysed([Values("lab", "lab/out")] string target)
    {
        string[] inputs = [Record("lab/a.csv", seed: 1), Record("lab/b.csv", seed: 2)];
        string[] before = [.. inputs.Select(File.ReadAllText)];
        string[] command = ["analyze", "--each", At("lab"), .. Quick, "--no-report", "--force"];
        Succeed(target, [.. command, "--threads", "1"]);
        string first = TextAt(target + "/results.csv");
        string note = Write(target + "/a/note.md", "mine");

        JsonNode again = Succeed(target, command);

        Assert.That(again["files"].AsArray(), Has.Count.EqualTo(2));
        Assert.That(TextAt(target + "/results.csv"), Is.EqualTo(first));
        Assert.That(inputs.Select(File.ReadAllText), Is.EqualTo(before));
        Assert.That(note, Does.Exist);
    }

    [Test]
    public void What_fails_every_file_is_refused_once()
    {
        string[] command = ["analyze", "--each", At("lab")];
        Write("lab/notes.txt", "No data yet.");
        Assert.That(Refuse(command), Does.Contain("no recording").And.Contain("notes.txt"));

        Record("lab/a.csv", seed: 1);
        Record("lab/b.csv", seed: 2);
        Assert.That(Refuse([.. command, "--method", "nfm"]), Does.Contain("nmf").And.Not.Contain("a.csv"));
        Assert.That(Refuse([.. command, "--channels", "TA"]), Does.Contain("one reason").And.Not.Contain("b.csv"));
        Assert.That(Refuse([.. command, "--rank", "9"]), Does.Contain("one reason").And.Contain("--rank 9"));
        Assert.That(Refuse([.. command, "--events", Write("e.csv", Cycles)]), Does.Contain("NAME.events.csv"));
        Assert.That(Refuse("analyze", At("lab")), Does.Contain("--each"));
    }

    [Test]
    public void Events_that_are_given_stand_before_a_sidecar_and_a_temporal_method_is_matched_too()
    {
        string file = Record("a.csv", seed: 1);
        Write("a.events.csv", "not events");
        string[] events = ["--events", Write("left.csv", Cycles), "--events", Write("right.csv", Cycles + "5.5\n")];

        JsonNode cut = Succeed(
            "cut",
            ["analyze", "--each", file, file, .. events, "--rank", "2", "--method", "temporal-pca", "--no-report"]
        );
        JsonNode whole = Succeed("whole", ["analyze", "--each", file, "--events", "none", .. Quick, "--no-report"]);

        Assert.That(cut["files"].AsArray().Select(each => (int)each["cycles"]), Is.EqualTo(new[] { 4, 5 }));
        Assert.That(cut["group_synergies"].AsArray(), Has.Count.EqualTo(2));
        Assert.That(whole["files"][0]["synergies"][0]["coa_points"], Is.Null);
    }

    [Test]
    public void An_interruption_is_not_a_bad_file_and_leaves_nothing()
    {
        string[] command = ["analyze", "--each", Record("a.csv", seed: 1), Record("b.csv", seed: 2), .. Quick];
        using var cancellation = new CancellationTokenSource();
        using var scope = new RunScope(onProgress: (_, share) => CancelIf(share > 0));

        Exit exit = Limbsim(cancellation.Token, [.. command, "--threads", "1", "--quiet", "--out", At("all")]);

        Assert.That(exit.Status, Is.EqualTo(App.Interrupted));
        Assert.That(Directory.GetDirectories(Folder), Is.Empty);

        void CancelIf(bool isDue)
        {
            if (isDue)
            {
                cancellation.Cancel();
            }
        }
    }

    private string TextAt(string name) => File.ReadAllText(At(name));

    private string Record(string name, int seed)
    {
        double[][] rows = Synthetic.Mixture(muscles: 4, rank: 2, noise: 0.1, seed, samples: 600).Rows;
        RecordingFile.Write(At(name), Synthetic.AsRecording(rows));
        return At(name);
    }
}
