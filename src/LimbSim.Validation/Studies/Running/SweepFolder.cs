using System.Text.Json;
using System.Text.Json.Nodes;

namespace LimbSim.Validation;

/// <summary>
/// The folder in which a study's runs gather. It knows which study it belongs to, so that a sweep can resume there, and
/// several shards can share it.
/// </summary>
internal sealed class SweepFolder
{
    public const string Label = "sweep";

    private const string ProgressName = "progress";
    private const string IdentityName = "study.json";
    private const int FingerprintLengthInName = 8;

    private readonly string fingerprint;

    /// <summary>
    /// Claims the folder for the study, or refuses it. With <paramref name="mayReplace"/>, another study's progress is
    /// discarded.
    /// </summary>
    public SweepFolder(string location, StudyDesign design, bool mayReplace)
    {
        Location = location;
        Design = design;
        fingerprint = StudyFingerprint.Of(design);
        string? owner = ReadOwner();
        if (owner == fingerprint)
        {
            return;
        }

        if (owner is not null && !mayReplace)
        {
            throw InputException.At(
                location,
                $"this folder holds the runs of another study: "
                    + $"the study, its scenario, a program that it names or LimbSim has changed since. "
                    + $"Choose another --out, or pass --force to start again."
            );
        }

        CheckUsable(mayReplace);
        if (owner is not null)
        {
            DiscardEarlierStudy();
        }

        WriteIdentity();
    }

    public string Location { get; }

    public StudyDesign Design { get; }

    private string ProgressPath => Path.Combine(Location, ProgressName);

    /// <summary>
    /// A folder under <c>out</c> that is the same for the same study, so that running the command again resumes.
    /// </summary>
    public static string DefaultFor(StudyDesign design) =>
        Path.Combine("out", $"{Label}-{design.Name}-{StudyFingerprint.Of(design)[..FingerprintLengthInName]}");

    public static bool IsAt(string location) => Directory.Exists(Path.Combine(location, ProgressName));

    /// <summary>The path of a file beside the journals.</summary>
    public string InProgress(string name) => Path.Combine(ProgressPath, name);

    /// <summary>Does the shard's runs that no journal here has yet. Returns how many those were.</summary>
    public int Run(Shard shard, Job job)
    {
        using FileStream claim = Claim(shard);
        int[] left = [.. IndexRuns().Missing.Where(shard.Holds)];
        using var journal = new Journal(InProgress(shard.FileStem + ".tsv"), fingerprint);
        job.Map(StudyRunner.StageName(left.Length), left.Length, i => RunAndRecord(left[i]));
        return left.Length;

        int RunAndRecord(int run)
        {
            StudyRow[] rows = StudyRunner.Run(Design, Design.RunAt(run), job);
            journal.Append(run, rows.Select(JournalEntry.Of));
            return run;
        }
    }

    /// <summary>Refuses unless every run is here.</summary>
    public FinishedRuns AllRuns()
    {
        FinishedRuns runs = IndexRuns();
        int[] missing = [.. runs.Missing];
        if (missing.Length > 0)
        {
            throw InputException.At(
                Location,
                $"{missing.Length} of {Design.RunCount} runs are missing, from shard {ShardsOf(missing)}. "
                    + $"Run each with --shard and this --out, or copy its file into {ProgressName}/; then merge again."
            );
        }

        return runs;
    }

    private string ShardsOf(int[] runs)
    {
        int count = Journals().Select(Shard.OfFile).Max(shard => shard?.Count) ?? 1;
        IEnumerable<int> indices = runs.Select(run => run % count).Distinct().Order();
        return Wording.List(indices.Select(index => new Shard(index, count).ToString()));
    }

    private string[] Journals() => [.. Directory.GetFiles(ProgressPath, "shard-*.tsv").Order(StringComparer.Ordinal)];

    private FinishedRuns IndexRuns() => new(Design, Journals(), fingerprint);

    /// <summary>The fingerprint of the study that has the folder; null if none has.</summary>
    private string? ReadOwner()
    {
        string path = InProgress(IdentityName);
        if (!File.Exists(path))
        {
            return null;
        }

        try
        {
            var identity = JsonNode.Parse(File.ReadAllText(path)) as JsonObject;
            return identity?["fingerprint"]?.ToString();
        }
        catch (JsonException)
        {
            return "damaged";
        }
    }

    private void WriteIdentity()
    {
        JsonObject identity = new()
        {
            ["study"] = Design.Name,
            ["fingerprint"] = fingerprint,
            ["runs"] = Design.RunCount,
        };
        Json.Write(InProgress(IdentityName), Json.Document(identity));
    }

    private void CheckUsable(bool mayReplace)
    {
        // Shards that start together must not take one another's first files for a stranger's.
        bool isOurs = mayReplace || !OutputFolder.HoldsFiles(Location) || HasJustStarted();
        _ = new OutputFolder(Location, Label, isOurs, inputs: []);
    }

    private bool HasJustStarted() => Directory.Exists(ProgressPath) && Directory.GetFiles(ProgressPath).All(IsOfShard);

    private bool IsOfShard(string file) =>
        Shard.OfFile(file) is not null || file == InProgress(IdentityName) || OutputFolder.IsPartial(file);

    private void DiscardEarlierStudy()
    {
        IEnumerable<string> results = Manifest.OwnFiles(Location).Select(file => Path.Combine(Location, file));
        foreach (string file in Journals().Concat(results))
        {
            File.Delete(file);
        }
    }

    /// <summary>The system lets go of the lock however the process ends.</summary>
    private FileStream Claim(Shard shard)
    {
        string lockPath = InProgress(shard.FileStem + ".lock");
        try
        {
            return new(lockPath, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        }
        catch (IOException failure) when (File.Exists(lockPath))
        {
            throw new InputException(
                $"{Location}: another sweep is running shard {shard} here. Wait for it, or choose another --out.",
                failure
            );
        }
    }
}
