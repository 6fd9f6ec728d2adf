using System.Reflection;

namespace LimbSim.Validation;

/// <summary>Reads a study, and refuses it before any run starts if any of its cells could not be run.</summary>
internal static class StudyReader
{
    private const string SetTable = "set",
        GridTable = "vary",
        HypercubeTable = "hypercube",
        ExternalKey = "external";

    private static readonly Dictionary<string, PropertyInfo> ScenarioKeys = SettingKeys
        .AllKeys(typeof(Scenario))
        .ToDictionary(leaf => leaf.Key, leaf => leaf.Property);

    public static Catalogue<string> Catalogue { get; } =
        EmbeddedToml.CatalogueOf("study", "noise", "limb-configuration", "recording-faults", "rank-rules");

    public static Study BuiltIn(string name, Setting[] overrides) =>
        Read(name.ToLowerInvariant(), null, TomlReader.Read(Catalogue.Find(name, "study"), name), overrides);

    public static Study FromFile(string path, Setting[] overrides) =>
        Read(Path.GetFileNameWithoutExtension(path), path, TomlReader.ReadFile(path), overrides);

    /// <summary>An override is of the study's own key if it has one of that name, and else of the scenario's.</summary>
    public static Study Find(string nameOrPath, Setting[] overrides) =>
        Catalogue.Has(nameOrPath) ? BuiltIn(nameOrPath, overrides)
        : Path.Exists(nameOrPath) ? FromFile(nameOrPath, overrides)
        : throw InputException.At(
            nameOrPath,
            $"there is no such file or built-in study. Name a TOML file, or {Wording.List(Catalogue.Names, "or")}."
        );

    private static Study Read(string name, string? path, Setting[] written, Setting[] overrides)
    {
        string[] ownKeys = [.. SettingKeys.Flatten(new StudySettings()).Select(leaf => leaf.Key)],
            tables = [SetTable, GridTable, HypercubeTable, ExternalKey];
        Setting[] all =
        [
            .. written,
            .. overrides.Select(setting =>
                ownKeys.Concat(tables).Contains(setting.Key.Split('.')[0])
                    ? setting
                    : setting with
                    {
                        Key = $"{SetTable}.{setting.Key}",
                    }
            ),
        ];
        Setting[] own = [.. all.Where(setting => !tables.Contains(setting.Key.Split('.')[0]))];
        if (own.FirstOrDefault(setting => !ownKeys.Contains(setting.Key)) is { } stray)
        {
            throw SettingsBinder.UnknownKey(
                stray,
                [.. ownKeys, .. tables[..^1].SelectMany(table => ScenarioKeys.Keys.Select(key => $"{table}.{key}"))]
            );
        }

        StudySettings settings = SettingsBinder.Apply(new StudySettings(), own);
        return Setting.Placing(own, () =>
        {
            SettingKeys.CheckRanges(settings);
            string beside = Path.Combine(Path.GetDirectoryName(path) ?? "", settings.Scenario);
            ScenarioSource scenario = ScenarioSource
                .Find(ScenarioSource.Catalogue.Has(settings.Scenario) ? settings.Scenario : beside)
                .With(Within(all, SetTable));
            Scenario bound = SettingsBinder.Apply(new Scenario(), scenario.Settings);
            Factor[] factors =
            [
                .. Within(all, HypercubeTable)
                    .Select(range => Sampled(range, settings.Samples, settings.Seed ?? bound.Seed)),
                .. Within(all, GridTable).Select(Grid),
            ];
            factors = [.. factors.GroupBy(factor => (factor.Key, factor.IsSampled)).Select(same => same.Last())];
            CheckSize(path ?? name, factors, settings);
            ExternalSettings[] externals = Externals(all);
            string[] methods = Methods(settings, bound, externals, scenario.Settings);
            Study study = new(name, settings, scenario, factors, methods)
            {
                Externals = [.. externals.Where(external => methods.Contains(external.Name))],
                Path = path,
            };
            Workers.For(study.CellCount, cell =>
                Setting.Placing([.. scenario.Settings, .. study.SettingsOf(cell)], () =>
                    SettingsBinder.Apply(bound, study.SettingsOf(cell)).Checked()
                )
            );
            Metric.Check(settings.Metric);
            return study;
        });
    }

    /// <summary>A table's settings under their own keys, whether it was written with a header or inline.</summary>
    private static Setting[] Within(Setting[] all, string table) =>
        [
            .. all.SelectMany(setting =>
                setting switch
                {
                    _ when setting.Key.StartsWith(table + ".", StringComparison.Ordinal) =>
                    [
                        setting with
                        {
                            Key = setting.Key[(table.Length + 1)..],
                        },
                    ],
                    _ when setting.Key != table => [],
                    { Value: Setting[] inline } => inline,
                    _ => throw InputException.At(
                        setting.Place,
                        $"{table} must be a table. Write [{table}] on a line of its own, with the keys below it."
                    ),
                }
            ),
        ];

    private static Type TypeOf(Setting setting)
    {
        if (setting.Key is "seed" or "analysis.methods")
        {
            throw InputException.At(
                setting.Place,
                $"{setting.Key} cannot be varied, as every cell shares it. Use the study's own {(setting.Key == "seed" ? "seed and replicates" : "methods")}."
            );
        }

        Type? type =
            SettingsBinder.JointOf(setting.Key) is var (pairKey, _)
            && ScenarioKeys.GetValueOrDefault(pairKey)?.PropertyType == typeof(JointPair)
                ? typeof(double)
                : ScenarioKeys.GetValueOrDefault(setting.Key)?.PropertyType;
        return type is null
            ? throw SettingsBinder.UnknownKey(setting, ScenarioKeys.Keys)
            : Nullable.GetUnderlyingType(type) ?? type;
    }

    private static Factor Grid(Setting setting)
    {
        _ = TypeOf(setting);
        return
            setting.Value is List<object> { Count: > 0 } levels
            && levels.DistinctBy(TomlValue.Write).Count() == levels.Count
            ? new(setting.Key, levels, setting.Place)
            : throw InputException.At(
                setting.Place,
                $"{setting.Key} needs a list of values to try, each once. Write it as in [0.01, 0.1, 0.2]."
            );
    }

    private static Factor Sampled(Setting setting, int samples, long seed)
    {
        Type type = TypeOf(setting);
        Setting[] ends = setting.Value is List<object> and [var min, var max]
            ? [new("min", min, setting.Place), new("max", max, setting.Place)]
            : setting.Value as Setting[] ?? [];
        RangeSettings range = SettingsBinder.Apply(new RangeSettings(), ends);
        bool isWhole = type == typeof(int) || type == typeof(long);
        return
            (isWhole || type == typeof(double) || type == typeof(JointPair))
            && double.IsFinite(range.Max - range.Min)
            && range.Min < range.Max
            && (!range.Log || range.Min > 0)
            ? new(
                setting.Key,
                LatinHypercube.Values(setting.Key, range, isWhole, samples, seed),
                setting.Place,
                IsSampled: true
            )
            : throw InputException.At(
                setting.Place,
                $"{setting.Key} needs to be a number with a range. Write [low, high], or {{ min = 0.1, max = 10, log = true }} with both above zero."
            );
    }

    private static void CheckSize(string place, Factor[] factors, StudySettings settings)
    {
        if (factors.CountBy(factor => factor.Key).FirstOrDefault(count => count.Value > 1).Key is { } twice)
        {
            throw InputException.At(
                factors.Last(factor => factor.Key == twice).Place,
                $"{twice} is in both [{GridTable}] and [{HypercubeTable}]. Keep it in one."
            );
        }

        double runs = factors
            .Where(factor => !factor.IsSampled)
            .Aggregate(
                1.0 * settings.Replicates * (factors.Any(factor => factor.IsSampled) ? settings.Samples : 1),
                (count, factor) => count * factor.Values.Count
            );
        if (runs > Study.MostRuns || factors.Length > Study.MostFactors)
        {
            throw InputException.At(
                place,
                $"the study has {runs:N0} runs and {factors.Length} factors, and the limits are {Study.MostRuns:N0} and {Study.MostFactors}. Use fewer levels or replicates, or a [{HypercubeTable}]."
            );
        }
    }

    private static ExternalSettings[] Externals(Setting[] all)
    {
        var externals = new List<ExternalSettings>();
        foreach (Setting list in all.Where(setting => setting.Key.Split('.')[0] == ExternalKey))
        {
            foreach (object item in list.Value as List<object> ?? [list])
            {
                Setting[] table =
                    item as Setting[]
                    ?? throw InputException.At(
                        list.Place,
                        $"each external method is a table. Start it with [[{ExternalKey}]], in double brackets."
                    );
                ExternalSettings external = SettingsBinder.Apply(new ExternalSettings(), table);
                Setting.Placing(table, () => SettingKeys.Checked(external));
                string place = table.FirstOrDefault()?.Place ?? list.Place;
                if (
                    string.IsNullOrWhiteSpace(external.Name)
                    || ExtractionMethods.Catalogue.Has(external.Name)
                    || externals.Exists(other => other.Name == external.Name)
                )
                {
                    throw InputException.At(
                        place,
                        $"this external method's name is missing or taken. Give it one of its own."
                    );
                }

                externals.Add(
                    table.Any(setting => setting is { Key: "command", Value: List<object> and [not "", ..] })
                        ? external
                        : throw InputException.At(
                            place,
                            $"{external.Name} needs its command as a list, since no shell reads it. Write command = [\"python3\", \"mine.py\", \"{{input}}\", \"{{rank}}\", \"{{output}}\"]."
                        )
                );
            }
        }

        return [.. externals];
    }

    private static string[] Methods(
        StudySettings settings,
        Scenario scenario,
        ExternalSettings[] externals,
        IReadOnlyList<Setting> places
    )
    {
        string[] known = [.. externals.Select(external => external.Name), .. ExtractionMethods.Catalogue.Names];
        IEnumerable<string> named = settings.Methods
            ??
            [
                .. Setting.Placing(places, scenario.Plan).Methods.Select(method => method.Name),
                .. known[..externals.Length],
            ];
        string[] methods =
        [
            .. named.Select(name =>
                NameMatch.IndexOf(name, known) is >= 0 and var index
                    ? known[index]
                    : throw InputException.ForKey(
                        "methods",
                        $"names {Wording.Quote(name)}, which is not a known method. Use {Wording.List(known, "or")}, or add it as [[{ExternalKey}]]."
                    )
            ),
        ];
        return methods.Length > 0 && methods.Distinct().Count() == methods.Length
            ? methods
            : throw InputException.ForKey("methods", $"is empty or repeats a method. Name each once.");
    }
}
