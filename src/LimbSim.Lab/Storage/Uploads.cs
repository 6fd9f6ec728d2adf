using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Http;

namespace LimbSim.Lab;

/// <summary>A file that a browser sent. A request knows it by its id alone.</summary>
internal sealed record Upload(string Id, string Name, string Path, long Bytes);

/// <summary>Keeps the latest uploads, each in a folder of its own, so that no reader finds another file beside one.</summary>
internal sealed class Uploads(string folder)
{
    public const long MostBytes = 500_000_000;

    private const long MostStoredBytes = 4 * MostBytes;
    private const int MostStored = 40;
    private const int MostNameLetters = 60;
    private const int BufferBytes = 1 << 16;

    private readonly Lock gate = new();
    private readonly List<Upload> stored = [];
    private readonly Regex ownFolders = new(Regex.Escape(folder) + @"[\\/][0-9a-f]{32}[\\/]");

    /// <summary><paramref name="statedBytes"/> lets a file that is too large be refused before any of it is read.</summary>
    public async Task<Upload> AddAsync(
        string givenName,
        Stream content,
        long? statedBytes,
        CancellationToken cancellationToken
    )
    {
        string name = SafeName(givenName);
        CheckSize(name, statedBytes ?? 0);
        string id = Guid.NewGuid().ToString("N");
        string own = Unfinished.Unbroken(() => Directory.CreateDirectory(Path.Combine(folder, id)).FullName);
        try
        {
            string path = Path.Combine(own, name);
            return Keep(new(id, name, path, await SaveAsync(content, path, cancellationToken)));
        }
        catch
        {
            Directory.Delete(own, recursive: true);
            throw;
        }
    }

    public Upload Find(string id)
    {
        lock (gate)
        {
            return stored.Find(upload => upload.Id == id)
                ?? throw new InputException("The lab no longer has that file. Drop it in again.");
        }
    }

    public string WithoutFolders(string message) => ownFolders.Replace(message, "");

    /// <summary>A plain name on any system, which keeps the extension, since that may tell the format.</summary>
    private static string SafeName(string given)
    {
        static char Safe(char letter) => char.IsControl(letter) || "<>:\"/\\|?*".Contains(letter) ? '_' : letter;

        string name = string.Concat(given.Split('/', '\\')[^1].Select(Safe)).Trim(' ', '.');
        name = string.Concat(name.EnumerateRunes().TakeLast(MostNameLetters));
        bool isDevice = Regex.IsMatch(
            name,
            @"^(con|prn|aux|nul|com\d|lpt\d)\s*(\.|$)",
            RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
        );
        return name.Length == 0 || isDevice ? "recording" + name : name;
    }

    private static void CheckSize(string name, long bytes)
    {
        if (bytes > MostBytes)
        {
            throw new BadHttpRequestException(
                Invariant($"{name}: it is larger than the {MostBytes / 1_000_000} MB that the lab takes. ")
                    + "Use limbsim analyze, or save a part of it.",
                StatusCodes.Status413PayloadTooLarge
            );
        }
    }

    private static async Task<long> SaveAsync(Stream content, string path, CancellationToken cancellationToken)
    {
        // Sharing its deletion lets the lab end, and clear up, in the middle of an upload.
        await using var file = new FileStream(path, FileMode.CreateNew, FileAccess.Write, FileShare.Delete);
        var buffer = new byte[BufferBytes];
        while (await content.ReadAsync(buffer, cancellationToken) is > 0 and int count)
        {
            CheckSize(Path.GetFileName(path), file.Length + count);
            await file.WriteAsync(buffer.AsMemory(0, count), cancellationToken);
        }

        return file.Length;
    }

    private Upload Keep(Upload upload)
    {
        lock (gate)
        {
            stored.Add(upload);
            while (stored.Count > MostStored || stored.Sum(each => each.Bytes) > MostStoredBytes)
            {
                Unfinished.Remove(Path.GetDirectoryName(stored[0].Path)!);
                stored.RemoveAt(0);
            }

            return upload;
        }
    }
}
