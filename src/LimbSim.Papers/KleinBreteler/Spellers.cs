namespace LimbSim.Papers;

/// <summary>Each seed is one subject. The scenario's methods are temporal PCA and then synchronous PCA.</summary>
internal sealed record SpellerConditions(Scenario Scenario, SeedRange Subjects);

/// <summary>One subject's session, analysed blind and held against the truth.</summary>
/// <param name="Result">The paper's analyses.</param>
/// <param name="Temporal">The score of temporal PCA.</param>
/// <param name="Synchronous">The score of synchronous PCA.</param>
/// <param name="SummedOrder">
/// The order of bursts in the synchronous components' sum: 1 if right, and 0 for none.
/// </param>
/// <param name="GainErrorPercent">
/// In the factor of the planted step of gain; 100 unless just one step was found.
/// </param>
/// <param name="FumblesKeptPercent">Fumbled trials that passed for good ones.</param>
internal sealed record Speller(
    SpellingResult Result,
    Score Temporal,
    Score Synchronous,
    double? SummedOrder,
    double GainErrorPercent,
    double FumblesKeptPercent
);

/// <summary>The paper's experiment: subjects spell words with their fingers, in blocks of practice.</summary>
internal static class Spellers
{
    public static Speller[] Measure(SpellerConditions conditions, Job job) =>
        job.OverSeeds("Spelling", conditions.Subjects, seed => Run(conditions.Scenario with { Seed = seed }, job));

    /// <summary>The R² of a sine fitted to each muscle's waveform in the subjects' mean PCa.</summary>
    public static Spread SineR2(Speller[] spellers)
    {
        double[][] waveforms = SpellingExhibits.MeanMain(ResultsOf(spellers));
        return Spread.Of(waveforms, waveform => SineFit.Of(waveform).R2);
    }

    public static SpellingResult[] ResultsOf(Speller[] spellers) => [.. spellers.Select(speller => speller.Result)];

    private static Speller Run(Scenario scenario, Job job)
    {
        Experiment experiment = Experiment.ForScores(scenario, job);
        ScoredEstimate temporal = experiment.Estimates[0];
        ScoredEstimate synchronous = experiment.Estimates[1];
        var result = new SpellingResult(temporal.Analysis.Envelopes, temporal.Analysis.Plan.Recipe);
        return new(
            result,
            temporal.Score,
            synchronous.Score,
            SummedOrder(result, experiment.Dataset.Truth),
            GainErrorPercent(result, scenario.Fingerspelling!),
            FumblesKeptPercent(result, scenario)
        );
    }

    private static double? SummedOrder(SpellingResult result, SynergySet truth)
    {
        double[] trueTimes = [.. truth.Patterns!.Waveforms[0].Select(BurstTime.Of)];
        IEnumerable<double[]> summed = result.Synchronous.Reconstruction();
        double[] summedTimes = [.. summed.Select(muscle => BurstTime.Of(MeanTransition(muscle, result.Points)))];
        return BurstTime.Agreement(trueTimes, summedTimes);
    }

    private static double[] MeanTransition(double[] transitions, int pointsInEach)
    {
        double[][] byPoint = Vectors.Transpose([.. transitions.Chunk(pointsInEach)]);
        return [.. byPoint.Select(values => Stats.Mean(values))];
    }

    private static double GainErrorPercent(SpellingResult result, FingerspellingSettings planted) =>
        result.GainSteps is [var only] ? 100 * Math.Abs((only.Factor / planted.GainStep) - 1) : 100;

    private static double FumblesKeptPercent(SpellingResult result, Scenario scenario)
    {
        var schedule = new SpellingSchedule(scenario.Fingerspelling!, scenario.Seed);

        bool IsFumbled(Trial word) =>
            schedule.Moves.Exists(move => move.IsFumbled && move.StartS >= word.StartS && move.StartS < word.EndS);

        Trial[] fumbled = [.. schedule.Words.Where(IsFumbled)];
        return 100.0 * fumbled.Count(result.KeptTrials.Contains) / fumbled.Length;
    }
}
