namespace LimbSim.Reports;

/// <summary>A part of a page that the reader can fold away under its heading.</summary>
internal sealed record Section(string Id, string Heading, bool IsOpen)
{
    public List<Markup> Body { get; } = [];

    /// <summary>A line of links to some sections, the sections themselves, and the script that opens them.</summary>
    public static Markup WithContents(IReadOnlyList<Section> sections, Markup script)
    {
        if (sections.Count == 0)
        {
            return default;
        }

        IEnumerable<Markup> links = sections.Select(each => Markup.Of($"<a href=\"#{each.Id}\">{each.Heading}</a>\n"));
        return Markup.Of(
            $"""
            <nav class="contents" aria-label="Contents"><strong>Contents</strong>
            {links}</nav>
            {sections.Select(section => section.Folded())}<script id="sections">
            {script}</script>

            """
        );
    }

    /// <summary>From the heading's letters, and unlike those of the earlier sections and of any figure.</summary>
    public static string IdOf(string heading, IReadOnlyList<Section> earlier)
    {
        string letters = string.Concat(heading.Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : ' '));
        string[] words = letters.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        string id = "on-" + string.Concat(string.Join('-', words).Select(char.ToLowerInvariant));
        return earlier.Any(section => section.Id == id) ? Invariant($"{id}-{earlier.Count + 1}") : id;
    }

    private Markup Folded() =>
        Markup.Of(
            $"""
            <details id="{Id}"{new Markup(IsOpen ? " open" : "")}><summary><h2>{Heading}</h2></summary>
            {Body}</details>

            """
        );
}
