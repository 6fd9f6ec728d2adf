using System.Reflection;
using System.Text.Json.Nodes;

namespace LimbSim.Lab;

/// <summary>Every key of a scenario, with its value, unit, range and comment, all read from the settings themselves.</summary>
internal static class KeyPanel
{
    // A replay's drives are thousands of numbers, which no one would edit in a box.
    private const int MostValueLetters = 400;

    public static JsonArray Of(Scenario scenario)
    {
        Dictionary<string, string> comments = ScenarioWriter.Comments(scenario);
        var keys = new JsonArray();
        foreach ((string key, PropertyInfo property, object? value) in SettingKeys.Flatten(scenario))
        {
            string text = TextOf(value);
            bool isAbsentSection = property.PropertyType.IsAssignableTo(typeof(ISettings));
            if (!isAbsentSection && text.Length <= MostValueLetters)
            {
                keys.Add(Describe(key, property, text, comments.GetValueOrDefault(key, "")));
            }
        }

        return keys;
    }

    private static JsonObject Describe(string key, PropertyInfo property, string value, string comment)
    {
        WithinAttribute? range = property.GetCustomAttribute<WithinAttribute>();
        return new()
        {
            ["key"] = key,
            ["value"] = value,
            ["title"] = KeyWords.Of(key).Title,
            ["range"] = range is null ? null : $"{Spelt(range.Least)} to {Spelt(range.Most)}",
            ["choices"] = ChoicesOf(Nullable.GetUnderlyingType(property.PropertyType) ?? property.PropertyType),
            ["comment"] = comment,
        };
    }

    /// <summary>With no exponent. A bound that is only the limit of the number's type is as good as none.</summary>
    private static string Spelt(double bound) =>
        Math.Abs(bound) < int.MaxValue
            ? Invariant($"{bound:0.#########}")
            : SettingKeys.Spell(Math.CopySign(double.PositiveInfinity, bound));

    private static JsonArray? ChoicesOf(Type type)
    {
        if (type == typeof(bool))
        {
            return ["false", "true"];
        }

        return type.IsEnum ? Json.Array(SettingKeys.NamesOf(type)) : null;
    }

    /// <summary>As one would type it, so a word has no quotes.</summary>
    private static string TextOf(object? value) =>
        value switch
        {
            null => "",
            string word => word,
            Enum choice => SettingKeys.NameOf(choice),
            _ => TomlValue.Write(value),
        };
}
