using System.Collections;
using System.Reflection;
using System.Text.Json.Nodes;

namespace LimbSim.Validation;

/// <summary>Settings as JSON, under their scenario keys.</summary>
internal static class SettingsJson
{
    public static JsonNode? Of(object? value) =>
        value switch
        {
            null => null,
            bool flag => flag,
            string text => text,
            int whole => whole,
            long whole => whole,
            double number => Json.Number(number) ?? SettingKeys.Spell(number),
            Enum choice => SettingKeys.NameOf(choice),
            INumberTuple tuple => Json.Array(tuple.Numbers),
            IEnumerable items => Json.Array(items.Cast<object>().Select(Of)),
            _ => OfRecord(value),
        };

    /// <summary>The settings that are not null.</summary>
    public static IEnumerable<Setting> Read(JsonObject settings, string place) =>
        settings
            .Where(member => member.Value is not null)
            .Select(member => new Setting(member.Key, ValueOf(member.Value), place));

    private static JsonObject OfRecord(object record)
    {
        var json = new JsonObject();
        foreach (PropertyInfo property in SettingKeys.PropertiesOf(record.GetType()))
        {
            json.Add(SettingKeys.KeyOf(property), Of(property.GetValue(record)));
        }

        return json;
    }

    private static object ValueOf(JsonNode? node) =>
        node switch
        {
            JsonArray items => items.Select(ValueOf).ToList(),
            JsonValue value when value.TryGetValue(out bool flag) => flag,
            JsonValue value when value.TryGetValue(out long whole) => whole,
            JsonValue value when value.TryGetValue(out double number) => number,
            _ => node?.ToString() ?? "",
        };
}
