namespace LimbSim.Papers;

/// <summary>What a section says before its claims: how the experiment was done, and how to read it.</summary>
internal sealed record SectionText(string Heading, params string[] Paragraphs);

/// <summary>One experiment of a reproduction: how it was done, the claims that it bears on, and its figures.</summary>
internal sealed class PaperSection(SectionText text, IEnumerable<Claim> claims, params IEnumerable<Exhibit> exhibits)
{
    public SectionText Text { get; } = text;

    public Claim[] Claims { get; } = [.. claims];

    public Exhibit[] Exhibits { get; } = [.. exhibits];

    /// <summary>What a reader of the paper should know from this experiment, in a sentence or two each.</summary>
    public string[] KeyPoints { get; init; } = [];

    /// <summary>Measurements that are no claims, such as a sweep over one of our choices.</summary>
    public Table[] Tables { get; init; } = [];
}

/// <summary>A paper's claims, tested. Its title is a citation, a colon, and the subject.</summary>
internal sealed record PaperResult(string Name, string Title, PaperSection[] Sections)
{
    public string Citation => Title.Split(':')[0];

    public IEnumerable<Claim> Claims => Sections.SelectMany(section => section.Claims);

    /// <summary>The first also stands for the paper in the overview.</summary>
    public IEnumerable<string> KeyPoints => Sections.SelectMany(section => section.KeyPoints);
}
