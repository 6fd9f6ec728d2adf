namespace LimbSim.Analysis;

/// <summary>
/// What the klein-breteler recipe adds to a result: both of the paper's analyses of one session. One is temporal
/// (Eq. 1), for the grand mean and each block, and the other synchronous (Eq. 2).
/// </summary>
internal sealed class SpellingResult : IRecipeAnalysis
{
    public const int SynchronousCount = 3;

    private readonly double[] likenesses;

    /// <param name="envelopes">They must hold at least two transitions.</param>
    /// <param name="recipe">The recipe that made them.</param>
    public SpellingResult(Envelopes envelopes, Recipe recipe)
    {
        var spelling = new Spelling(recipe, envelopes.Filtered, new());
        Muscles = envelopes.Data.Channels;
        Transitions = envelopes.Episodes;
        Points = spelling.Points;
        Blocks = spelling.Blocks;
        GainSteps = spelling.GainSteps;
        KeptTrials = [.. spelling.Kept.Select(word => word.Trial)];
        MeanPeaks = [.. Blocks.Select(MeanPeak)];

        Axes = new(envelopes.Data.Rows, Points);
        ByBlock = [.. Blocks.Select(block => new TemporalAxes(block.Rows, Points))];
        Main = [.. Muscles.Zip(Axes.Patterns[Axes.MainIndex], MuscleBurst.Of)];
        Bursts = [.. Main.OrderBy(burst => burst.Time)];
        SineLikenesses = [.. Regrouped.Select(component => SineLikeness.Of(Axes.Patterns[component]))];

        Synchronous = Pca.Leading(envelopes, Math.Min(SynchronousCount, Muscles.Count), default);
        SynchronousR2 = FitQuality.Of(envelopes.Data.Rows, Synchronous).R2;
        likenesses = [.. Synchronous.Drives.Select((_, component) => MeanCorrelation(Courses(component)))];
    }

    public IReadOnlyList<string> Muscles { get; }

    public IReadOnlyList<Episode> Transitions { get; }

    /// <summary>The points in each transition.</summary>
    public int Points { get; }

    public PracticeBlock[] Blocks { get; }

    /// <summary>For each block, the mean over muscles and transitions of a waveform's maximum.</summary>
    public double[] MeanPeaks { get; }

    public GainStep[] GainSteps { get; }

    public Trial[] KeptTrials { get; }

    /// <summary>The temporal components of the grand mean.</summary>
    public TemporalAxes Axes { get; }

    public TemporalAxes[] ByBlock { get; }

    /// <summary>The components that are PCa and PCb.</summary>
    public int[] Regrouped => [Axes.MainIndex, 1 - Axes.MainIndex];

    /// <summary>PCa, in the order of the muscles.</summary>
    public MuscleBurst[] Main { get; }

    /// <summary>Each muscle's burst in PCa, the earliest first.</summary>
    public MuscleBurst[] Bursts { get; }

    /// <summary>Of PCa and of PCb.</summary>
    public SineLikeness[] SineLikenesses { get; }

    public Components Synchronous { get; }

    public double SynchronousR2 { get; }

    /// <summary>
    /// Null if there is only one transition. The analyses do not depend on the method, so only the first has them.
    /// </summary>
    public static SpellingResult? Of(RecipeAnalysisInput input, Job job)
    {
        if (input.Envelopes.Episodes.Count < 2 || !input.IsFirstMethod)
        {
            return null;
        }

        return job.Stage("Analysing the transitions", () => new SpellingResult(input.Envelopes, input.Recipe));
    }

    /// <summary>A synchronous component's time course in each transition.</summary>
    public double[][] Courses(int component) => [.. Synchronous.Drives[component].Chunk(Points)];

    /// <summary>The mean correlation between those time courses: 1 if the component has one waveform.</summary>
    public double Likeness(int component) => likenesses[component];

    private static double MeanCorrelation(double[][] courses)
    {
        var correlations = new List<double>();
        for (int later = 0; later < courses.Length; later++)
        {
            for (int earlier = 0; earlier < later; earlier++)
            {
                correlations.Add(Stats.Correlation(courses[later], courses[earlier]));
            }
        }

        return correlations.Average();
    }

    private double MeanPeak(PracticeBlock block) =>
        block.Rows.SelectMany(row => row.Chunk(Points)).Average(waveform => waveform.Max());
}
