namespace LimbSim.Formats;

/// <summary>Keeps a name as text in a CSV cell, even when a spreadsheet opens the file.</summary>
internal static class CsvText
{
    public static string Cell(string text)
    {
        string safe = NeedsProtecting(text) ? "'" + text : text;
        return safe.Any(",;\"\t\r\n".Contains) ? $"\"{safe.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : safe;
    }

    public static string Unprotect(string cell) => cell is ['\'', .. var rest] && NeedsProtecting(rest) ? rest : cell;

    // A spreadsheet takes the first four for a formula, and our own reader takes # for a comment.
    private static bool NeedsProtecting(string text) =>
        text.AsSpan().TrimStart('\'').TrimStart() is ['=' or '+' or '-' or '@' or '#', ..];
}
