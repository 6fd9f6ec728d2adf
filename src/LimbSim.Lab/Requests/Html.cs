namespace LimbSim.Lab;

/// <summary>Parts of a report, for the page to put in place. Every text in them is escaped.</summary>
internal static class Html
{
    public static string Of(params IEnumerable<Figure> figures) => Markup.Join(figures.Select(Fragments.Of)).ToString();

    public static string Of(Table table) => Fragments.Of(table).ToString();
}
