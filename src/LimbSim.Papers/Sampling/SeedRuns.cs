namespace LimbSim.Papers;

/// <summary>Repeats a run over seeds, in parallel, as one stage of a job.</summary>
internal static class SeedRuns
{
    public static T[] OverSeeds<T>(this Job job, string stage, SeedRange seeds, Func<long, T> run) =>
        job.Map(stage, seeds.Count, index => run(seeds[index]));

    /// <summary>
    /// By condition and then by seed. All conditions have the same seeds, so comparisons between them are paired.
    /// </summary>
    public static T[][] OverSeeds<TCondition, T>(
        this Job job,
        string stage,
        IReadOnlyList<TCondition> conditions,
        SeedRange seeds,
        Func<TCondition, long, T> run
    )
    {
        T RunAt(int index) => run(conditions[index / seeds.Count], seeds[index % seeds.Count]);

        T[] results = job.Map(stage, conditions.Count * seeds.Count, RunAt);
        return [.. results.Chunk(seeds.Count)];
    }
}
