using System.Diagnostics;
using System.Text.Json.Nodes;

namespace LimbSim.Tests;

/// <summary>No command loses a file: not its input, not the user's, and not one of ours that the user has changed.</summary>
public class GuardTests : Scratch
{
    private const string Recording = "time_s,a,b\n0,1,2\n0.01,3,1\n0.02,2,5\n0.03,1,1\n";

    private const string Study = """
        replicates = 1
        methods = ["pca"]
        [set]
        duration_s = 3
        rate_hz = 1000
        synergies.count = 2
        [vary]
        "noise.signal_dependent" = [0.1]

        """;

    private static readonly string[] Simulate = ["simulate", "--set", "duration_s=0.5"];

    [Test]
    public void A_file_is_known_by_whatever_path_leads_to_it()
    {
        string file = Write("raw/x.csv", Recording);
        Directory.CreateSymbolicLink(At("data"), At("raw"));
        File.CreateSymbolicLink(At("y.csv"), At("data/x.csv"));
        string other = Write("raw/z.csv", Recording);
        File.SetLastWriteTimeUtc(other, File.GetLastWriteTimeUtc(file));
        foreach (var identify in new Func<string, FileIdentity?>[] { FileIdentity.Of, FileIdentity.ByLikeness })
        {
            string[] spellings = [At("data/x.csv"), At("y.csv"), At("raw/../raw/x.csv")];
            Assert.That(spellings.Select(identify), Is.All.EqualTo(identify(file)).And.All.Not.Null);
            Assert.That(identify(other), Is.Not.EqualTo(identify(file)));
            Assert.That(identify(At("absent.csv")), Is.Null);
        }
    }

    [Test]
    [Platform("Linux")]
    public void A_hard_link_is_the_same_file_and_an_exact_copy_is_not()
    {
        string file = Write("raw/x.csv", Recording);
        Shell("ln", file, At("hard.csv"));
        Shell("cp", "-p", file, At("x.csv"));
        Assert.That(FileIdentity.Of(At("hard.csv")), Is.EqualTo(FileIdentity.Of(file)));
        Assert.That(FileIdentity.Of(At("x.csv")), Is.Not.EqualTo(FileIdentity.Of(file)));
    }

    [Test]
    public void Convert_never_replaces_its_input()
    {
        string file = Write("raw/x.csv", Recording);
        Directory.CreateSymbolicLink(At("data"), At("raw"));
        Exit exit = Limbsim("convert", At("data/x.csv"), file, "--channels", "a", "--force");
        Assert.That((exit.Status, File.ReadAllText(file)), Is.EqualTo((2, Recording)));
        Assert.That(exit.Error, Does.Contain("would replace the input").And.Not.Contain("--force"));
        Assert.That(Limbsim("convert", file, Write("old.csv", "old"), "--force").Status, Is.Zero);
    }

    [Test]
    public void A_command_never_removes_its_own_scenario([Values("run", "simulate", "sweep", "teach")] string command)
    {
        Succeed("out", Simulate);
        Directory.CreateSymbolicLink(At("link"), At("out"));
        string study = Write("study.toml", "scenario = \"link/scenario.toml\"\n" + Study);
        string[] input = command == "sweep" ? [study] : [At("link/scenario.toml")];
        string[] more = command == "teach" ? ["--students", "1", "--set", "duration_s=30"] : [];
        Exit exit = Limbsim([command, .. input, .. more, "--out", At("out"), "--force"]);
        Assert.That(exit.Error, Does.Contain("would remove the input"));
        Assert.That(At("out/scenario.toml"), Does.Exist);
    }

    [Test]
    public void An_input_that_no_one_declared_is_protected_too()
    {
        Succeed("out", Simulate);
        using var log = new InputLog();
        var output = new OutputFolder(At("out"), "test", mayReplace: true, inputs: []);
        var refusal = Assert.Throws<InputException>(() => output.Fill(_ => RecordingFile.Read(At("out/emg.csv"))));
        Assert.That(refusal.Message, Does.Contain("would remove the input"));
    }

    [Test]
    public void A_changed_file_of_ours_is_kept_or_stops_the_command()
    {
        Succeed("out", Simulate);
        DateTime written = File.GetLastWriteTimeUtc(At("out/emg.csv"));
        File.SetLastWriteTimeUtc(Write("out/emg.csv", Recording), written);
        Assert.That(Limbsim([.. Simulate, "--out", At("out"), "--force"]).Error, Does.Contain("was changed after"));
        Succeed("out", [.. Simulate, "--format", "mat", "--force"]);
        Assert.That(File.ReadAllText(At("out/emg.csv")), Is.EqualTo(Recording));
        Assert.That(JsonAt("out/manifest.json")["files"].ToJsonString(), Does.Not.Contain("emg.csv"));
    }

    [Test]
    public void Without_hashes_force_spares_what_is_newer_than_the_manifest_and_takes_a_copy_for_ours()
    {
        Succeed("out", Simulate);
        JsonObject manifest = JsonAt("out/manifest.json").AsObject();
        Assert.That(manifest.Remove("files_sha256"));
        DateTime stamp = File.GetLastWriteTimeUtc(Write("out/manifest.json", manifest.ToJsonString()));
        foreach ((int turn, string file) in manifest["files"].AsArray().Select(file => (string)file).Index())
        {
            File.SetLastWriteTimeUtc(At("out/" + file), stamp.AddMilliseconds(10 * turn));
        }

        File.SetLastWriteTimeUtc(Write("out/emg.csv", Recording), stamp.AddSeconds(1));
        Succeed("out", [.. Simulate, "--format", "mat", "--force"]);
        Assert.That(File.ReadAllText(At("out/emg.csv")), Is.EqualTo(Recording));
    }

    [Test]
    public void A_sweep_needs_force_to_replace_a_dataset([Values] bool sweptThereBefore)
    {
        string study = Write("study.toml", Study);
        if (sweptThereBefore)
        {
            Succeed("out", "sweep", study, "--no-report");
        }

        Succeed("out", [.. Simulate, "--force"]);
        Directory.CreateDirectory(At("out/progress"));
        Assert.That(Limbsim("sweep", study, "--out", At("out")).Error, Does.Contain("already holds files"));
        Assert.That(At("out/emg.csv"), Does.Exist);
        Succeed("out", "sweep", study, "--no-report", "--force");
        Assert.That(At("out/emg.csv"), Does.Not.Exist);
    }

    [Test]
    public void Journals_gathered_in_a_new_folder_are_merged()
    {
        string study = Write("study.toml", Study);
        Succeed("node", "sweep", study, "--shard", "0/1");
        Write("home/progress/shard-0-of-1.tsv", File.ReadAllText(At("node/progress/shard-0-of-1.tsv")));
        Assert.That((int)Succeed("home", "sweep", study, "--merge", "--no-report")["runs_done_now"], Is.Zero);
    }

    [TestCase("progress", 2)]
    [TestCase("progress/study.json", 2)]
    [TestCase("progress/shard-0-of-1.tsv", 2)]
    [TestCase("progress/shard-notes.tsv", 0)]
    [TestCase("settings", 2)]
    public void A_sweep_keeps_a_users_file_that_is_named_like_its_own(string name, int status)
    {
        string mine = Write("out/" + name, "mine");
        Exit exit = Limbsim("sweep", Write("study.toml", Study), "--out", At("out"), "--force", "--no-report");
        Assert.That((exit.Status, File.ReadAllText(mine)), Is.EqualTo((status, "mine")), exit.Error);
    }

    [Test]
    [Platform(Exclude = "Win")]
    public void A_signal_while_writing_leaves_nothing([Values("HUP", "TERM")] string signal)
    {
        string program = Path.Combine(AppContext.BaseDirectory, "limbsim.dll");

        // A test runner under nohup would pass its deafness on.
        string[] hearing = OperatingSystem.IsLinux() ? ["--default-signal"] : [];
        string[] command = [.. hearing, "dotnet", program, "simulate", "--quiet", "--out", At("out")];
        using var process = Process.Start(new ProcessStartInfo("env", command) { RedirectStandardError = true });
        SpinWait.SpinUntil(() => process.HasExited || IsWriting());
        Shell("sh", "-c", Invariant($"kill -s {signal} {process.Id}"));
        process.WaitForExit();
        Assert.That(process.ExitCode, Is.EqualTo(130), process.StandardError.ReadToEnd());
        Assert.That(Directory.GetFileSystemEntries(Folder), Is.Empty);

        bool IsWriting()
        {
            try
            {
                return Manifest.FilesUnder(Folder).Length > 0;
            }
            catch (DirectoryNotFoundException)
            {
                return false;
            }
        }
    }

    [Test]
    public void Checking_a_study_stops_when_it_is_cancelled() =>
        Assert.Throws<OperationCanceledException>(() => StudyReader.BuiltIn("noise", [], new(canceled: true)));

    [TestCase("", 1001)]
    [TestCase("MaxArraySize            = 50001\nMaxJobCount = 10", 50001)]
    [TestCase("MaxArraySize = 4001\nSchedulerParameters = bf_continue,max_array_tasks=500", 500)]
    public void An_array_stays_within_the_clusters_limit(string configuration, int limit) =>
        Assert.That(ArrayLimit.In(configuration), Is.EqualTo(limit));

    private static void Shell(string program, params string[] arguments)
    {
        using var process = Process.Start(program, arguments);
        process.WaitForExit();
        Assert.That(process.ExitCode, Is.Zero);
    }
}
