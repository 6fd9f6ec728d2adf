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

/// <summary>One of a paper's claims beside our measurement.</summary>
/// <param name="Text">The claim, in our words.</param>
/// <param name="Kind">What the measurement can show.</param>
/// <param name="Published">The paper's figure.</param>
/// <param name="Tolerance">What counts as holding, in words.</param>
/// <param name="Measured">Ours, with its range over seeds.</param>
/// <param name="Verdict">Whether ours is within the tolerance.</param>
internal sealed record Claim(
    string Text,
    ClaimKind Kind,
    string Published,
    string Tolerance,
    string Measured,
    ClaimVerdict Verdict
)
{
    /// <summary>The values behind <see cref="Measured"/>, one a seed.</summary>
    public Spread? Values { get; init; }

    public string Note { get; init; } = "";

    /// <summary>
    /// Judges the mean over seeds against a band that includes its ends. The band's words are made from it, so that the
    /// two cannot disagree. What could not be measured does not hold.
    /// </summary>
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
        bool holds = values.Mean >= least && values.Mean <= most;
        ClaimVerdict verdict = holds ? ClaimVerdict.Holds : ClaimVerdict.Differs;
        string tolerance = BandInWords(least, most, unit);
        return new(text, kind, published, tolerance, values.Text(format, unit), verdict) { Values = values };
    }

    /// <summary>Counts the runs that were right, of which there must be <paramref name="leastPercent"/>.</summary>
    public static Claim UsuallyRight(string text, ClaimKind kind, IEnumerable<bool> areRight, int leastPercent)
    {
        bool[] runs = [.. areRight];
        Spread rightCount = new([runs.Count(isRight => isRight)]);
        double least = Math.Ceiling(runs.Length * leastPercent / 100.0);

        // A paper that uses a method takes for granted that it is right.
        string published = kind == ClaimKind.OurCheck ? "" : "assumed";
        return Judged(text, kind, published, rightCount, "F0", least: least);
    }

    public static Claim NotTestable(string text, string published, string why) =>
        new(text, ClaimKind.PlantedStructure, published, "", "", ClaimVerdict.NotTestable) { Note = why };

    private static string BandInWords(double least, double most, string unit)
    {
        if (least == most)
        {
            return Invariant($"{least}{unit}");
        }

        if (!double.IsFinite(least))
        {
            return Invariant($"{most}{unit} or less");
        }

        return double.IsFinite(most) ? Invariant($"{least} to {most}{unit}") : Invariant($"{least}{unit} or more");
    }
}
