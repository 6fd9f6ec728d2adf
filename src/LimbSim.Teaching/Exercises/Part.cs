namespace LimbSim.Teaching;

/// <summary>How a part is marked. Keys store these names.</summary>
internal enum MarkKind
{
    Weights,
    Subspace,
    Drives,
    Envelopes,
    Times,
    Choice,
    Count,
    Width,
    Diagnosis,
    Fates,
}

/// <summary>A share of the marks, with all that is needed to award it.</summary>
internal sealed record Part(string Name, MarkKind Kind, double Points)
{
    /// <summary>The student's files that it marks, without their extension.</summary>
    public IReadOnlyList<string> Files { get; init; } = [];

    /// <summary>The truth for each of those files.</summary>
    public IReadOnlyList<string> Truths { get; init; } = [];

    /// <summary>The rows of answers.csv that it marks.</summary>
    public IReadOnlyList<string> Questions { get; init; } = [];

    /// <summary>The right answer to each; for fates, to each true synergy.</summary>
    public IReadOnlyList<string> Answers { get; init; } = [];

    /// <summary>The skill that earns all the points, where 0 is chance and 1 is the truth itself.</summary>
    public double FullSkill { get; init; } = 1;

    /// <summary>No method reaches the truth in these, so the standard method sets their full marks.</summary>
    public bool IsEstimate =>
        Kind is MarkKind.Weights or MarkKind.Subspace or MarkKind.Drives or MarkKind.Envelopes or MarkKind.Times;

    public static Part OfFile(string file, MarkKind kind, double points, string truth) =>
        new(file, kind, points) { Files = [file], Truths = [truth] };

    public static Part OfAnswer(string question, MarkKind kind, double points, string answer) =>
        new(question, kind, points) { Questions = [question], Answers = [answer] };
}
