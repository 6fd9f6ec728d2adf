using System.Collections;
using System.Text.Json.Nodes;

namespace LimbSim.Validation;

/// <summary>Settings as JSON, under their scenario keys.</summary>
internal static class SettingsJson
{
    public static JsonNode? Of(object? value) => value switch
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
        _ => Json.Object(SettingKeys.PropertiesOf(value.GetType()).Select(property => (SettingKeys.KeyOf(property), Of(property.GetValue(value))))),
    };
}
