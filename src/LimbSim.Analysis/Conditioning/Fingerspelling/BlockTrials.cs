namespace LimbSim.Analysis;

/// <summary>The trials that are kept of a block of practice.</summary>
/// <param name="Name">The block's label.</param>
/// <param name="ByWord">For each word at least one repeat, the most typical first.</param>
internal sealed record BlockTrials(string Name, SpelledWord[][] ByWord)
{
    public const int KeptOfEachWord = 5;

    public IEnumerable<SpelledWord> All => ByWord.SelectMany(repeats => repeats);

    public IEnumerable<string> Words => ByWord.Select(repeats => repeats[0].Trial.Task);

    /// <summary>The times of each word's most typical repeat, end to end.</summary>
    public double[] TypicalTimesS => TemporalPatterns.Flat(ByWord.Select(repeats => repeats[0].TimesS));

    public double TransitionMs => 1000 * All.Average(repeat => repeat.TransitionS);

    /// <summary>Every block, each with its words in the order in which the last block's typical times rise.</summary>
    public static BlockTrials[] BestIn(SpelledSession session, ConditioningNotes notes)
    {
        string[] names = [.. session.Asked.Select(trial => trial.Condition).Distinct()];
        string[] words = [.. session.Asked.Select(trial => trial.Task).Distinct()];
        BlockTrials BestOf(string block) => new(block, [.. words.Select(word => Best(session, block, word, notes))]);

        BlockTrials[] blocks = [.. names.Select(BestOf)];
        int[] order = [.. Enumerable.Range(0, words.Length).OrderBy(word => blocks[^1].ByWord[word][0].TimesS[0])];
        return [.. blocks.Select(block => block.InOrder(order))];
    }

    /// <summary>One array a muscle: each word's mean over its repeats, end to end.</summary>
    public double[][] MeanEmg() => [.. ByWord[0][0].Emg.Select((_, muscle) => MeanEmgOf(muscle))];

    private double[] MeanEmgOf(int muscle)
    {
        double[] MeanOf(SpelledWord[] repeats) => Waveforms.Mean(repeats.Select(repeat => repeat.Emg[muscle]));

        return TemporalPatterns.Flat(ByWord.Select(MeanOf));
    }

    private BlockTrials InOrder(int[] order) => this with { ByWord = [.. order.Select(word => ByWord[word])] };

    private static SpelledWord[] Best(SpelledSession session, string block, string word, ConditioningNotes notes)
    {
        SpelledWord[] repeats =
        [
            .. session.Spelled.Where(each => each.Trial.Condition == block && each.Trial.Task == word),
        ];
        if (repeats.Length == 0)
        {
            throw InputException.At(
                session.Source,
                $"block {Wording.Quote(block)} has no trial of {Wording.Quote(word)} with a hump of joint speed for "
                    + $"each letter. Give every block every word, and check that the kinematics are on the EMG's clock."
            );
        }

        if (repeats.Length < KeptOfEachWord)
        {
            notes.Warn(
                Invariant($"Some words have fewer than {KeptOfEachWord} usable trials in a block, ")
                    + "so their means are noisier than the paper's."
            );
        }

        return SpelledWord.MostAlike(repeats, KeptOfEachWord);
    }
}
