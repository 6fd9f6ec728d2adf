namespace LimbSim.Validation;

/// <summary>A scenario as it was written: the keys that were set, and where each was set.</summary>
internal sealed record ScenarioSource(string Name, string? Path, IReadOnlyList<Setting> Settings)
{
    public const string DefaultName = "six-drives";

    public static Catalogue<string> Catalogue { get; } =
        EmbeddedToml.CatalogueOf(
            "scenario",
            DefaultName,
            "lifelike",
            "competing-controllers",
            "reaching",
            "stroke",
            "no-synergies",
            "reflex-only",
            "figure-eight",
            "gait",
            "lifelike-gait",
            "fingerspelling",
            "synchronous-trials",
            "time-varying",
            "space-by-time",
            "own-variance",
            "mixed-matrix",
            "brainstem",
            "spinal",
            "replay"
        );

    /// <summary>Whether it is in the catalogue, or is a track of the benchmark.</summary>
    public static bool IsBuiltIn(string name) => Catalogue.Has(name) || TrackSuite.OfScenario(name) is not null;

    public static ScenarioSource BuiltIn(string name) =>
        new(
            name.ToLowerInvariant(),
            null,
            TrackSuite.OfScenario(name)?.Settings ?? TomlReader.Read(Catalogue.Find(name, "scenario"), name)
        );

    public static ScenarioSource FromFile(string path) =>
        new(System.IO.Path.GetFileNameWithoutExtension(path), path, TomlReader.ReadFile(path));

    /// <summary>A built-in name wins over a file of the same name, which can be reached as ./name.</summary>
    public static ScenarioSource Find(string nameOrPath)
    {
        if (IsBuiltIn(nameOrPath))
        {
            return BuiltIn(nameOrPath);
        }

        return System.IO.Path.Exists(nameOrPath)
            ? FromFile(nameOrPath)
            : throw InputException.At(
                nameOrPath,
                $"there is no such file or built-in scenario. "
                    + $"Name a TOML file, or {Wording.List(Catalogue.Names, "or")}."
            );
    }

    public ScenarioSource With(IEnumerable<Setting> overrides) => this with { Settings = [.. Settings, .. overrides] };

    public Scenario Checked() =>
        Setting.Placing(Settings, () => SettingsBinder.Apply(new Scenario(), Settings).Checked());
}
