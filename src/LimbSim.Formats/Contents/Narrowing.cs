namespace LimbSim.Formats;

/// <summary>Chooses among a file's contents by hints, any of which may not apply.</summary>
internal static class Narrowing
{
    /// <summary>The choices that pass a test, or all of them if none does.</summary>
    public static T[] Narrowed<T>(T[] choices, Func<T, bool> keeps) =>
        choices.Any(keeps) ? [.. choices.Where(keeps)] : choices;
}
