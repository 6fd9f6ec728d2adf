namespace LimbSim.Validation;

/// <summary>A key that someone set.</summary>
/// <param name="Key">Its dotted name.</param>
/// <param name="Value">A long, double, bool or string, a list of values, or a table as a list of settings.</param>
/// <param name="Place">The file and line, or the option, that set it.</param>
internal sealed record Setting(string Key, object Value, string Place)
{
    /// <summary>Runs some work, and if it refuses one of these settings, says where that was set.</summary>
    public static T Placing<T>(IReadOnlyList<Setting> settings, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (InputException refusal) when (Culprit(settings, refusal) is { } culprit)
        {
            throw new InputException($"{culprit.Place}: {refusal.Message}", refusal);
        }
    }

    private static Setting? Culprit(IReadOnlyList<Setting> settings, InputException refusal)
    {
        foreach (string key in refusal.Keys)
        {
            if (settings.LastOrDefault(setting => setting.Sets(key)) is { } culprit)
            {
                return culprit;
            }
        }

        return null;
    }

    /// <summary>Whether this sets the key itself, a table that holds it, or one half of it.</summary>
    private bool Sets(string key) =>
        (key + ".").StartsWith(Key + ".", StringComparison.Ordinal) || SettingsBinder.JointOf(Key)?.PairKey == key;
}
