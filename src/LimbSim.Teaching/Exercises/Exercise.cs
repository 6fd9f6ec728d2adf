namespace LimbSim.Teaching;

/// <summary>One student's exercise. Only <paramref name="Parts"/> and <paramref name="Truths"/> are secret.</summary>
/// <param name="Background">Paragraphs for the handout.</param>
/// <param name="Steps">What to do, in order.</param>
/// <param name="Data">The files handed out.</param>
/// <param name="Form">What to hand in.</param>
/// <param name="Parts">How it is marked.</param>
/// <param name="Truths">By the names that the parts use.</param>
internal sealed record Exercise(
    string[] Background,
    string[] Steps,
    GivenData[] Data,
    Deliverable[] Form,
    Part[] Parts,
    Dictionary<string, SynergySet> Truths
);

/// <summary>A recording that is handed out as NAME.csv and NAME.mat.</summary>
internal sealed record GivenData(string Name, string Content, string Unit, Recording Recording);

internal enum DeliverableKind
{
    /// <summary>A row for each muscle, and a column for each synergy.</summary>
    Weights,

    /// <summary>Times, and a column for each synergy.</summary>
    Drives,

    /// <summary>Times, and a column for each muscle.</summary>
    Envelopes,

    /// <summary>One column of times.</summary>
    Times,

    /// <summary>A row of answers.csv.</summary>
    Answer,
}

/// <summary>A file NAME.csv, or an answer, that a student hands in.</summary>
/// <param name="Name">Also the variable that holds it in the starter scripts.</param>
/// <param name="Kind">Its layout.</param>
/// <param name="Description">For the handout.</param>
internal sealed record Deliverable(string Name, DeliverableKind Kind, string Description)
{
    /// <summary>Which of the data it is about.</summary>
    public int Data { get; init; }

    /// <summary>The number of synergies.</summary>
    public int Columns { get; init; }

    /// <summary>For an answer, the starter scripts' stand-in; null for the first channel's name.</summary>
    public string? Placeholder { get; init; }
}
