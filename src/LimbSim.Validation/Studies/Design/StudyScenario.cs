namespace LimbSim.Validation;

/// <summary>A scenario that a study runs on, which each of its cells then changes.</summary>
/// <param name="Label">The built-in name, or the file as the study names it. No two in a study are the same.</param>
/// <param name="Source">Its own keys, and then the study's <c>[set]</c>.</param>
internal sealed record StudyScenario(string Label, ScenarioSource Source)
{
    /// <summary>Its key in a study file, and its column in the tables.</summary>
    public const string Key = "scenario";

    public Scenario Resolved { get; } = SettingsBinder.Apply(new Scenario(), Source.Settings);

    public bool IsBuiltIn => Source.Path is null;

    /// <summary>The settings that differ from the built-in scenario's, or for a file from the defaults.</summary>
    public IEnumerable<(string Key, object Value)> Changes()
    {
        Scenario original = IsBuiltIn ? Scenario.BuiltIn(Source.Name) : new();
        Dictionary<string, string> originals = SettingKeys
            .Flatten(original)
            .ToDictionary(leaf => leaf.Key, leaf => TomlValue.Write(leaf.Value));
        foreach ((string key, _, object? value) in SettingKeys.Flatten(Resolved))
        {
            if (value is not null && TomlValue.Write(value) != originals.GetValueOrDefault(key))
            {
                yield return (key, value);
            }
        }
    }
}
