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
    }

    /// <summary>Every key of a scenario, and the property that it sets.</summary>
    public static Dictionary<string, PropertyInfo> ScenarioKeys { get; } =
        SettingKeys.AllKeys(typeof(Scenario)).ToDictionary(leaf => leaf.Key, leaf => leaf.Property);

    /// <summary>The settings that are in no table.</summary>
    public Setting[] Own { get; }

    /// <summary>As written. Each should be a list of tables.</summary>
    public IEnumerable<Setting> Externals => all.Where(setting => TopKeyOf(setting) == External);

    /// <summary>A table's settings under their own keys, whether it was written with a header or inline.</summary>
    public List<Setting> In(string table)
    {
        string prefix = table + ".";
        var members = new List<Setting>();
        foreach (Setting setting in all)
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
}
