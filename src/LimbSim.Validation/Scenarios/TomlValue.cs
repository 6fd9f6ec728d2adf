using System.Collections;

namespace LimbSim.Validation;

/// <summary>Spells a setting's value as TOML. Numbers keep every digit.</summary>
internal static class TomlValue
{
    public static string Write(object? value) =>
        value switch
        {
            bool flag => flag ? "true" : "false",
            double number => SettingKeys.Spell(number),
            string text => $"\"{string.Concat(text.Select(Escaped))}\"",
            Enum choice => Write(SettingKeys.NameOf(choice)),
            INumberTuple tuple => Write(tuple.Numbers),
            ISettings record => Table(SettingKeys.Flatten(record).Select(leaf => (leaf.Key, leaf.Value))),
            Setting[] table => Table(table.Select(setting => (setting.Key, (object?)setting.Value))),
            IEnumerable items => $"[{string.Join(", ", items.Cast<object>().Select(Write))}]",
            _ => Invariant($"{value}"),
        };

    private static string Table(IEnumerable<(string Key, object? Value)> members) =>
        $"{{ {string.Join(", ", members.Where(member => member.Value is not null).Select(member => $"{member.Key} = {Write(member.Value)}"))} }}";

    private static string Escaped(char letter) =>
        letter is '"' or '\\' ? "\\" + letter
        : char.IsControl(letter) || letter is '\u2028' or '\u2029' ? Invariant($"\\u{(int)letter:X4}")
        : letter.ToString();
}
