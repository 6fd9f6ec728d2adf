using System.Text.Json;
using System.Text.Json.Nodes;

namespace LimbSim.Formats;

/// <summary>
/// What LimbSim wrote in a folder before, by its manifest, and which of those files are still as it left them.
/// </summary>
internal sealed class EarlierResult
{
    // A copied folder's files are stamped one after another, some of them after the manifest. These bound that pace.
    private const double MostCopyPauseS = 0.02;
    private const double LeastCopyBytesPerS = 100e6;

    private readonly string folder;
    private readonly JsonObject? hashes;

    public EarlierResult(string folder)
    {
        this.folder = folder;
        if (ReadManifest(folder) is not { } manifest || manifest[Manifest.FilesKey] is not JsonArray files)
        {
            Named = [];
            Listed = [];
            return;
        }

        Named = [.. files.Select(file => file?.ToString() ?? ""), Manifest.FileName];

        // Only what a walk of the folder finds, so that no entry can lead outside it.
        Listed = [.. Manifest.FilesUnder(folder).Intersect(Named)];
        hashes = manifest[Manifest.HashesKey] as JsonObject;
    }

    /// <summary>The files of the result, the manifest among them. None if the folder has no manifest of ours.</summary>
    public string[] Named { get; }

    /// <summary>Those of <see cref="Named"/> that the folder still holds, changed or not.</summary>
    public string[] Listed { get; }

    /// <summary>Refuses if replacing this result would take away a file that the command reads.</summary>
    public void CheckHoldsNoInput(IEnumerable<string> inputs)
    {
        if (InputLog.FindAmong(Listed.Select(PathOf), inputs) is { } atRisk)
        {
            throw InputException.At(
                folder,
                $"replacing the result in this folder would remove the input {atRisk}. Choose another --out."
            );
        }
    }

    /// <summary>Those of <see cref="Listed"/> that nobody has changed. It reads them all.</summary>
    public string[] FindUnchanged()
    {
        if (hashes is null)
        {
            return Listed.Length == 0 ? [] : WrittenNoLaterThanManifest();
        }

        string?[] wanted = [.. Listed.Select(file => hashes[file]?.ToString())];
        bool IsAsWritten(int i) => Listed[i] == Manifest.FileName || wanted[i] == Manifest.Sha256(PathOf(Listed[i]));
        bool[] areAsWritten = Workers.Map(Listed.Length, IsAsWritten);
        return [.. Listed.Where((_, i) => areAsWritten[i])];
    }

    /// <summary>
    /// Removes what <see cref="FindUnchanged"/> gave, and the folders that this empties. The manifest goes last, so
    /// that whatever a failure leaves is still known to be ours.
    /// </summary>
    public void Remove(IEnumerable<string> unchanged)
    {
        foreach (string file in unchanged.OrderBy(file => file == Manifest.FileName))
        {
            File.Delete(PathOf(file));
            foreach (string parent in Manifest.FoldersAbove(file).Select(PathOf))
            {
                if (!Directory.EnumerateFileSystemEntries(parent).Any())
                {
                    Directory.Delete(parent);
                }
            }
        }
    }

    private static JsonObject? ReadManifest(string folder)
    {
        try
        {
            var manifest = JsonNode.Parse(File.ReadAllText(Path.Combine(folder, Manifest.FileName))) as JsonObject;
            return manifest?["program"]?.ToString() == Manifest.Program ? manifest : null;
        }
        catch (Exception failure)
            when (failure is IOException or UnauthorizedAccessException or JsonException or ArgumentException)
        {
            return null;
        }
    }

    private string PathOf(string file) => Path.Combine(folder, file);

    /// <summary>For the manifests of version 0.1, which have no hashes.</summary>
    private string[] WrittenNoLaterThanManifest()
    {
        var unchanged = new List<string>();
        DateTime latest = File.GetLastWriteTimeUtc(PathOf(Manifest.FileName));
        foreach (string file in Listed.OrderBy(file => File.GetLastWriteTimeUtc(PathOf(file))))
        {
            var written = new FileInfo(PathOf(file));
            double laterS = (written.LastWriteTimeUtc - latest).TotalSeconds;
            if (laterS > MostCopyPauseS + (written.Length / LeastCopyBytesPerS))
            {
                break;
            }

            latest = laterS > 0 ? written.LastWriteTimeUtc : latest;
            unchanged.Add(file);
        }

        return [.. unchanged];
    }
}
