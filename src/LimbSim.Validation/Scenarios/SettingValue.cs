namespace LimbSim.Validation;

/// <summary>Turns a value as TOML gave it into the type that its key has.</summary>
internal static class SettingValue
{
    /// <exception cref="InputException">The value is of the wrong kind for <paramref name="setting"/>.</exception>
    public static object As(Type type, object value, Setting setting)
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        if (Converted(type, value, setting) is { } converted)
        {
            return converted;
        }

        string given = Wording.Quote(value as string ?? TomlValue.Write(value));
        throw InputException.At(setting.Place, $"{setting.Key} cannot be {given}. Give {Expected(type)}.");
    }

    private static object? Converted(Type type, object value, Setting setting)
    {
        if (value.GetType() == type)
        {
            return value;
        }

        if (type == typeof(JointPair))
        {
            return AsPair(value);
        }

        if (type.IsEnum)
        {
            return value is string name ? AsChoice(type, name) : null;
        }

        if (type.IsGenericType)
        {
            return AsList(type.GenericTypeArguments[0], value, setting);
        }

        if (type.IsAssignableTo(typeof(ISettings)) && value is Setting[] table)
        {
            return SettingsBinder.ApplyTable((ISettings)Activator.CreateInstance(type)!, setting, table);
        }

        if (type == typeof(string))
        {
            return value is long or bool ? TomlValue.Write(value) : null;
        }

        return type == typeof(double) ? AsNumber(value) : AsWhole(type, value);
    }

    private static double? AsNumber(object value) => value is long whole ? whole : value as double?;

    private static object? AsWhole(Type type, object value)
    {
        long? given = value is double number && double.IsInteger(number) ? (long)number : value as long?;
        if (given is { } whole && type == typeof(int))
        {
            return (int)Math.Clamp(whole, int.MinValue, int.MaxValue);
        }

        return type == typeof(long) ? given : null;
    }

    /// <summary>One number stands for both.</summary>
    private static JointPair? AsPair(object value)
    {
        (object first, object second) = value is List<object> { Count: 2 } both ? (both[0], both[1]) : (value, value);
        return AsNumber(first) is { } shoulder && AsNumber(second) is { } elbow ? new(shoulder, elbow) : null;
    }

    private static Enum? AsChoice(Type type, string name) =>
        Enum.GetValues(type)
            .Cast<Enum>()
            .FirstOrDefault(choice => SettingKeys.NameOf(choice).Equals(name, StringComparison.OrdinalIgnoreCase));

    private static Array? AsList(Type itemType, object value, Setting setting)
    {
        if (value is string names && itemType == typeof(string))
        {
            return names.Split(',', StringSplitOptions.TrimEntries);
        }

        if (value is not List<object> items)
        {
            return null;
        }

        var list = Array.CreateInstance(itemType, items.Count);
        foreach ((int index, object item) in items.Index())
        {
            // In a list of postures, a lone number is more likely a missing bracket than the same angle twice.
            bool lacksBrackets = itemType == typeof(JointPair) && item is not List<object>;
            list.SetValue(As(itemType, lacksBrackets ? TomlValue.Write(item) : item, setting), index);
        }

        return list;
    }

    private static string Expected(Type type) =>
        type switch
        {
            { IsEnum: true } => Wording.List(SettingKeys.NamesOf(type), "or"),
            { IsGenericType: true } => "a list in square brackets",
            _ when type == typeof(JointPair) => "two numbers, as [shoulder, elbow]",
            _ => Expected(Type.GetTypeCode(type)),
        };

    private static string Expected(TypeCode type) =>
        type switch
        {
            TypeCode.Double => "a number, with a decimal point and no quotes or unit",
            TypeCode.Int32 or TypeCode.Int64 => "a whole number",
            TypeCode.Boolean => "true or false",
            TypeCode.String => "a name in quotes, or a whole number",
            _ => "a table of keys",
        };
}
