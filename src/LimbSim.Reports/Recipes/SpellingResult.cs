namespace LimbSim.Reports;

/// <summary>Both of the paper's analyses of one session: temporal (Eq. 1), for the grand mean and each block, and synchronous (Eq. 2).</summary>
internal sealed class SpellingResult
{
    public const int SynchronousCount = 3;

    public SpellingResult(AnalysisResult result)
    {
        Envelopes envelopes = result.Envelopes;
        var spelling = new Spelling(result.Plan.Recipe, envelopes.Filtered, new());
        (Muscles, Transitions, Points, Blocks, GainSteps) = (
            envelopes.Data.Channels,
            envelopes.Episodes,
            spelling.Points,
            spelling.Blocks,
            spelling.GainSteps
        );
        KeptTrials = [.. spelling.Kept.Select(word => word.Trial)];
        Axes = new(envelopes.Data.Rows, Points);
        ByBlock = [.. Blocks.Select(block => new TemporalAxes(block.Rows, Points))];
        Synchronous = Pca.Leading(envelopes, Math.Min(SynchronousCount, Muscles.Count), default);
        SynchronousR2 = FitQuality.Of(envelopes.Data.Rows, Synchronous).R2;
    }

    public IReadOnlyList<string> Muscles { get; }

    public IReadOnlyList<Episode> Transitions { get; }

    public int Points { get; }

    public PracticeBlock[] Blocks { get; }

    public GainStep[] GainSteps { get; }

    public Trial[] KeptTrials { get; }

    public TemporalAxes Axes { get; }

    public TemporalAxes[] ByBlock { get; }

    public Components Synchronous { get; }

    public double SynchronousR2 { get; }

    /// <summary>The components that are PCa and PCb.</summary>
    public int[] Regrouped => [Axes.MainIndex, 1 - Axes.MainIndex];

    public double[][] MainPattern => Axes.Patterns[Axes.MainIndex];

    /// <summary>A synchronous component's time course in each transition.</summary>
    public double[][] Courses(int component) => [.. Synchronous.Drives[component].Chunk(Points)];

    /// <summary>The mean correlation between those time courses: 1 if the component has one waveform.</summary>
    public double Likeness(int component)
    {
        double[][] courses = Courses(component);
        return courses
            .SelectMany((first, i) => courses.Take(i).Select(second => Stats.Correlation(first, second)))
            .Average();
    }
}
