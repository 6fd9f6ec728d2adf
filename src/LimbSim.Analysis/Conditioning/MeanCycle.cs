namespace LimbSim.Analysis;

/// <summary>One recording's mean cycle at one speed and one support.</summary>
/// <param name="Task">The speed.</param>
/// <param name="Condition">The support.</param>
/// <param name="Rows">One array a muscle.</param>
internal sealed record MeanCycle(string Task, string Condition, double[][] Rows)
{
    public string Label => LabelOf(Task, Condition);

    /// <summary>The mean cycles in envelopes that <see cref="CycleAveraging"/> made.</summary>
    public static MeanCycle[] In(Envelopes envelopes) =>
        [.. envelopes.Episodes.Select(episode => At(episode, envelopes.Data))];

    public static string LabelOf(string task, string condition) =>
        string.Join(", ", new[] { task, condition }.Where(part => part.Length > 0));

    private static MeanCycle At(Episode episode, Recording data) =>
        new(episode.Task, episode.Condition, [.. data.Rows.Select(row => row[episode.Samples])]);
}
