using System.Reflection;
using System.Security.Cryptography;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace LimbSim.Formats;

/// <summary>The record of what made a folder, and of which files in it are ours.</summary>
internal static class Manifest
{
    public const string FileName = "manifest.json";

    private const string Program = "limbsim";

    public static string Version =>
        typeof(Manifest).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion
        ?? "unknown";

    /// <summary>Written last, since it lists the files that the folder holds by then.</summary>
    public static void Write(string folder, JsonObject details)
    {
        var maker = new JsonObject { ["program"] = Program, ["version"] = Version };
        var listing = new JsonObject { ["files"] = Json.Array(FilesUnder(folder)) };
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

    /// <summary>The files in a folder that its manifest says LimbSim wrote, the manifest among them.</summary>
    public static string[] OwnFiles(string folder)
    {
        try
        {
            var manifest = JsonNode.Parse(File.ReadAllText(Path.Combine(folder, FileName))) as JsonObject;
            if (manifest?["program"]?.ToString() != Program || manifest["files"] is not JsonArray files)
            {
                return [];
            }

            IEnumerable<string> listed = files.Select(file => file?.ToString() ?? "");
            return [.. FilesUnder(folder).Intersect(listed.Append(FileName))];
        }
        catch (Exception failure) when (failure is IOException or JsonException or ArgumentException)
        {
            return [];
        }
    }
}
