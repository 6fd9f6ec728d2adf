namespace LimbSim.Core;

/// <summary>Small pieces of the sentences in messages and reports.</summary>
internal static class Wording
{
    private const int LongestQuote = 40;
    private const int LongestList = 12;

    /// <summary>"a, b and c"; a long list is cut short.</summary>
    public static string List(IEnumerable<string> items, string conjunction = "and")
    {
        List<string> all = [.. items];
        if (all.Count > LongestList)
        {
            all = [.. all.Take(LongestList - 1), Invariant($"{all.Count - LongestList + 1} more")];
        }

        return all.Count < 2 ? string.Concat(all) : $"{string.Join(", ", all[..^1])} {conjunction} {all[^1]}";
    }

    /// <summary>"1 cycle", or "1,200 cycles".</summary>
    public static string Count(long count, string singular, string? plural = null) =>
        Invariant($"{count:N0} {(count == 1 ? singular : plural ?? singular + "s")}");

    /// <summary>In single quotes; a long text is cut short.</summary>
    public static string Quote(ReadOnlySpan<char> text) =>
        text.Length > LongestQuote ? $"'{text[..LongestQuote]}...'" : $"'{text}'";

    /// <summary>The candidate that takes the fewest edits to reach from <paramref name="typed"/>.</summary>
    public static string Nearest(string typed, IEnumerable<string> candidates) =>
        candidates.OrderBy(candidate => EditDistance(typed, candidate)).First();

    /// <summary>Levenshtein's distance, ignoring case.</summary>
    public static int EditDistance(string first, string second)
    {
        int[] costs = [.. Enumerable.Range(0, second.Length + 1)];
        foreach (char letter in first)
        {
            int diagonal = costs[0]++;
            for (int j = 1; j <= second.Length; j++)
            {
                bool isSame = char.ToLowerInvariant(letter) == char.ToLowerInvariant(second[j - 1]);
                int swap = diagonal + (isSame ? 0 : 1);
                diagonal = costs[j];
                costs[j] = Math.Min(swap, Math.Min(costs[j], costs[j - 1]) + 1);
            }
        }

        return costs[^1];
    }
}
