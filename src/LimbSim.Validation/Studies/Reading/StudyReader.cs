namespace LimbSim.Validation;

/// <summary>Reads a study, and refuses it before any run starts if any of its cells could not be run.</summary>
internal static class StudyReader
{
    public static Catalogue<string> Catalogue { get; } =
        EmbeddedToml.CatalogueOf(
            "study",
            "noise",
            "limb-configuration",
            "recording-faults",
            "rank-rules",
            "muscle-choice",
            "model-choice"
        );

    public static StudyDesign BuiltIn(string name, Setting[] overrides, CancellationToken cancellation = default)
    {
        Setting[] written = TomlReader.Read(Catalogue.Find(name, "study"), name);
        return Read(name.ToLowerInvariant(), null, new(written, overrides), cancellation);
    }

    public static StudyDesign FromFile(string path, Setting[] overrides, CancellationToken cancellation = default) =>
        Read(Path.GetFileNameWithoutExtension(path), path, new(TomlReader.ReadFile(path), overrides), cancellation);

    /// <summary>A built-in name wins over a file of the same name.</summary>
    public static StudyDesign Find(string nameOrPath, Setting[] overrides, CancellationToken cancellation = default)
    {
        if (Catalogue.Has(nameOrPath))
        {
            return BuiltIn(nameOrPath, overrides, cancellation);
        }

        if (Path.Exists(nameOrPath))
        {
            return FromFile(nameOrPath, overrides, cancellation);
        }

        throw InputException.At(
            nameOrPath,
            $"there is no such file or built-in study. Name a TOML file, or {Wording.List(Catalogue.Names, "or")}."
        );
    }

    private static StudyDesign Read(string name, string? path, StudyTables tables, CancellationToken cancellation)
    {
        StudySettings settings = SettingsBinder.Apply(new StudySettings(), tables.Own);
        return Setting.Placing(tables.Own, () => Read(name, path, tables, settings, cancellation));
    }

    private static StudyDesign Read(
        string name,
        string? path,
        StudyTables tables,
        StudySettings settings,
        CancellationToken cancellation
    )
    {
        SettingKeys.CheckRanges(settings);
        StudyScenario[] scenarios = ScenarioReader.Read(tables, settings, path);
        Factor[] factors = FactorReader.Read(tables, settings.Samples, settings.Seed ?? scenarios[0].Resolved.Seed);
        CheckSize(path ?? name, scenarios.Length, factors, settings);

        ExternalSettings[] externals = MethodReader.Externals(tables);
        IEnumerable<string> named = settings.Methods ?? MethodReader.Usual(scenarios, externals);
        string[] methods = MethodReader.Checked(named, externals);
        var design = new StudyDesign(name, settings, scenarios, factors, methods)
        {
            Externals = [.. externals.Where(external => methods.Contains(external.Name))],
            FilePath = path,
            VariesScenario = tables.VariedScenario is not null,
        };

        Workers.For(design.CellCount, cell => CheckCell(design, cell, cancellation));

        // An unknown metric is refused now, and not after the runs.
        _ = design.ChooseCriteria();
        return design;
    }

    private static void CheckSize(string place, int scenarioCount, Factor[] factors, StudySettings settings)
    {
        double runs = StudyDesign.CountCells(factors, settings) * scenarioCount * settings.Replicates;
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

    private static void CheckCell(StudyDesign design, int cell, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        StudyScenario scenario = design.ScenarioOf(cell);
        Setting[] varied = design.SettingsOf(cell);
        Setting[] all = [.. scenario.Source.Settings, .. varied];
        try
        {
            Setting.Placing(all, () => SettingsBinder.Apply(scenario.Resolved, varied).Checked());
        }
        catch (InputException refusal) when (design.Scenarios.Length > 1)
        {
            // A setting may suit one scenario and not another.
            throw new InputException($"{refusal.Message} This was met on the scenario {scenario.Label}.", refusal);
        }
    }
}
