using System.Text;
using System.Text.RegularExpressions;

namespace LimbSim.Validation;

/// <summary>Writes a scenario with every key. The layout and comments are those of six-drives.toml, and of a task's own scenario, so each key is explained in one place.</summary>
internal static partial class ScenarioWriter
{
    private const int CommentColumn = 39;

    public static string Write(Scenario scenario, string title)
    {
        Dictionary<string, object?> values = SettingKeys
            .Flatten(scenario)
            .ToDictionary(leaf => leaf.Key, leaf => leaf.Value);
        var text = new StringBuilder($"# {title}\n");
        string section = "";
        foreach (string line in Template(scenario))
        {
            section = line is ['[', .. var name, ']'] ? name + "." : section;
            Match match = KeyLine().Match(line);
            (string key, string comment) = (match.Groups["key"].Value, match.Groups["comment"].Value);
            bool isKey = values.TryGetValue(section + key, out object? value);
            string written =
                value is not null ? $"{key} = {Spelt(value)}".PadRight(CommentColumn) + " " + comment
                : isKey && line[0] != '#' ? "# " + line
                : line;
            text.Append(written.TrimEnd()).Append('\n');
        }

        return text.ToString();
    }

    /// <summary>An optional section is copied from the built-in scenario that has most to say of it.</summary>
    public static IEnumerable<string> Template(Scenario scenario)
    {
        string[] common = EmbeddedToml.Text(ScenarioSource.DefaultName).TrimEnd().Split('\n');
        IEnumerable<string> headers = SettingKeys
            .Flatten(scenario)
            .Where(leaf => leaf.Key.Contains('.'))
            .Select(leaf => $"[{leaf.Key[..leaf.Key.LastIndexOf('.')]}]")
            .Distinct()
            .Except(common);
        return common
            .Skip(1)
            .Concat(
                headers.SelectMany(header =>
                    ScenarioSource
                        .Catalogue.Entries.Select(entry =>
                            entry
                                .Item.Split('\n')
                                .SkipWhile(line => line != header)
                                .TakeWhile((line, i) => i == 0 || !line.StartsWith('['))
                                .Where(line => line.Length > 0)
                                .ToArray()
                        )
                        .MaxBy(lines => lines.Length)!
                        .Prepend("")
                )
            );
    }

    private static string Spelt(object value) =>
        value is IEnumerable<ISettings> tables
            ? $"[\n{string.Concat(tables.Select(table => $"  {TomlValue.Write(table)},\n"))}]"
            : TomlValue.Write(value);

    [GeneratedRegex(@"^(# )?(?<key>\w+) = [^#]*(?<comment>#.*)?$")]
    private static partial Regex KeyLine();
}
