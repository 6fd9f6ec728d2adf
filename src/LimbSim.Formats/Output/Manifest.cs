using System.Reflection;
using System.Security.Cryptography;
using System.Text.Json.Nodes;

namespace LimbSim.Formats;

/// <summary>The record of what made a folder, and of which files in it are ours.</summary>
internal static class Manifest
{
    public const string FileName = "manifest.json";
    public const string Program = "limbsim";
    public const string FilesKey = "files";
    public const string HashesKey = "files_sha256";

    public static string Version =>
        typeof(Manifest).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion
        ?? "unknown";

    /// <summary>Written last, since it lists the files that the folder holds by then.</summary>
    public static void Write(string folder, JsonObject details)
    {
        var maker = new JsonObject { ["program"] = Program, ["version"] = Version };
        string[] files = FilesUnder(folder);
        JsonNode?[] hashes = Workers.Map<JsonNode?>(files.Length, i => Sha256(Path.Combine(folder, files[i])));
        var listing = new JsonObject { [FilesKey] = Json.Array(files), [HashesKey] = Json.Object(files.Zip(hashes)) };
        Json.Write(Path.Combine(folder, FileName), Json.Document(maker, details, listing));
    }

    public static JsonArray Hashes(IEnumerable<string> paths) =>
        Json.Array(paths.Select(path => new JsonObject { ["path"] = path, ["sha256"] = Sha256(path) }));

    public static string Sha256(string path)
    {
        using FileStream stream = new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, InputFile.BufferBytes);
        return Convert.ToHexStringLower(SHA256.HashData(stream));
    }

    /// <summary>Paths from the folder, with forward slashes. Links to other folders are not followed.</summary>
    public static string[] FilesUnder(string folder)
    {
        string FromFolder(string path) => Path.GetRelativePath(folder, path).Replace(Path.DirectorySeparatorChar, '/');

        var options = new EnumerationOptions
        {
            RecurseSubdirectories = true,
            AttributesToSkip = FileAttributes.ReparsePoint,
        };
        return [.. Directory.EnumerateFiles(folder, "*", options).Select(FromFolder).Order(StringComparer.Ordinal)];
    }

    /// <summary>The folders that a path from <see cref="FilesUnder"/> passes through, the deepest first.</summary>
    public static IEnumerable<string> FoldersAbove(string file)
    {
        for (int end = file.LastIndexOf('/'); end > 0; end = file.LastIndexOf('/', end - 1))
        {
            yield return file[..end];
        }
    }
}
