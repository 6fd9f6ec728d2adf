namespace LimbSim.Validation;

/// <summary>Reads which methods a study tries, and the programs among them.</summary>
internal static class MethodReader
{
    public static ExternalSettings[] Externals(StudyTables tables)
    {
        var externals = new List<ExternalSettings>();
        foreach (Setting list in tables.Externals)
        {
            foreach (Setting[] table in TablesIn(list))
            {
                string place = table.FirstOrDefault()?.Place ?? list.Place;
                externals.Add(External(table, place, externals));
            }
        }

        return [.. externals];
    }

    /// <summary>For a study that names no methods: those of all its scenarios, and every external one.</summary>
    public static IEnumerable<string> Usual(StudyScenario[] scenarios, ExternalSettings[] externals) =>
        [.. scenarios.SelectMany(MethodsOf).Distinct(), .. externals.Select(external => external.Name)];

    /// <summary>The names as their methods spell them. Each must be known, and come once.</summary>
    public static string[] Checked(IEnumerable<string> named, ExternalSettings[] externals)
    {
        string[] known = [.. externals.Select(external => external.Name), .. ExtractionMethods.Catalogue.Names];
        string[] methods = [.. named.Select(name => Find(name, known))];
        if (methods.Length == 0 || methods.Distinct().Count() < methods.Length)
        {
            throw InputException.ForKey("methods", $"is empty or repeats a method. Name each once.");
        }

        return methods;
    }

    private static IEnumerable<string> MethodsOf(StudyScenario scenario)
    {
        AnalysisPlan plan = Setting.Placing(scenario.Source.Settings, scenario.Resolved.Plan);
        return plan.Methods.Select(method => method.Name);
    }

    private static string Find(string name, string[] known)
    {
        int index = NameMatch.IndexOf(name, known);
        if (index < 0)
        {
            throw InputException.ForKey(
                "methods",
                $"names {Wording.Quote(name)}, which is not a known method. "
                    + $"Use {Wording.List(known, "or")}, or add it as [[{StudyTables.External}]]."
            );
        }

        return known[index];
    }

    private static IEnumerable<Setting[]> TablesIn(Setting list)
    {
        foreach (object item in list.Value as List<object> ?? [list])
        {
            yield return item as Setting[]
                ?? throw InputException.At(
                    list.Place,
                    $"each external method is a table. Start it with [[{StudyTables.External}]], in double brackets."
                );
        }
    }

    private static ExternalSettings External(Setting[] table, string place, List<ExternalSettings> earlier)
    {
        ExternalSettings external = SettingsBinder.Apply(new ExternalSettings(), table);
        Setting.Placing(table, () => SettingKeys.Checked(external));
        string name = external.Name;
        bool isTaken = ExtractionMethods.Catalogue.Has(name) || earlier.Exists(other => other.Name == name);
        if (string.IsNullOrWhiteSpace(name) || isTaken)
        {
            throw InputException.At(place, $"this external method's name is missing or taken. Give it one of its own.");
        }

        if (!table.Any(setting => setting is { Key: "command", Value: List<object> and [not "", ..] }))
        {
            throw InputException.At(
                place,
                $"{name} needs its command as a list, since no shell reads it. "
                    + $"Write command = [\"python3\", \"mine.py\", \"{{input}}\", \"{{rank}}\", \"{{output}}\"]."
            );
        }

        return external;
    }
}
