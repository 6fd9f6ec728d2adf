namespace LimbSim.Papers;

/// <summary>Conditions, or what was measured in them, with the words that name them as a reading of a claim.</summary>
/// <param name="Choice">What is changed from the first reading, such as "the body".</param>
/// <param name="Name">What was done, such as "a lifelike body".</param>
/// <param name="Value">The conditions or the measurement.</param>
internal sealed record ReadingOf<T>(string Choice, string Name, T Value)
{
    public ReadingOf<TOther> With<TOther>(TOther value) => new(Choice, Name, value);
}

/// <summary>Turns the runs of each reading into the values that a claim is judged on.</summary>
internal static class ReadingRuns
{
    public static ReadingOf<Spread> Measuring<TRun>(this ReadingOf<TRun[]> runs, Func<TRun, double?> measure) =>
        runs.With(Spread.Of(runs.Value, measure));

    public static ReadingOf<Spread>[] Measuring<TRun>(
        this IEnumerable<ReadingOf<TRun[]>> readings,
        Func<TRun, double?> measure
    ) => [.. readings.Select(runs => runs.Measuring(measure))];

    /// <summary>Runs each reading's conditions on the same seeds.</summary>
    public static ReadingOf<TRun[]>[] OverReadings<TConditions, TRun>(
        this Job job,
        string stage,
        ReadingOf<TConditions>[] readings,
        SeedRange seeds,
        Func<TConditions, long, TRun> run
    )
    {
        TRun[][] runs = job.OverSeeds(stage, readings, seeds, (reading, seed) => run(reading.Value, seed));
        return [.. readings.Zip(runs, (reading, own) => reading.With(own))];
    }
}
