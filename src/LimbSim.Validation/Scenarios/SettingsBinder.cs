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
        string nearest = known.MinBy(key => Distance(setting.Key, key))!;
        return InputException.At(
            setting.Place,
            $"{Wording.Quote(setting.Key)} is not a known key. The nearest is {nearest}; "
                + $"limbsim new writes a copy that lists them all."
        );
    }

    /// <summary>Applies the keys of an inline table, which is the value of <paramref name="parent"/>.</summary>
    public static ISettings ApplyTable(ISettings record, Setting parent, Setting[] table) =>
        Apply(record, table.Select(child => child with { Key = $"{parent.Key}.{child.Key}" }), parent.Key + ".");

    /// <summary>A key in the wrong table, or without its unit, is nearer than its spelling alone suggests.</summary>
    private static int Distance(string typed, string key)
    {
        static string LastPart(string dotted) => dotted[(dotted.LastIndexOf('.') + 1)..];
        bool lacksUnit = LastPart(key).StartsWith(LastPart(typed) + "_", StringComparison.OrdinalIgnoreCase);
        int lastPartEdits = lacksUnit ? 0 : Wording.EditDistance(LastPart(typed), LastPart(key));
        return Wording.EditDistance(typed, key) + (3 * lastPartEdits);
    }

    private static ISettings Set(ISettings root, Setting setting, string prefix)
    {
        bool isBelowRoot = setting.Key.StartsWith(prefix, StringComparison.Ordinal);
        ISettings? changed = isBelowRoot ? With(root, setting.Key[prefix.Length..].Split('.'), setting) : null;
        return changed
            ?? throw UnknownKey(setting, SettingKeys.AllKeys(root.GetType(), prefix).Select(leaf => leaf.Key));
    }

    /// <summary>Null if there is no such key.</summary>
    private static ISettings? With(ISettings record, string[] path, Setting setting)
    {
        PropertyInfo? property = SettingKeys
            .PropertiesOf(record.GetType())
            .FirstOrDefault(each => SettingKeys.KeyOf(each) == path[0]);
        if (property is null || NewValue(record, property, path[1..], setting) is not { } value)
        {
            return null;
        }

        // What a `with` expression does.
        const BindingFlags own = BindingFlags.Public | BindingFlags.Instance | BindingFlags.DeclaredOnly;
        object copy = record.GetType().GetMethod("<Clone>$", own)!.Invoke(record, null)!;
        property.SetValue(copy, value);
        return (ISettings)copy;
    }

    /// <summary>Null if <paramref name="restOfPath"/> leads nowhere below this property.</summary>
    private static object? NewValue(ISettings record, PropertyInfo property, string[] restOfPath, Setting setting)
    {
        object? present = property.GetValue(record);
        if (property.PropertyType.IsAssignableTo(typeof(ISettings)))
        {
            // Naming an optional section, or a key in it, brings it into being.
            var section = (ISettings)(present ?? Activator.CreateInstance(property.PropertyType)!);
            if (restOfPath.Length > 0)
            {
                return With(section, restOfPath, setting);
            }

            if (setting.Value is Setting[] table)
            {
                return ApplyTable(section, setting, table);
            }
        }

        if (present is JointPair pair && restOfPath.Length == 1 && JointOf(setting.Key) is var (_, isElbow))
        {
            var half = (double)SettingValue.As(typeof(double), setting.Value, setting);
            return isElbow ? pair with { Elbow = half } : pair with { Shoulder = half };
        }

        return restOfPath.Length == 0 ? SettingValue.As(property.PropertyType, setting.Value, setting) : null;
    }
}
