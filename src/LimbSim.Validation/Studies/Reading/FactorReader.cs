namespace LimbSim.Validation;

/// <summary>Reads the keys that a study varies.</summary>
internal static class FactorReader
{
    /// <summary>
    /// The hypercube's factors, then the grid's. Within each, a later setting of a key replaces an earlier.
    /// </summary>
    public static Factor[] Read(StudyTables tables, int samples, long seed)
    {
        Factor[] sampled = LastOfEach(tables.In(StudyTables.Hypercube).Select(range => Sampled(range, samples, seed)));
        Factor[] grid = LastOfEach(tables.In(StudyTables.Grid).Select(Grid));
        foreach (Factor factor in sampled)
        {
            if (grid.FirstOrDefault(other => other.Key == factor.Key) is { } twice)
            {
                throw InputException.At(
                    twice.Place,
                    $"{twice.Key} is in both [{StudyTables.Grid}] and [{StudyTables.Hypercube}]. Keep it in one."
                );
            }
        }

        return [.. sampled, .. grid];
    }

    private static Factor[] LastOfEach(IEnumerable<Factor> factors) =>
        [.. factors.GroupBy(factor => factor.Key).Select(same => same.Last())];

    private static Factor Grid(Setting setting)
    {
        _ = VariableTypeOf(setting);
        if (setting.Value is List<object> { Count: > 0 } levels && AreDistinct(levels))
        {
            return new(setting.Key, levels, setting.Place);
        }

        throw InputException.At(
            setting.Place,
            $"{setting.Key} needs a list of values to try, each once. Write it as in [0.01, 0.1, 0.2]."
        );
    }

    private static bool AreDistinct(List<object> levels) => levels.DistinctBy(TomlValue.Write).Count() == levels.Count;

    private static Factor Sampled(Setting setting, int samples, long seed)
    {
        Type type = VariableTypeOf(setting);
        RangeSettings range = SettingsBinder.Apply(new RangeSettings(), EndsOf(setting));
        bool isWhole = type == typeof(int) || type == typeof(long);
        bool isNumber = isWhole || type == typeof(double) || type == typeof(JointPair);
        bool isRange = double.IsFinite(range.Max - range.Min) && range.Min < range.Max;
        if (!isNumber || !isRange || (range.Log && range.Min <= 0))
        {
            throw InputException.At(
                setting.Place,
                $"{setting.Key} needs to be a number with a range. "
                    + $"Write [low, high], or {{ min = 0.1, max = 10, log = true }} with both above zero."
            );
        }

        object[] values = LatinHypercube.Values(setting.Key, range, isWhole, samples, seed);
        return new(setting.Key, values, setting.Place, IsSampled: true);
    }

    /// <summary>A range is a list of two, or a table.</summary>
    private static Setting[] EndsOf(Setting range)
    {
        if (range.Value is List<object> and [var min, var max])
        {
            return [new("min", min, range.Place), new("max", max, range.Place)];
        }

        return range.Value as Setting[] ?? [];
    }

    /// <summary>The type of a key's values. It refuses a key that is unknown, or may not be varied.</summary>
    private static Type VariableTypeOf(Setting setting)
    {
        if (setting.Key is "seed" or "analysis.methods")
        {
            string instead = setting.Key == "seed" ? "seed and replicates" : "methods";
            throw InputException.At(
                setting.Place,
                $"{setting.Key} cannot be varied, as every cell shares it. Use the study's own {instead}."
            );
        }

        if (SettingsBinder.JointOf(setting.Key) is var (pairKey, _) && TypeOfKey(pairKey) == typeof(JointPair))
        {
            return typeof(double);
        }

        Type type = TypeOfKey(setting.Key) ?? throw SettingsBinder.UnknownKey(setting, StudyTables.ScenarioKeys.Keys);
        return Nullable.GetUnderlyingType(type) ?? type;
    }

    private static Type? TypeOfKey(string key) => StudyTables.ScenarioKeys.GetValueOrDefault(key)?.PropertyType;
}
