namespace LimbSim.Reports;

/// <summary>Tables and figures for a repository's page.</summary>
internal static class Markdown
{
    public static string Of(Table table) =>
        string.Join(
            '\n',
            [
                Row(table.Header),
                Row([.. table.Header.Select(_ => "---")]),
                .. table.Rows.Select((row, i) => Row(row, table.Notes?[i])),
            ]
        );

    public static string Of(Figure figure) =>
        $"![{figure.Name}](figures/{figure.Name}.svg)\n\n*{Text(figure.Caption)}*";

    public static string Text(string text) =>
        string.Concat(
            Printable
                .Of(text)
                .Select(letter =>
                    @"\`*[]<|".Contains(letter, StringComparison.Ordinal) ? @"\" + letter : letter.ToString()
                )
        );

    private static string Row(string[] cells, string? note = null) =>
        $"| {string.Join(" | ", cells.Select((cell, i) => Text(cell) + (i == 0 && note is { Length: > 0 } ? $"<br><sub>{Text(note)}</sub>" : "")))} |";
}
