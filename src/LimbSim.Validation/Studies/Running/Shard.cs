using System.Globalization;

namespace LimbSim.Validation;

/// <summary>
/// Every <paramref name="Count"/>th run of a study, from run <paramref name="Index"/>. Dealing them out evens the load.
/// </summary>
internal readonly record struct Shard(int Index, int Count)
{
    public const int MostCount = 10_000;

    public static Shard Whole => new(0, 1);

    public string FileStem => Invariant($"shard-{Index}-of-{Count}");

    /// <summary>From I/N; null if the text is not that.</summary>
    public static Shard? Parse(string text, string separator = "/")
    {
        int?[] numbers = [.. text.Split(separator).Select(ParseWhole)];
        return numbers is [{ } index, { } count] && index < count && count <= MostCount ? new(index, count) : null;
    }

    /// <summary>The shard that a file is named after; null if there is none.</summary>
    public static Shard? OfFile(string path) =>
        Parse(Path.GetFileNameWithoutExtension(path).Replace("shard-", "", StringComparison.Ordinal), "-of-");

    public bool Holds(int run) => run % Count == Index;

    public override string ToString() => Invariant($"{Index}/{Count}");

    private static int? ParseWhole(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : null;
}
