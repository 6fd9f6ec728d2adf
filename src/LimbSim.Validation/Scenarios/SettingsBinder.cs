using System.Reflection;

namespace LimbSim.Validation;

/// <summary>Applies settings to a record by their keys, refusing any that is unknown or of the wrong kind.</summary>
internal static class SettingsBinder
{
    /// <summary>Returns a changed copy. <paramref name="prefix"/> is the record's own place among the keys.</summary>
    public static T Apply<T>(T record, IEnumerable<Setting> settings, string prefix = "")
        where T : ISettings
    {
        foreach (Setting setting in settings)
        {
            record = (T)Set(record, setting, prefix);
        }

        return record;
    }

    /// <summary>A key that ends in .shoulder or .elbow sets that half of a pair.</summary>
    public static (string PairKey, bool IsElbow)? JointOf(string key) =>
        key.LastIndexOf('.') is > 0 and var dot && key[(dot + 1)..] is ("shoulder" or "elbow") and var joint
            ? (key[..dot], joint == "elbow")
            : null;

    public static InputException UnknownKey(Setting setting, IEnumerable<string> known)
    {
        // A key in the wrong table, or without its unit, is nearer than its spelling alone suggests.
        static string Last(string key) => key[(key.LastIndexOf('.') + 1)..];
        string typed = setting.Key;
        string nearest = known.MinBy(key =>
            Wording.EditDistance(typed, key)
            + (
                3
                * (
                    Last(key).StartsWith(Last(typed) + "_", StringComparison.OrdinalIgnoreCase)
                        ? 0
                        : Wording.EditDistance(Last(typed), Last(key))
                )
            )
        )!;
        return InputException.At(
            setting.Place,
            $"{Wording.Quote(typed)} is not a known key. The nearest is {nearest}; limbsim new writes a copy that lists them all."
        );
    }

    private static ISettings Set(ISettings root, Setting setting, string prefix) =>
        (
            setting.Key.StartsWith(prefix, StringComparison.Ordinal)
                ? With(root, setting.Key[prefix.Length..].Split('.'), setting)
                : null
        ) ?? throw UnknownKey(setting, SettingKeys.AllKeys(root.GetType(), prefix).Select(leaf => leaf.Key));

    /// <summary>Null if there is no such key.</summary>
    private static ISettings? With(ISettings record, string[] path, Setting setting)
    {
        PropertyInfo? property = SettingKeys
            .PropertiesOf(record.GetType())
            .FirstOrDefault(each => SettingKeys.KeyOf(each) == path[0]);

        // Naming an optional section, or a key in it, brings it into being.
        object? present = property?.GetValue(record)
            ?? (
                property?.PropertyType.IsAssignableTo(typeof(ISettings)) == true
                    ? Activator.CreateInstance(property.PropertyType)
                    : null
            );
        object? value = (present, path.Length, setting.Value) switch
        {
            _ when property is null => null,
            (ISettings section, > 1, _) => With(section, path[1..], setting),
            (ISettings section, _, Setting[] table) => Apply(section, Within(setting, table), setting.Key + "."),
            (JointPair pair, 2, _)
                when JointOf(setting.Key) is var (_, isElbow)
                    && Convert(setting.Value, typeof(double), setting) is double half => isElbow
                ? pair with
                {
                    Elbow = half,
                }
                : pair with
                {
                    Shoulder = half,
                },
            (_, 1, _) => Convert(setting.Value, property.PropertyType, setting),
            _ => null,
        };
        if (value is null)
        {
            return null;
        }

        // What a `with` expression does.
        object copy = record
            .GetType()
            .GetMethod("<Clone>$", BindingFlags.Public | BindingFlags.Instance | BindingFlags.DeclaredOnly)!
            .Invoke(record, null)!;
        property!.SetValue(copy, value);
        return (ISettings)copy;
    }

    private static IEnumerable<Setting> Within(Setting parent, Setting[] table) =>
        table.Select(child => child with { Key = $"{parent.Key}.{child.Key}" });

    private static object Convert(object value, Type type, Setting setting)
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        return value switch
        {
            _ when value.GetType() == type => value,
            long whole when type == typeof(double) => (double)whole,
            long whole when type == typeof(int) => (int)Math.Clamp(whole, int.MinValue, int.MaxValue),
            double number when (type == typeof(int) || type == typeof(long)) && double.IsInteger(number) => Convert(
                (long)number,
                type,
                setting
            ),
            long or bool when type == typeof(string) => TomlValue.Write(value),
            string name
                when type.IsEnum
                    && Enum.GetValues(type)
                        .Cast<Enum>()
                        .FirstOrDefault(choice =>
                            SettingKeys.NameOf(choice).Equals(name, StringComparison.OrdinalIgnoreCase)
                        )
                        is { } named => named,
            long or double when type == typeof(JointPair) => Convert(new List<object> { value, value }, type, setting),
            List<object> and [long or double, long or double] and var pair when type == typeof(JointPair) =>
                new JointPair(
                    (double)Convert(pair[0], typeof(double), setting),
                    (double)Convert(pair[1], typeof(double), setting)
                ),
            Setting[] table when type.IsAssignableTo(typeof(ISettings)) => Apply(
                (ISettings)Activator.CreateInstance(type)!,
                Within(setting, table),
                setting.Key + "."
            ),
            List<object> items when type.IsGenericType => ListOf(items, type.GenericTypeArguments[0], setting),
            string names when type == typeof(IReadOnlyList<string>) => names.Split(',', StringSplitOptions.TrimEntries),
            _ => throw InputException.At(
                setting.Place,
                $"{setting.Key} cannot be {Wording.Quote(value as string ?? TomlValue.Write(value))}. Give {Expected(type)}."
            ),
        };
    }

    private static Array ListOf(List<object> items, Type itemType, Setting setting)
    {
        var list = Array.CreateInstance(itemType, items.Count);
        for (int i = 0; i < items.Count; i++)
        {
            // In a list of postures, a lone number is more likely a missing bracket than the same angle twice.
            list.SetValue(
                Convert(
                    itemType == typeof(JointPair) && items[i] is not List<object>
                        ? TomlValue.Write(items[i])
                        : items[i],
                    itemType,
                    setting
                ),
                i
            );
        }

        return list;
    }

    private static string Expected(Type type) =>
        type switch
        {
            { IsEnum: true } => Wording.List(SettingKeys.NamesOf(type), "or"),
            { IsGenericType: true } => "a list in square brackets",
            _ when type == typeof(double) => "a number, with a decimal point and no quotes or unit",
            _ when type == typeof(int) || type == typeof(long) => "a whole number",
            _ when type == typeof(bool) => "true or false",
            _ when type == typeof(JointPair) => "two numbers, as [shoulder, elbow]",
            _ when type == typeof(string) => "a name in quotes, or a whole number",
            _ => "a table of keys",
        };
}
