namespace LimbSim.Reports;

/// <summary>The HTML of one part of a report, apart from any page. It needs report.css.</summary>
internal static class Fragments
{
    public static Markup Of(Table table)
    {
        string kind = table.IsProse ? "prose" : "numbers";
        IEnumerable<Markup> rows = table.Rows.Select(
            (row, i) => Row(row, "td", table.Notes?[i], table.DetailRows.Contains(i), table.Links?[i])
        );
        return Markup.Of(
            $"""
            <div class="wide"><table class="{kind}"><thead>{Row(table.Header, "th")}</thead>
            <tbody>{rows}</tbody></table></div>
            """
        );
    }

    public static Markup Of(Figure figure)
    {
        var drawing = Markup.Of($"<div class=\"wide\">{new Markup(figure.Svg)}</div>");
        return Markup.Of($"<figure id=\"{figure.Name}\">{drawing}<figcaption>{figure.Caption}</figcaption></figure>");
    }

    /// <summary>Empty if there are none.</summary>
    public static Markup Warnings(IReadOnlyList<string> warnings) =>
        warnings.Count == 0
            ? default
            : Markup.Of($"<div class=\"warnings\"><strong>Take care</strong>{List(warnings)}</div>");

    public static Markup List(IEnumerable<string> items, string tag = "ul")
    {
        IEnumerable<Markup> listed = items.Select(item => Markup.Of($"<li>{item}</li>"));
        return Markup.Of($"<{tag}>{listed}</{tag}>");
    }

    private static Markup Row(
        string[] cells,
        string tag,
        string? note = null,
        bool isDetail = false,
        string? link = null
    )
    {
        Markup smallPrint = note is { Length: > 0 } ? Markup.Of($"<small>{note}</small>") : default;
        Markup Named(string text) => link is null ? Markup.Of($"{text}") : Markup.Of($"<a href=\"{link}\">{text}</a>");
        Markup Cell(string text, int column) =>
            column == 0 ? Markup.Of($"<{tag}>{Named(text)}{smallPrint}</{tag}>") : Markup.Of($"<{tag}>{text}</{tag}>");
        var opening = new Markup(isDetail ? "<tr class=\"detail\">" : "<tr>");
        return Markup.Of($"{opening}{cells.Select(Cell)}</tr>\n");
    }
}
