namespace LimbSim.Validation;

/// <summary>Reads a study, and refuses it before any run starts if any of its cells could not be run.</summary>
internal static class StudyReader
{
    public static Catalogue<string> Catalogue { get; } =
        EmbeddedToml.CatalogueOf("study", "noise", "limb-configuration", "recording-faults", "rank-rules");

    public static StudyDesign BuiltIn(string name, Setting[] overrides)
    {
        Setting[] written = TomlReader.Read(Catalogue.Find(name, "study"), name);
        return Read(name.ToLowerInvariant(), null, new(written, overrides));
    }

    public static StudyDesign FromFile(string path, Setting[] overrides) =>
        Read(Path.GetFileNameWithoutExtension(path), path, new(TomlReader.ReadFile(path), overrides));

    /// <summary>A built-in name wins over a file of the same name.</summary>
    public static StudyDesign Find(string nameOrPath, Setting[] overrides)
    {
        if (Catalogue.Has(nameOrPath))
        {
            return BuiltIn(nameOrPath, overrides);
        }

        if (Path.Exists(nameOrPath))
        {
            return FromFile(nameOrPath, overrides);
        }

        throw InputException.At(
            nameOrPath,
            $"there is no such file or built-in study. Name a TOML file, or {Wording.List(Catalogue.Names, "or")}."
        );
    }

    private static StudyDesign Read(string name, string? path, StudyTables tables)
    {
        StudySettings settings = SettingsBinder.Apply(new StudySettings(), tables.Own);
        return Setting.Placing(tables.Own, () => Read(name, path, tables, settings));
    }

    private static StudyDesign Read(string name, string? path, StudyTables tables, StudySettings settings)
    {
        SettingKeys.CheckRanges(settings);
        ScenarioSource source = FindScenario(settings.Scenario, path).With(tables.In(StudyTables.Set));
        Scenario scenario = SettingsBinder.Apply(new Scenario(), source.Settings);
        Factor[] factors = FactorReader.Read(tables, settings.Samples, settings.Seed ?? scenario.Seed);
        CheckSize(path ?? name, factors, settings);

        ExternalSettings[] externals = MethodReader.Externals(tables);
        IEnumerable<string> named = settings.Methods ?? MethodReader.Usual(source, scenario, externals);
        string[] methods = MethodReader.Checked(named, externals);
        var design = new StudyDesign(name, settings, source, factors, methods)
        {
            Externals = [.. externals.Where(external => methods.Contains(external.Name))],
            FilePath = path,
        };

        Workers.For(design.CellCount, cell => CheckCell(design, cell));

        // An unknown metric is refused now, and not after the runs.
        _ = design.ChooseMetric();
        return design;
    }

    /// <summary>A scenario's file is named from the study's own folder.</summary>
    private static ScenarioSource FindScenario(string nameOrPath, string? studyPath)
    {
        string beside = Path.Combine(Path.GetDirectoryName(studyPath) ?? "", nameOrPath);
        return ScenarioSource.Find(ScenarioSource.Catalogue.Has(nameOrPath) ? nameOrPath : beside);
    }

    private static void CheckSize(string place, Factor[] factors, StudySettings settings)
    {
        double runs = settings.Replicates * StudyDesign.CountCells(factors, settings);
        if (runs > StudyDesign.MostRuns || factors.Length > StudyDesign.MostFactors)
        {
            throw InputException.At(
                place,
                $"the study has {runs:N0} runs and {factors.Length} factors, "
                    + $"and the limits are {StudyDesign.MostRuns:N0} and {StudyDesign.MostFactors}. "
                    + $"Use fewer levels or replicates, or a [{StudyTables.Hypercube}]."
            );
        }
    }

    private static void CheckCell(StudyDesign design, int cell)
    {
        Setting[] varied = design.SettingsOf(cell);
        Setting[] all = [.. design.Base.Settings, .. varied];
        Setting.Placing(all, () => SettingsBinder.Apply(design.BaseScenario, varied).Checked());
    }
}
