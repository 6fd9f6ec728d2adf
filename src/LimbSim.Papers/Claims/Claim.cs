namespace LimbSim.Papers;

internal enum ClaimVerdict
{
    Holds,
    Differs,
    NotTestable,
}

/// <summary>What a simulation can say about a claim.</summary>
internal enum ClaimKind
{
    /// <summary>A claim about a method, which known truth can test.</summary>
    Method,

    /// <summary>
    /// A claim about bodies. A simulation can only plant it, and see whether the paper's analysis recovers it.
    /// </summary>
    PlantedStructure,

    /// <summary>Tested on public recordings.</summary>
    RealData,

    /// <summary>Not the paper's claim, but a check of our own beside it.</summary>
    OurCheck,
}

/// <summary>
/// One of a paper's claims beside our measurement, under one reading or several. It holds or differs only if all agree.
/// </summary>
/// <param name="Text">The claim, in our words.</param>
/// <param name="Kind">What the measurement can show.</param>
/// <param name="Published">The paper's figure.</param>
internal sealed record Claim(string Text, ClaimKind Kind, string Published)
{
    private const string UsualReading = "as the section describes";

    /// <summary>The first is the nearest that we can come to the paper. None if the claim cannot be tested.</summary>
    public Reading[] Readings { get; private init; } = [];

    /// <summary>The values behind <see cref="Measured"/>, one a seed.</summary>
    public Spread? Values { get; private init; }

    public string Note { get; init; } = "";

    /// <summary>Ours under the first reading, with its range over seeds.</summary>
    public string Measured => Readings.FirstOrDefault()?.Measured ?? "";

    /// <summary>What counts as holding, in words.</summary>
    public string Tolerance => Band?.InWords ?? "";

    public ClaimVerdict Verdict =>
        Measurable.Select(reading => reading.Verdict).Distinct().ToArray() is [var agreed]
            ? agreed
            : ClaimVerdict.NotTestable;

    /// <summary>The choices of ours that turn the verdict; null if none does.</summary>
    public string? DependsOn
    {
        get
        {
            Reading[] readings = [.. Measurable];
            IEnumerable<Reading> turning = readings.Where(reading => reading.Verdict != readings[0].Verdict);
            string[] choices = [.. turning.Select(reading => reading.Choice).Distinct()];
            return choices.Length > 0 ? Wording.List(choices) : null;
        }
    }

    public string VerdictInWords =>
        DependsOn is { } choices ? $"depends on our choices: {choices}" : SettingKeys.NameOf(Verdict);

    private Band? Band { get; init; }

    private IEnumerable<Reading> Measurable => Readings.Where(reading => reading.Verdict != ClaimVerdict.NotTestable);

    /// <summary>Judges the mean over seeds against a band that includes its ends.</summary>
    public static Claim Judged(
        string text,
        ClaimKind kind,
        string published,
        Spread values,
        string format,
        string unit = "",
        double least = double.NegativeInfinity,
        double most = double.PositiveInfinity
    )
    {
        var band = new Band(least, most, format, unit);
        return new(text, kind, published)
        {
            Band = band,
            Values = values,
            Readings = [band.Judge(UsualReading, values)],
        };
    }

    /// <summary>Counts the runs that were right, of which there must be <paramref name="leastPercent"/>.</summary>
    public static Claim UsuallyRight(string text, ClaimKind kind, IEnumerable<bool> areRight, int leastPercent)
    {
        bool[] runs = [.. areRight];
        double least = Math.Ceiling(runs.Length * leastPercent / 100.0);

        // A paper that uses a method takes for granted that it is right.
        string published = kind == ClaimKind.OurCheck ? "" : "assumed";
        return Judged(text, kind, published, CountOf(runs), "F0", least: least);
    }

    /// <summary>For a further reading of <see cref="UsuallyRight"/>, which must have as many runs.</summary>
    public static Spread CountOf(IEnumerable<bool> areRight) => new([areRight.Count(isRight => isRight)]);

    public static Claim NotTestable(string text, string published, string why) =>
        new(text, ClaimKind.PlantedStructure, published) { Note = why };

    /// <summary>Names the first reading.</summary>
    public Claim ReadAs(string reading) =>
        this with
        {
            Readings = [Readings[0] with { Name = reading }, .. Readings[1..]],
        };

    /// <summary>Adds a reading, which is judged by the same tolerance.</summary>
    /// <param name="choice">What is changed from the first reading, such as "the grid of the packets".</param>
    /// <param name="reading">What was done, such as "blocks of 1,024 ms".</param>
    /// <param name="values">Ours, one a seed.</param>
    public Claim OrReadAs(string choice, string reading, Spread values) =>
        this with
        {
            Readings = [.. Readings, Band!.Judge(reading, values) with { Choice = choice }],
        };
}
