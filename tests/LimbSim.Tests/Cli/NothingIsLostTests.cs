namespace LimbSim.Tests;

/// <summary>
/// Each command that writes is aimed, with and without --force, at folders that hold an earlier result, the user's
/// files under our names, edits, links and the command's own inputs. Whether it works or refuses, all of those survive.
/// </summary>
public class NothingIsLostTests : Scratch
{
    private const int Rounds = 4;

    private const string Scenario = """
        duration_s = 4
        rate_hz = 1000
        muscles.count = 6
        synergies.count = 2
        analysis.methods = ["nmf"]
        analysis.restarts = 1

        """;

    private const string Study = """
        scenario = "dataset/scenario.toml"
        replicates = 1
        [vary]
        "noise.signal_dependent" = [0.1]

        """;

    private static readonly string[] OurNames =
    [
        "manifest.json",
        "emg.csv",
        "weights.csv",
        "scenario.toml",
        "results.csv",
        "cases.csv",
        "truth",
        "truth/weights.csv",
        "progress/study.json",
        "progress/shard-0-of-1.tsv",
        "progress/shard-notes.tsv",
        "notes.txt",
    ];

    /// <summary>A word that starts with @ is a path. The inputs lie in results of ours, which --force could replace.</summary>
    private static readonly string[] Commands =
    [
        "simulate @run/dataset/scenario.toml",
        "run @run/dataset/scenario.toml --no-report",
        "analyze @run/dataset/emg.csv --rank 2 --restarts 1 --no-report",
        "score @run/dataset/truth @run/estimates/nmf --no-report",
        "compare @run/dataset/truth @run/estimates/nmf --no-report",
        "twin @run/estimates/nmf --replicates 2 --resamples 20 --no-report",
        "sweep @run/study.toml --no-report",
        "teach synergies --students 1 --set duration_s=20 --scenario @run/dataset/scenario.toml --no-report",
        "analyze --each @run/dataset @run/estimates/nmf/envelopes.csv @run/study.toml --rank 2 --restarts 1 --no-report",
        "benchmark --quick --track short --method pca --no-report",
    ];

    [Test]
    public void Whatever_a_folder_holds_nothing_is_lost([ValueSource(nameof(Commands))] string command)
    {
        var random = new Random(Array.IndexOf(Commands, command));
        Succeed("made/run", "run", Write("tiny.toml", Scenario), "--no-report");
        Write("made/run/study.toml", Study);
        Succeed("made/earlier", Words(command, "made"));
        for (int round = 0; round < Rounds; round++)
        {
            string root = Invariant($"round{round}");
            CopyFolder(At("made"), At(root));
            Directory.CreateSymbolicLink(At(root + "-link"), At(root));
            string[] words = Words(command, random.Next(2) == 0 ? root : root + "-link");
            string target = round % 2 == 0 ? $"{root}/earlier" : $"{root}/run";
            string[] inputs = [.. words.Where(Path.IsPathRooted).SelectMany(FilesOfInput)];
            string[] precious = [.. Litter(target, random), .. inputs, At($"{root}/run/study.toml")];
            bool forces = random.Next(4) > 0;
            precious = forces ? precious : [.. precious, .. FilesOfInput(At(target)).Where(IsNoTableOfASweep)];
            byte[][] before = [.. precious.Select(File.ReadAllBytes)];

            Exit exit = Limbsim([
                .. words,
                "--out",
                At(target),
                "--quiet",
                .. Enumerable.Repeat("--force", forces ? 1 : 0),
            ]);

            Assert.That(exit.Status, Is.Zero.Or.EqualTo(2), exit.Error);
            Assert.That(precious, Has.All.Exist);
            Assert.That(precious.Select(File.ReadAllBytes), Is.EqualTo(before));
            Assert.That(Manifest.FilesUnder(At(root)), Has.None.Contains(".limbsim-partial"));
        }

        // A sweep that resumes writes its own tables again.
        bool IsNoTableOfASweep(string file) =>
            !(command.StartsWith("sweep", StringComparison.Ordinal) && file.Contains("earlier"));
    }

    private static string[] FilesOfInput(string path) =>
        File.Exists(path) ? [path] : [.. Manifest.FilesUnder(path).Select(file => Path.Combine(path, file))];

    private static void CopyFolder(string from, string to)
    {
        foreach (string file in Manifest.FilesUnder(from))
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.Combine(to, file)));
            File.Copy(Path.Combine(from, file), Path.Combine(to, file));
        }
    }

    private string[] Words(string command, string root) =>
        [.. command.Split(' ').Select(word => word[0] == '@' ? At($"{root}/{word[1..]}") : word)];

    /// <summary>Adds a file of the user's and a link, each under a name of ours, and perhaps edits a file of ours.</summary>
    private List<string> Litter(string folder, Random random)
    {
        List<string> precious = [];
        string[] ours =
        [
            .. FilesOfInput(At(folder))
                .Where(file => !file.EndsWith("manifest.json", StringComparison.Ordinal) && !file.Contains("progress")),
        ];
        if (random.Next(2) == 0)
        {
            precious.Add(ours[random.Next(ours.Length)]);
            File.AppendAllText(precious[0], "\n");
        }

        string elsewhere = Write($"{folder}-elsewhere.txt", "behind a link");
        foreach (bool isLink in new[] { false, true })
        {
            string name = $"{folder}/{OurNames[random.Next(OurNames.Length)]}";
            if (Path.Exists(At(name)) || File.Exists(Path.GetDirectoryName(At(name))))
            {
                continue;
            }

            precious.Add(Write(name, "the user's own"));
            if (isLink)
            {
                File.Delete(At(name));
                File.CreateSymbolicLink(At(name), elsewhere);
            }
        }

        return [.. precious, elsewhere];
    }
}
