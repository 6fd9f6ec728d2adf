using System.Text.Json.Nodes;

namespace LimbSim.Validation;

/// <summary>The record of what a sweep ran.</summary>
internal static class SweepSettings
{
    private const string FolderName = "settings";
    private const string Title = "A study's scenario, with every key resolved. Each cell then sets the varied keys.";

    /// <summary>Writes each scenario with every key.</summary>
    public static void Write(string folder, StudyDesign design)
    {
        Directory.CreateDirectory(Path.Combine(folder, FolderName));
        foreach ((StudyScenario scenario, string file) in design.Scenarios.Zip(FilesOf(design)))
        {
            Scenario seeded = scenario.Resolved with { Seed = design.FirstSeed };
            WholeFile.WriteText(Path.Combine(folder, file), ScenarioWriter.Write(seeded, Title));
        }
    }

    /// <summary>Each scenario's file, from the sweep's folder. If two share a name, all are numbered.</summary>
    public static string[] FilesOf(StudyDesign design)
    {
        string[] names = [.. design.Scenarios.Select(scenario => scenario.Source.Name)];
        if (names.Distinct(StringComparer.OrdinalIgnoreCase).Count() < names.Length)
        {
            names = [.. names.Select((name, index) => Invariant($"{name}-{index + 1}"))];
        }

        return [.. names.Select(name => $"{FolderName}/{name}.toml")];
    }

    /// <summary>The study's own keys, for a manifest.</summary>
    public static JsonNode AsJson(StudyDesign design)
    {
        JsonNode settings = SettingsJson.Of(design.Settings)!;
        if (design.VariesScenario)
        {
            settings[StudyScenario.Key] = Json.Array(design.Scenarios.Select(scenario => scenario.Label));
        }

        return settings;
    }
}
