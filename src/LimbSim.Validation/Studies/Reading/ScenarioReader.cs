namespace LimbSim.Validation;

/// <summary>Reads the scenario that a study runs on, or the several that it sets side by side.</summary>
internal static class ScenarioReader
{
    // Each has a panel in every figure.
    private const int MostScenarios = 12;

    /// <summary>The study's <c>[set]</c> is applied to each. Files are named from the study's own folder.</summary>
    public static StudyScenario[] Read(StudyTables tables, StudySettings settings, string? studyPath)
    {
        List<Setting> changes = tables.In(StudyTables.Set);
        if (tables.VariedScenario is not { } varied)
        {
            return [Changed(settings.Scenario, Find(settings.Scenario, studyPath), changes)];
        }

        string[] names = NamesIn(varied);
        ScenarioSource[] sources = [.. names.Select(name => FindListed(name, studyPath, varied.Place))];
        if (sources.DistinctBy(IdentityOf).Count() < sources.Length)
        {
            throw InputException.At(varied.Place, $"scenario names the same one twice. Name each once.");
        }

        return [.. names.Zip(sources, (name, source) => Changed(name, source, changes))];
    }

    private static StudyScenario Changed(string name, ScenarioSource source, List<Setting> changes) =>
        new(source.Path is null ? source.Name : name, source.With(changes));

    private static string[] NamesIn(Setting varied)
    {
        if (varied.Value is not List<object> { Count: > 0 } items || !items.All(item => item is string and not ""))
        {
            throw InputException.At(
                varied.Place,
                $"scenario needs a list of built-in names or files to try. "
                    + $"Write it as in [\"six-drives\", \"lifelike\"]."
            );
        }

        if (items.Count > MostScenarios)
        {
            throw InputException.At(
                varied.Place,
                $"scenario lists {items.Count}, and a report can set {MostScenarios} side by side. "
                    + $"Split the study, or vary the keys in which they differ."
            );
        }

        return [.. items.Cast<string>()];
    }

    private static ScenarioSource Find(string nameOrPath, string? studyPath)
    {
        string beside = Path.Combine(Path.GetDirectoryName(studyPath) ?? "", nameOrPath);
        return ScenarioSource.Find(ScenarioSource.IsBuiltIn(nameOrPath) ? nameOrPath : beside);
    }

    private static ScenarioSource FindListed(string nameOrPath, string? studyPath, string place)
    {
        try
        {
            return Find(nameOrPath, studyPath);
        }
        catch (InputException refusal)
        {
            throw new InputException($"{place}: {refusal.Message}", refusal);
        }
    }

    private static string IdentityOf(ScenarioSource source) =>
        source.Path is null ? source.Name : Path.GetFullPath(source.Path);
}
