using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace LimbSim.Validation;

/// <summary>
/// The folder in which a study's runs gather. It knows which study it belongs to, so that a sweep can resume there, and several shards
/// can share it.
/// </summary>
internal sealed class SweepFolder
{
    private const string ProgressName = "progress",
        IdentityName = "study.json";

    private readonly Study study;
    private readonly string fingerprint;

    /// <summary>Claims the folder for the study, or refuses it. With <paramref name="mayReplace"/>, another study's progress is discarded.</summary>
    public SweepFolder(string path, Study study, bool mayReplace)
    {
        (Path, this.study, fingerprint) = (path, study, Fingerprint(study));
        string identity = In(IdentityName);
        string? owner = OwnerOf(identity);
        if (owner == fingerprint)
        {
            return;
        }

        if (owner is not null && !mayReplace)
        {
            throw InputException.At(
                path,
                $"this folder holds the runs of another study: the study, its scenario, a program that it names or LimbSim has changed since. Choose another --out, or pass --force to start again."
            );
        }

        // Shards that start together must not take one another's first files for a stranger's.
        _ = new OutputFolder(path, "sweep", mayReplace || !OutputFolder.HoldsFiles(path) || IsOnlyProgress(), []);
        if (owner is not null)
        {
            Array.ForEach(
                [.. Journals, .. Manifest.OwnFiles(path).Select(file => System.IO.Path.Combine(path, file))],
                File.Delete
            );
        }

        Json.Write(
            identity,
            Json.Document(
                new JsonObject
                {
                    ["study"] = study.Name,
                    ["fingerprint"] = fingerprint,
                    ["runs"] = study.RunCount,
                }
            )
        );
    }

    public string Path { get; }

    private string ProgressPath => System.IO.Path.Combine(Path, ProgressName);

    private string[] Journals => [.. Directory.GetFiles(ProgressPath, "shard-*.tsv").Order(StringComparer.Ordinal)];

    /// <summary>A folder under <c>out</c> that is the same for the same study, so that running the command again resumes.</summary>
    public static string DefaultFor(Study study) =>
        System.IO.Path.Combine("out", $"sweep-{study.Name}-{Fingerprint(study)[..8]}");

    public static bool IsAt(string path) => Directory.Exists(System.IO.Path.Combine(path, ProgressName));

    public string In(string name) => System.IO.Path.Combine(ProgressPath, name);

    /// <summary>Does the shard's runs that no journal here has yet. Returns how many those were.</summary>
    public int Run(Shard shard, Job job)
    {
        using FileStream claim = Claim(shard);
        (int Journal, long Offset)[] done = Finished(Journals);
        int[] left = [.. Enumerable.Range(0, study.RunCount).Where(run => shard.Holds(run) && done[run].Journal < 0)];
        using var journal = new Journal(In(shard.FileStem + ".tsv"), fingerprint);
        job.Map($"Running {Wording.Count(left.Length, "simulation")}", left.Length, i =>
        {
            journal.Append(left[i], StudyRunner.Run(study, study.RunAt(left[i]), job).Select(Entry.Of));
            return true;
        });
        return left.Length;
    }

    /// <summary>Refuses to go on unless every run is here.</summary>
    public void CheckComplete()
    {
        (int Journal, long Offset)[] done = Finished(Journals);
        int[] missing = [.. Enumerable.Range(0, study.RunCount).Where(run => done[run].Journal < 0)];
        if (missing.Length > 0)
        {
            int count = Journals.Select(Shard.OfFile).Max(shard => shard?.Count) ?? 1;
            string shards = Wording.List(
                missing
                    .Select(run => run % count)
                    .Distinct()
                    .Order()
                    .Select(index => new Shard(index, count).ToString())
            );
            throw InputException.At(
                Path,
                $"{missing.Length} of {study.RunCount} runs are missing, from shard {shards}. Run each with --shard and this --out, or copy its file into {ProgressName}/; then merge again."
            );
        }
    }

    /// <summary>Every run's entries, in order, read one at a time so that memory does not grow with the study.</summary>
    public IEnumerable<(StudyRun Run, Entry[] Entries)> InOrder()
    {
        const int mostOpen = 200;
        string[] journals = Journals;
        var open = new Dictionary<int, FileStream>();
        try
        {
            foreach ((int run, (int journal, long offset)) in Finished(journals).Index())
            {
                if (!open.ContainsKey(journal) && open.Count == mostOpen)
                {
                    open.Remove(open.Keys.Max(), out FileStream? spare);
                    spare?.Dispose();
                }

                FileStream file = open[journal] = open.GetValueOrDefault(journal)
                    ?? Journal.OpenForReading(journals[journal]);
                yield return (study.RunAt(run), Journal.Read(file, offset));
            }
        }
        finally
        {
            open.Values.ToList().ForEach(file => file.Dispose());
        }
    }

    /// <summary>Everything that decides the rows: not the file's comments, nor the report's metric and bar.</summary>
    private static string Fingerprint(Study study)
    {
        string folder = System.IO.Path.GetDirectoryName(study.Path) ?? "";
        IEnumerable<string> programs = study
            .Externals.SelectMany(external => external.Command)
            .Select(part => System.IO.Path.Combine(folder, part))
            .Where(File.Exists)
            .Select(Manifest.Sha256);
        string[] parts =
        [
            Manifest.Version,
            TomlValue.Write(ScoreJson.Numbers.Select(number => number.Key)),
            TomlValue.Write(SettingsBinder.Apply(new Scenario(), study.Base.Settings)),
            Invariant($"{study.FirstSeed} {study.Settings.Replicates}"),
            TomlValue.Write(study.Methods),
            TomlValue.Write(study.Externals),
            .. programs,
            .. study.Factors.Select(factor => $"{factor.Key} {factor.IsSampled} {TomlValue.Write(factor.Values)}"),
        ];
        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', parts))));
    }

    private static string? OwnerOf(string identity)
    {
        try
        {
            return File.Exists(identity)
                ? (JsonNode.Parse(File.ReadAllText(identity)) as JsonObject)?["fingerprint"]?.ToString()
                : null;
        }
        catch (JsonException)
        {
            return "damaged";
        }
    }

    private bool IsOnlyProgress() =>
        Directory.Exists(ProgressPath)
        && Directory
            .GetFiles(ProgressPath)
            .All(file => Shard.OfFile(file) is not null || file == In(IdentityName) || OutputFolder.IsPartial(file));

    /// <summary>The system lets go of the lock however the process ends.</summary>
    private FileStream Claim(Shard shard)
    {
        try
        {
            return new(In(shard.FileStem + ".lock"), FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        }
        catch (IOException failure) when (File.Exists(In(shard.FileStem + ".lock")))
        {
            throw new InputException(
                $"{Path}: another sweep is running shard {shard} here. Wait for it, or choose another --out.",
                failure
            );
        }
    }

    private (int Journal, long Offset)[] Finished(string[] journals)
    {
        (int, long)[] places = [.. Enumerable.Repeat((-1, 0L), study.RunCount)];
        foreach ((int journal, string path) in journals.Index())
        {
            foreach ((int run, long offset) in Journal.Index(path, fingerprint))
            {
                places[run] = (journal, offset);
            }
        }

        return places;
    }
}
