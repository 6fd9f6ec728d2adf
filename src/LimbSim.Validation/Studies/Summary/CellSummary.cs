namespace LimbSim.Validation;

/// <summary>How one method did over the replicates of one cell.</summary>
/// <param name="Cell">Its index in the study.</param>
/// <param name="Method">Its name.</param>
/// <param name="Runs">The number of replicates.</param>
/// <param name="OkRuns">Those that gave a score.</param>
/// <param name="Means">One for each of <see cref="Metric.All"/>.</param>
internal sealed record CellSummary(int Cell, string Method, int Runs, int OkRuns, MeanEstimate[] Means)
{
    /// <summary>From every run, in order. Only one cell's runs are held at a time.</summary>
    public static IEnumerable<CellSummary> OfAll(StudyDesign design, IEnumerable<FinishedRun> runs)
    {
        foreach (FinishedRun[] replicates in runs.Chunk(design.Replicates))
        {
            foreach ((int method, string name) in design.Methods.Index())
            {
                JournalEntry[] entries = [.. replicates.Select(replicate => replicate.Entries[method])];
                MeanEstimate[] means = [.. Metric.All.Select(metric => MeanOf(metric, entries))];
                yield return new(replicates[0].Run.Cell, name, entries.Length, entries.Count(each => each.IsOk), means);
            }
        }
    }

    private static MeanEstimate MeanOf(Metric metric, JournalEntry[] entries) =>
        MeanEstimate.Of(entries.Select(entry => metric.In(entry.Numbers)));
}
