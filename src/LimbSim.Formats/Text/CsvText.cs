namespace LimbSim.Formats;

/// <summary>Keeps a name as text in a CSV cell, even when a spreadsheet opens the file.</summary>
internal static class CsvText
{
    /// <summary>The text in quotation marks, with its own doubled.</summary>
    public static string Quoted(string text) => $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";

    public static string Cell(string text)
    {
        string safe = NeedsProtecting(text) ? "'" + text : text;
        return safe.Any(",;\"\t\r\n".Contains) ? Quoted(safe) : safe;
    }

    public static string Unprotect(string cell) => cell is ['\'', .. var rest] && NeedsProtecting(rest) ? rest : cell;

    // A spreadsheet takes the first four for a formula, and our own reader takes # for a comment.
    private static bool NeedsProtecting(string text) =>
        text.AsSpan().TrimStart('\'').TrimStart() is ['=' or '+' or '-' or '@' or '#', ..];
}
