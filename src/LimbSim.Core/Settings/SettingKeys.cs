using System.Collections;
using System.Collections.Concurrent;
using System.Reflection;
using System.Text.Json;

namespace LimbSim.Core;

/// <summary>Names settings by their keys, and checks them against their declared ranges.</summary>
internal static class SettingKeys
{
    // A study checks every one of its cells, so reflection is done once.
    private static readonly ConcurrentDictionary<PropertyInfo, (string Key, WithinAttribute? Range)> Descriptions = [];

    public static string KeyOf(PropertyInfo property) => Described(property).Key;

    /// <summary>A choice as users type it, such as <c>raised-cosine</c>.</summary>
    public static string NameOf(Enum choice) => JsonNamingPolicy.KebabCaseLower.ConvertName(choice.ToString());

    public static IEnumerable<string> NamesOf(Type choices) => Enum.GetValues(choices).Cast<Enum>().Select(NameOf);

    public static IEnumerable<PropertyInfo> PropertiesOf(Type settings) =>
        settings.GetProperties(BindingFlags.Public | BindingFlags.Instance).Where(property => property.CanWrite);

    /// <summary>Every key that a record of this type can have, those of its absent sections too.</summary>
    public static IEnumerable<(string Key, PropertyInfo Property)> AllKeys(Type settings, string prefix = "") =>
        PropertiesOf(settings)
            .SelectMany(property =>
                property.PropertyType.IsAssignableTo(typeof(ISettings))
                    ? AllKeys(property.PropertyType, $"{prefix}{KeyOf(property)}.")
                    : [(prefix + KeyOf(property), property)]
            );

    /// <summary>Every setting below <paramref name="settings"/>, by its dotted key.</summary>
    public static IEnumerable<(string Key, PropertyInfo Property, object? Value)> Flatten(
        ISettings settings,
        string prefix = ""
    )
    {
        foreach (PropertyInfo property in PropertiesOf(settings.GetType()))
        {
            string key = prefix + KeyOf(property);
            object? value = property.GetValue(settings);
            if (value is not ISettings section)
            {
                yield return (key, property, value);
                continue;
            }

            foreach (var leaf in Flatten(section, key + "."))
            {
                yield return leaf;
            }
        }
    }

    public static T Checked<T>(T settings)
        where T : ISettings
    {
        CheckRanges(settings);
        return settings;
    }

    public static void CheckRanges(ISettings settings, string prefix = "")
    {
        foreach ((string key, PropertyInfo property, object? value) in Flatten(settings, prefix))
        {
            Check(key, value, Described(property).Range);
        }
    }

    /// <summary>A number as TOML spells it.</summary>
    public static string Spell(double number) =>
        number switch
        {
            double.NaN => "nan",
            double.PositiveInfinity => "inf",
            double.NegativeInfinity => "-inf",
            _ => Invariant($"{number:R}").ToLowerInvariant(),
        };

    private static (string Key, WithinAttribute? Range) Described(PropertyInfo property) =>
        Descriptions.GetOrAdd(property, each =>
            (JsonNamingPolicy.SnakeCaseLower.ConvertName(each.Name), each.GetCustomAttribute<WithinAttribute>())
        );

    private static void Check(string key, object? value, WithinAttribute? range)
    {
        switch (value)
        {
            case ISettings item:
                CheckRanges(item, key + ".");
                break;
            case INumberTuple tuple:
                Check(key, tuple.Numbers, range);
                break;
            case IEnumerable items and not string:
                foreach (object? each in items)
                {
                    Check(key, each, range);
                }

                break;
            case double or int or long when range is not null:
                CheckNumber(key, Convert.ToDouble(value, null), range);
                break;
        }
    }

    private static void CheckNumber(string key, double number, WithinAttribute range)
    {
        // Written so that NaN fails.
        if (!(number >= range.Least && number <= range.Most))
        {
            throw InputException.ForKey(
                key,
                $"is {Spell(number)}, which is out of range. "
                    + $"Give a number from {Spell(range.Least)} to {Spell(range.Most)}."
            );
        }
    }
}
