using System.Reflection;

namespace LimbSim.Validation;

/// <summary>A study's settings, sorted into its own keys and its tables.</summary>
internal sealed class StudyTables
{
    public const string Set = "set";
    public const string Grid = "vary";
    public const string Hypercube = "hypercube";
    public const string External = "external";

    private static readonly string[] TablesOfScenarioKeys = [Set, Grid, Hypercube];
    private static readonly string[] Tables = [.. TablesOfScenarioKeys, External];
    private static readonly string[] OwnKeys = [.. SettingKeys.Flatten(new StudySettings()).Select(leaf => leaf.Key)];

    private readonly Setting[] all;

    /// <summary>An override is of the study's own key if it has one of that name, and else of the scenario's.</summary>
    public StudyTables(Setting[] written, Setting[] overrides)
    {
        all = [.. written, .. overrides.Select(InItsTable)];
        Own = [.. all.Where(setting => !Tables.Contains(TopKeyOf(setting)))];
        if (Own.FirstOrDefault(setting => !OwnKeys.Contains(setting.Key)) is { } stray)
        {
            throw SettingsBinder.UnknownKey(stray, [.. OwnKeys, .. TablesOfScenarioKeys.SelectMany(KeysIn)]);
        }

        CheckScenarioKeys(written);
        VariedScenario = ChooseVariedScenario(written, overrides);
    }

    /// <summary>Every key of a scenario, and the property that it sets.</summary>
    public static Dictionary<string, PropertyInfo> ScenarioKeys { get; } =
        SettingKeys.AllKeys(typeof(Scenario)).ToDictionary(leaf => leaf.Key, leaf => leaf.Property);

    /// <summary>The settings that are in no table.</summary>
    public Setting[] Own { get; }

    /// <summary>The list of scenarios in the grid; null if the study runs on the one that its own key names.</summary>
    public Setting? VariedScenario { get; }

    /// <summary>As written. Each should be a list of tables.</summary>
    public IEnumerable<Setting> Externals => all.Where(setting => TopKeyOf(setting) == External);

    /// <summary>A table's settings under their own keys, whether it was written with a header or inline.</summary>
    /// <remarks>The grid's scenarios are left out, being no key of a scenario.</remarks>
    public List<Setting> In(string table) => [.. In(table, all).Where(setting => !IsScenario(setting))];

    private static List<Setting> In(string table, Setting[] settings)
    {
        string prefix = table + ".";
        var members = new List<Setting>();
        foreach (Setting setting in settings)
        {
            if (setting.Key.StartsWith(prefix, StringComparison.Ordinal))
            {
                members.Add(setting with { Key = setting.Key[prefix.Length..] });
            }
            else if (setting.Key == table)
            {
                members.AddRange(MembersOfInline(setting));
            }
        }

        return members;
    }

    private static bool IsScenario(Setting setting) => setting.Key == StudyScenario.Key;

    /// <summary>An override of either kind replaces whatever scenario, or list of them, came before it.</summary>
    private static Setting? ChooseVariedScenario(Setting[] written, Setting[] overrides)
    {
        Setting? varied = In(Grid, written).LastOrDefault(IsScenario);
        foreach (Setting given in overrides)
        {
            if (IsScenario(given))
            {
                varied = null;
            }
            else if (In(Grid, [given]).LastOrDefault(IsScenario) is { } list)
            {
                varied = list;
            }
        }

        return varied;
    }

    private static Setting[] MembersOfInline(Setting table) =>
        table.Value as Setting[]
        ?? throw InputException.At(
            table.Place,
            $"{table.Key} must be a table. Write [{table.Key}] on a line of its own, with the keys below it."
        );

    private static Setting InItsTable(Setting given)
    {
        string top = TopKeyOf(given);
        return OwnKeys.Contains(top) || Tables.Contains(top) ? given : given with { Key = $"{Set}.{given.Key}" };
    }

    private static string TopKeyOf(Setting setting) => setting.Key.Split('.')[0];

    private static IEnumerable<string> KeysIn(string table) => ScenarioKeys.Keys.Select(key => $"{table}.{key}");

    private void CheckScenarioKeys(Setting[] written)
    {
        if (written.Any(IsScenario) && In(Grid, written).FirstOrDefault(IsScenario) is { } twice)
        {
            throw InputException.At(twice.Place, $"scenario is both in [{Grid}] and above the tables. Keep it in one.");
        }

        IEnumerable<Setting> lists = Own.Where(setting => setting.Value is List<object>);
        Setting[] wrongPlaces = [.. In(Set, all), .. In(Hypercube, all), .. lists];
        if (wrongPlaces.FirstOrDefault(IsScenario) is { } misplaced)
        {
            throw InputException.At(
                misplaced.Place,
                $"scenario cannot be given this way. Name one above the tables, "
                    + $"or list several as {Grid}.scenario = [\"six-drives\", \"lifelike\"]."
            );
        }
    }
}
