using System.Text.Json;
using System.Text.Json.Nodes;

namespace LimbSim.Validation;

/// <summary>The folder of a sweep's journals, with the file that says which study they are of.</summary>
internal sealed class ProgressFolder(string sweepLocation)
{
    public const string Name = "progress";

    private const string IdentityName = "study.json";

    public string Location { get; } = Path.Combine(sweepLocation, Name);

    private string IdentityPath => PathOf(IdentityName);

    public string PathOf(string name) => Path.Combine(Location, name);

    /// <summary>The files named as journals are, in order.</summary>
    public string[] Journals()
    {
        string[] files = Directory.Exists(Location) ? Directory.GetFiles(Location, "shard-*.tsv") : [];
        return [.. files.Where(file => Shard.OfFile(file) is not null).Order(StringComparer.Ordinal)];
    }

    public bool HoldsOnlyShards()
    {
        static bool IsOfShard(string entry) => Shard.OfFile(entry) is not null || Unfinished.IsNameOfOne(entry);
        return Directory.Exists(Location) && Directory.GetFileSystemEntries(Location).All(IsOfShard);
    }

    /// <summary>The fingerprint of the study that has the folder; null if none has.</summary>
    /// <exception cref="InputException">Someone else's file is where ours must go.</exception>
    public string? ReadOwner()
    {
        if (Path.Exists(Location) && !Directory.Exists(Location))
        {
            throw OutputFolder.NotOurs(Location);
        }

        return Path.Exists(IdentityPath) ? FingerprintInFile() ?? throw OutputFolder.NotOurs(IdentityPath) : null;
    }

    public void WriteOwner(StudyDesign design, string fingerprint)
    {
        JsonObject identity = new()
        {
            ["study"] = design.Name,
            ["fingerprint"] = fingerprint,
            ["runs"] = design.RunCount,
        };
        Json.Write(IdentityPath, Json.Document(identity));
    }

    /// <summary>
    /// A file with no run of that study in it is not one of its journals, whatever its name, and stays.
    /// </summary>
    public void DiscardRunsOf(string fingerprint)
    {
        foreach (string journal in Journals().Where(journal => Journal.IsOf(journal, fingerprint)))
        {
            File.Delete(journal);
        }
    }

    private string? FingerprintInFile()
    {
        try
        {
            var identity = JsonNode.Parse(File.ReadAllText(IdentityPath)) as JsonObject;
            string[] ourKeys = ["format_version", "study", "fingerprint", "runs"];
            bool isOurs = identity?.Select(member => member.Key).SequenceEqual(ourKeys) == true;
            return isOurs ? identity!["fingerprint"]?.ToString() : null;
        }
        catch (Exception failure)
            when (failure is JsonException or ArgumentException or IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}
