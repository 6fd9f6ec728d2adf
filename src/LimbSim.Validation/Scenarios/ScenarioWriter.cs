using System.Text;
using System.Text.RegularExpressions;

namespace LimbSim.Validation;

/// <summary>
/// Writes a scenario with every key. The layout and comments are those of six-drives.toml, and of a task's own
/// scenario, so each key is explained in one place.
/// </summary>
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
            if (line is ['[', .. var name, ']'])
            {
                section = name + ".";
            }

            text.Append(Filled(line, section, values).TrimEnd()).Append('\n');
        }

        return text.ToString();
    }

    /// <summary>What the template says beside each key.</summary>
    public static Dictionary<string, string> Comments(Scenario scenario)
    {
        var comments = new Dictionary<string, string>();
        string section = "";
        foreach (string line in Template(scenario))
        {
            if (line is ['[', .. var name, ']'])
            {
                section = name + ".";
            }
            else if (KeyLine().Match(line) is { Success: true } match)
            {
                comments[section + match.Groups["key"].Value] = match.Groups["comment"].Value.TrimStart('#', ' ');
            }
        }

        return comments;
    }

    /// <summary>The lines of six-drives.toml, and then those of each optional section that the scenario has.</summary>
    public static IEnumerable<string> Template(Scenario scenario)
    {
        string[] common = EmbeddedToml.Text(ScenarioSource.DefaultName).TrimEnd().Split('\n');
        IEnumerable<string> dottedKeys = SettingKeys
            .Flatten(scenario)
            .Select(leaf => leaf.Key)
            .Where(key => key.Contains('.'));
        IEnumerable<string> headers = dottedKeys.Select(key => $"[{key[..key.LastIndexOf('.')]}]").Except(common);
        return common.Skip(1).Concat(headers.SelectMany(OptionalSection));
    }

    /// <summary>A key's line gets the scenario's value, or is commented out if it has none. Other lines stay.</summary>
    private static string Filled(string line, string section, Dictionary<string, object?> values)
    {
        Match match = KeyLine().Match(line);
        string key = match.Groups["key"].Value;
        if (!values.TryGetValue(section + key, out object? value))
        {
            return line;
        }

        if (value is null)
        {
            return line.StartsWith('#') ? line : "# " + line;
        }

        return $"{key} = {Spelt(value)}".PadRight(CommentColumn) + " " + match.Groups["comment"].Value;
    }

    /// <summary>It is copied from the built-in scenario that has most to say of it.</summary>
    private static IEnumerable<string> OptionalSection(string header) =>
        ScenarioSource
            .Catalogue.Entries.Select(entry => Section(entry.Item, header))
            .MaxBy(lines => lines.Length)!
            .Prepend("");

    private static string[] Section(string toml, string header)
    {
        IEnumerable<string> fromHeader = toml.Split('\n').SkipWhile(line => line != header);
        return [.. fromHeader.TakeWhile((line, i) => i == 0 || !line.StartsWith('[')).Where(line => line.Length > 0)];
    }

    private static string Spelt(object value) =>
        value is IEnumerable<ISettings> tables
            ? $"[\n{string.Concat(tables.Select(table => $"  {TomlValue.Write(table)},\n"))}]"
            : TomlValue.Write(value);

    [GeneratedRegex(@"^(# )?(?<key>\w+) = [^#]*(?<comment>#.*)?$")]
    private static partial Regex KeyLine();
}
