using System.Text.Json.Nodes;

namespace LimbSim.Lab;

/// <summary>A key that the user has set, with its value as it would follow <c>--set KEY=</c>.</summary>
internal sealed record Change(string Key, string Value)
{
    public string Assignment => $"{Key}={Value}";

    public static JsonArray AsJson(IEnumerable<Change> changes) =>
        Json.Array(changes.Select(change => new JsonObject { ["key"] = change.Key, ["value"] = change.Value }));

    /// <summary>It is read just as the command reads it, so that the two cannot differ.</summary>
    public Setting AsSetting() => TomlReader.ReadAssignment(Assignment, $"{Key} = {Value}");
}
