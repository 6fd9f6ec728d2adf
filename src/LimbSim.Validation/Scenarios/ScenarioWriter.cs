using System.Text;
using System.Text.RegularExpressions;

namespace LimbSim.Validation;

/// <summary>Writes a scenario with every key. The layout and comments are those of six-drives.toml, so each key is explained in one place.</summary>
internal static partial class ScenarioWriter
{
    private const int CommentColumn = 39;

    public static string Write(Scenario scenario, string title)
    {
        Dictionary<string, object?> values = SettingKeys.Flatten(scenario).ToDictionary(leaf => leaf.Key, leaf => leaf.Value);
        var text = new StringBuilder($"# {title}\n");
        string section = "";
        foreach (string line in EmbeddedToml.Text(ScenarioSource.DefaultName).TrimEnd().Split('\n').Skip(1))
        {
            section = line is ['[', .. var name, ']'] ? name + "." : section;
            Match match = KeyLine().Match(line);
            (string key, string comment) = (match.Groups["key"].Value, match.Groups["comment"].Value);
            bool isKey = values.TryGetValue(section + key, out object? value);
            string written = value is not null ? $"{key} = {TomlValue.Write(value)}".PadRight(CommentColumn) + " " + comment : isKey && line[0] != '#' ? "# " + line : line;
            text.Append(written.TrimEnd()).Append('\n');
        }

        return text.ToString();
    }

    [GeneratedRegex(@"^(# )?(?<key>\w+) = [^#]*(?<comment>#.*)?$")]
    private static partial Regex KeyLine();
}
