namespace LimbSim.Analysis;

/// <summary>One recording's mean cycle at one speed (its task) and one support (its condition): an array for each muscle.</summary>
internal sealed record MeanCycle(string Task, string Condition, double[][] Rows)
{
    public static MeanCycle[] In(Envelopes envelopes) =>
        [
            .. envelopes.Episodes.Select(episode => new MeanCycle(
                episode.Task,
                episode.Condition,
                [.. envelopes.Data.Rows.Select(row => row[episode.Samples])]
            )),
        ];

    public static string LabelOf(string task, string condition) =>
        string.Join(", ", new[] { task, condition }.Where(part => part.Length > 0));
}
