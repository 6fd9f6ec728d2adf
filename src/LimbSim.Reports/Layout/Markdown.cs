namespace LimbSim.Reports;

/// <summary>Tables and figures for a repository's page.</summary>
internal static class Markdown
{
    private const string Special = @"\`*[]<|";

    public static string Of(Table table)
    {
        string rule = Row([.. table.Header.Select(_ => "---")]);
        IEnumerable<string> rows = table.Rows.Select((row, i) => Row(row, table.Notes?[i]));
        return string.Join('\n', [Row(table.Header), rule, .. rows]);
    }

    public static string Of(Figure figure) =>
        $"![{figure.Name}](figures/{figure.Name}.svg)\n\n*{Text(figure.Caption)}*";

    public static string Text(string text) => string.Concat(Printable.Of(text).Select(Escaped));

    private static string Escaped(char letter) =>
        Special.Contains(letter, StringComparison.Ordinal) ? @"\" + letter : letter.ToString();

    private static string Row(string[] cells, string? note = null)
    {
        string[] texts = [.. cells.Select(Text)];
        if (note is { Length: > 0 })
        {
            texts[0] += $"<br><sub>{Text(note)}</sub>";
        }

        return $"| {string.Join(" | ", texts)} |";
    }
}
