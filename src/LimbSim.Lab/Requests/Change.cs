using System.Text.Json;
using System.Text.Json.Nodes;

namespace LimbSim.Lab;

/// <summary>A key that the user has set, with its value as it would follow <c>--set KEY=</c>.</summary>
internal sealed record Change(string Key, string Value)
{
    public string Assignment => $"{Key}={Value}";

    /// <summary>The reader of requests looks for nulls everywhere but within a list.</summary>
    public static Change[] Checked(Change?[] changes) =>
        changes.Contains(null) ? throw new JsonException("A change is null.") : [.. changes.OfType<Change>()];

    public static JsonArray AsJson(IEnumerable<Change> changes) =>
        Json.Array(changes.Select(change => new JsonObject { ["key"] = change.Key, ["value"] = change.Value }));

    /// <summary>It is read just as the command reads it, so that the two cannot differ.</summary>
    public Setting AsSetting() => TomlReader.ReadAssignment(Assignment, $"{Key} = {Value}");
}
