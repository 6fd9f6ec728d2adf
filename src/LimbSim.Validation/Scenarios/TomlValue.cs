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
            string text => Quoted(text),
            Enum choice => Quoted(SettingKeys.NameOf(choice)),
            _ => Compound(value) ?? Invariant($"{value}"),
        };

    private static string? Compound(object? value) =>
        value switch
        {
            INumberTuple tuple => List(tuple.Numbers),
            ISettings record => Table(record),
            Setting[] table => Table(table),
            IEnumerable items => List(items),
            _ => null,
        };

    private static string List(IEnumerable items) => $"[{string.Join(", ", items.Cast<object>().Select(Write))}]";

    private static string Table(ISettings record) =>
        Table(
            SettingKeys
                .Flatten(record)
                .Where(leaf => leaf.Value is not null)
                .Select(leaf => new Setting(leaf.Key, leaf.Value!, ""))
        );

    private static string Table(IEnumerable<Setting> members) =>
        $"{{ {string.Join(", ", members.Select(member => $"{member.Key} = {Write(member.Value)}"))} }}";

    private static string Quoted(string text) => $"\"{string.Concat(text.Select(Escaped))}\"";

    private static string Escaped(char letter)
    {
        if (letter is '"' or '\\')
        {
            return "\\" + letter;
        }

        bool isUnprintable = char.IsControl(letter) || letter is '\u2028' or '\u2029';
        return isUnprintable ? Invariant($"\\u{(int)letter:X4}") : letter.ToString();
    }
}
