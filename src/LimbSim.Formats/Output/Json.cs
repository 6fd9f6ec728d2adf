using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Unicode;

namespace LimbSim.Formats;

/// <summary>Builds and writes our JSON documents.</summary>
internal static class Json
{
    /// <summary>The version of every JSON and TOML file that we write.</summary>
    public const int FormatVersion = 1;

    private static readonly JsonSerializerOptions Indented = new()
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
    };

    /// <summary>A document: the format version, then the members of each part. The first of a name stands.</summary>
    public static JsonObject Document(params JsonObject[] parts)
    {
        var document = new JsonObject { ["format_version"] = FormatVersion };
        foreach ((string key, JsonNode? value) in parts.SelectMany(part => part))
        {
            document.TryAdd(key, value?.DeepClone());
        }

        return document;
    }

    /// <summary>What is not finite could not be computed, and is null.</summary>
    public static JsonNode? Number(double? value) => value is { } number && double.IsFinite(number) ? number : null;

    public static JsonArray Array(IEnumerable<JsonNode?> items) => new([.. items]);

    public static JsonArray Array(IEnumerable<double> numbers) => Array(numbers.Select(number => Number(number)));

    public static JsonArray Array(IEnumerable<string> texts) => Array(texts.Select(text => (JsonNode?)text));

    public static JsonObject Object(IEnumerable<(string Key, JsonNode? Value)> members) =>
        new(members.Select(member => KeyValuePair.Create(member.Key, member.Value)));

    /// <summary>One of our own documents, however an editor saved it since.</summary>
    public static JsonObject Read(string path)
    {
        try
        {
            using StreamReader reader = new TextFile(path).Open();
            JsonObject document =
                JsonNode.Parse(reader.ReadToEnd()) as JsonObject ?? throw new JsonException("it is not an object");
            if (document["format_version"]?.ToString() != Invariant($"{FormatVersion}"))
            {
                throw InputException.At(
                    path,
                    $"this LimbSim reads format_version {FormatVersion}, and the file has another or none. "
                        + $"Use the LimbSim that wrote it, or a newer one."
                );
            }

            return document;
        }
        catch (Exception failure) when (failure is JsonException or ArgumentException)
        {
            throw new InputException(
                $"{path}: this is not the JSON that LimbSim wrote ({failure.Message.TrimEnd('.')}). "
                    + $"Restore the file, or make it again.",
                failure
            );
        }
    }

    /// <exception cref="JsonException">It is missing.</exception>
    public static JsonNode Member(JsonNode? parent, string key) =>
        parent?[key] ?? throw new JsonException($"{key} is missing");

    public static string Text(JsonNode node) => node.ToJsonString(Indented) + "\n";

    public static void Write(string path, JsonNode node) => WholeFile.WriteText(path, Text(node));
}
