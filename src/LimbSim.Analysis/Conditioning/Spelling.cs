namespace LimbSim.Analysis;

/// <summary>A session of fingerspelling as mean transitions, for each block and over the last blocks.</summary>
internal sealed class Spelling
{
    private const int BlocksAveraged = 5;

    public Spelling(Recipe recipe, IReadOnlyList<Recording> filtered, ConditioningNotes notes)
    {
        Points = recipe.PointsPerPhase;
        SpelledSession session = WordCutter.Cut(filtered, recipe.Cycles, recipe.EnvelopeRateHz, Points, notes);
        GainSteps = session.GainSteps;
        BlockTrials[] blocks = BlockTrials.BestIn(session, notes);
        Kept = [.. blocks.SelectMany(block => block.All)];

        // The grand mean takes its times from the last block's most typical trials.
        Clock clock = Clock.At(blocks[^1].TypicalTimesS);
        Recording[] means = [.. blocks.Select(block => filtered[0].With(block.MeanEmg(), clock))];
        notes.Did(
            $"averaged over the {BlockTrials.KeptOfEachWord} trials of each word and block "
                + $"whose joint speeds agree best"
        );

        // Every block is scaled by what is measured on them all.
        (Recording Scaled, double[] Scales)[] normalized =
        [
            .. means.Select(mean => Normalizer.Apply(recipe.Normalize, mean, means, notes)),
        ];
        Recording[] scaled = [.. normalized.Select(each => each.Scaled)];
        Blocks = [.. blocks.Zip(scaled, (block, mean) => new PracticeBlock(block.Name, mean.Rows, block.TransitionMs))];

        // Averaging lowers the peaks, so a range of 0 to 1 has to be restored.
        Recording grandMean = MeanOfLast(scaled, notes);
        Normalization again = recipe.Normalize == Normalization.MinMax ? Normalization.Max : Normalization.None;
        (Recording rescaled, double[] peaks) = Normalizer.Apply(again, grandMean, [grandMean], notes);
        Scales = Vectors.Product(peaks, normalized[0].Scales);
        GrandMean = new(rescaled, TransitionsOf(blocks[^1].Words, Points));
        notes.PointsPerCycle = Points;
    }

    /// <summary>The points in each transition.</summary>
    public int Points { get; }

    /// <summary>Its episodes are the transitions, each with its word as the condition.</summary>
    public Sampled GrandMean { get; }

    /// <summary>What each muscle of the grand mean was divided by.</summary>
    public double[] Scales { get; }

    public PracticeBlock[] Blocks { get; }

    /// <summary>The trials that went into the blocks' means.</summary>
    public SpelledWord[] Kept { get; }

    public GainStep[] GainSteps { get; }

    private static Recording MeanOfLast(Recording[] blocks, ConditioningNotes notes)
    {
        Recording[] last = [.. blocks.TakeLast(BlocksAveraged)];
        double[] MeanOf(int muscle) => Waveforms.Mean(last.Select(block => block.Rows[muscle]));

        notes.Did($"averaged over the last {Wording.Count(last.Length, "block")}");
        return blocks[0].With([.. blocks[0].Channels.Select((_, muscle) => MeanOf(muscle))]);
    }

    private static List<Episode> TransitionsOf(IEnumerable<string> words, int points)
    {
        var transitions = new List<Episode>();
        foreach (string word in words)
        {
            foreach (string name in SpelledWord.TransitionsOf(word))
            {
                transitions.Add(new(transitions.Count * points, points, name, word));
            }
        }

        return transitions;
    }
}
