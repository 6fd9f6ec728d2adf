namespace LimbSim.Papers;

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
    private static readonly string[] Thumb = ["APB", "FPB"];
    private static readonly string[] IndexFinger = ["DIT", "DIF"];

    /// <summary>Each seed is one subject. A hand's methods are temporal PCA and then synchronous PCA.</summary>
    public static ReadingOf<Speller[]>[] Measure(ReadingOf<Scenario>[] hands, SeedRange subjects, Job job) =>
        job.OverReadings("Spelling", hands, subjects, (hand, seed) => Run(hand with { Seed = seed }, job));

    /// <summary>For a hand with no order of bursts to score.</summary>
    public static SpellingResult[] MeasureControl(Scenario hand, SeedRange subjects, Job job)
    {
        SpellingResult ResultOf(long seed)
        {
            Recording emg = Simulator.Run(hand with { Seed = seed }, job.Silent()).Emg;
            return new(Recipe.KleinBreteler.Apply(emg), Recipe.KleinBreteler);
        }

        return job.OverSeeds("Spelling with the muscles in step", subjects, ResultOf);
    }

    /// <summary>The subjects' mean PCa with its sines, as in the paper's Fig. 9.</summary>
    public static MuscleBurst[] MeanMain(SpellingResult[] subjects)
    {
        double[] MeanOf(int muscle) => Waveforms.Mean(subjects.Select(subject => subject.Main[muscle].Waveform));

        return [.. subjects[0].Muscles.Select((name, muscle) => MuscleBurst.Of(name, MeanOf(muscle)))];
    }

    /// <summary>From the first burst of PCa to the last.</summary>
    public static double BurstSpanPercent(SpellingResult subject) =>
        100 * (subject.Bursts[^1].Time - subject.Bursts[0].Time);

    /// <summary>Whether some synchronous component gives the thumb one sign and the index finger the other.</summary>
    public static bool OpposesThumbAndIndex(SpellingResult subject)
    {
        bool Opposes(double[] weights)
        {
            Dictionary<string, double> byMuscle = subject.Muscles.Zip(weights).ToDictionary();
            int thumb = Thumb.Sum(muscle => Math.Sign(byMuscle[muscle]));
            int indexFinger = IndexFinger.Sum(muscle => Math.Sign(byMuscle[muscle]));
            return Math.Abs(thumb - indexFinger) == Thumb.Length + IndexFinger.Length;
        }

        return subject.Synchronous.Weights.Any(Opposes);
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
