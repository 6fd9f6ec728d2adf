namespace LimbSim.Analysis;

/// <summary>A block of practice: its mean transitions end to end, one array a muscle, scaled as the grand mean was before its last step.</summary>
internal sealed record PracticeBlock(string Name, double[][] Rows, double TransitionMs);

/// <summary>A session of fingerspelling as mean transitions, for each block and over the last blocks.</summary>
internal sealed class Spelling
{
    public const int TrialsKept = 5,
        BlocksAveraged = 5;
    private const double SmoothingMs = 5;

    private readonly IReadOnlyList<string> channels;
    private readonly string source;

    public Spelling(Recipe recipe, IReadOnlyList<Recording> filtered, ConditioningNotes notes)
    {
        (channels, source, Points) = (filtered[0].Channels, filtered[0].Source, recipe.PointsPerPhase);
        (Trial[] asked, SpelledWord[] spelled) = CutWords(recipe, filtered, notes);
        string[] blocks = [.. asked.Select(trial => trial.Condition).Distinct()],
            words = [.. asked.Select(trial => trial.Task).Distinct()];
        SpelledWord[][][] kept =
        [
            .. blocks.Select(block => words.Select(word => Best(spelled, block, word, notes)).ToArray()),
        ];

        // The grand mean takes its times from the last block's most typical trials, so the words go in their order.
        int[] order = [.. Enumerable.Range(0, words.Length).OrderBy(word => kept[^1][word][0].TimesS[0])];
        kept = [.. kept.Select(block => order.Select(word => block[word]).ToArray())];
        Kept = [.. kept.SelectMany(block => block.SelectMany(repeats => repeats))];
        Clock clock = Clock.At(TemporalPatterns.Flat(kept[^1].Select(repeats => repeats[0].TimesS)));
        Recording[] means =
        [
            .. kept.Select(block =>
                filtered[0]
                    .With(
                        [
                            .. channels.Select(
                                (_, muscle) =>
                                    TemporalPatterns.Flat(
                                        block.Select(repeats => Mean(repeats.Select(repeat => repeat.Emg[muscle])))
                                    )
                            ),
                        ],
                        clock
                    )
            ),
        ];
        notes.Did($"averaged over the {TrialsKept} trials of each word and block whose joint speeds agree best");
        Recording[] scaled = [.. means.Select(mean => Normalizer.Apply(recipe.Normalize, mean, means, notes).Scaled)];
        Blocks =
        [
            .. blocks.Select(
                (name, i) =>
                    new PracticeBlock(
                        name,
                        scaled[i].Rows,
                        1000 * kept[i].SelectMany(repeats => repeats).Average(repeat => repeat.TransitionS)
                    )
            ),
        ];

        Recording grand = scaled[0]
            .With([
                .. channels.Select(
                    (_, muscle) => Mean(scaled.TakeLast(BlocksAveraged).Select(block => block.Rows[muscle]))
                ),
            ]);
        notes.Did($"averaged over the last {Wording.Count(Math.Min(BlocksAveraged, blocks.Length), "block")}");
        (grand, double[] peaks) = Normalizer.Apply(
            recipe.Normalize == Normalization.MinMax ? Normalization.Max : Normalization.None,
            grand,
            [grand],
            notes
        );
        Scales = Vectors.Product(peaks, Normalizer.Apply(recipe.Normalize, means[0], means, notes).Scales);
        GrandMean = new(
            grand,
            [
                .. order
                    .SelectMany(word =>
                        SpelledWord.TransitionsOf(words[word]).Select(name => (Word: words[word], Name: name))
                    )
                    .Select((each, i) => new Episode(i * Points, Points, each.Name, each.Word)),
            ]
        );
        notes.PointsPerCycle = Points;
    }

    public int Points { get; }

    /// <summary>Its episodes are the transitions, each with its word as the condition.</summary>
    public Sampled GrandMean { get; }

    public double[] Scales { get; }

    public PracticeBlock[] Blocks { get; }

    /// <summary>The trials that went into the blocks' means.</summary>
    public SpelledWord[] Kept { get; }

    public GainStep[] GainSteps { get; private set; } = [];

    private static double[] Mean(IEnumerable<double[]> series)
    {
        double[][] all = [.. series];
        return Vectors.Combine(all, [.. all.Select(_ => 1.0 / all.Length)]);
    }

    private static Trial[] TrialsOf(Recording recording, string? selection)
    {
        Trial[] trials = recording.Trials.Count > 0 ? TrialCutter.Of(recording, selection) : [];
        return trials.Length > 0 && trials.All(trial => trial.Task.Any(char.IsLetter))
            ? trials
            : throw InputException.At(
                recording.Source,
                $"the klein-breteler recipe needs trials that each name a word. Pass --events FILE with start_s, end_s, the word as task, and the block as condition."
            );
    }

    private static double[] LevelsOf(Recording recording, Trial trial)
    {
        int first = Math.Min(recording.Clock.FirstAtOrAfter(trial.StartS), recording.Clock.Count - 1),
            count = Math.Max(1, recording.Clock.FirstAtOrAfter(trial.EndS) - first);
        return [.. recording.Rows.Select(row => Stats.Mean(row.AsSpan(first, count)))];
    }

    private (Trial[] Asked, SpelledWord[] Spelled) CutWords(
        Recipe recipe,
        IReadOnlyList<Recording> filtered,
        ConditioningNotes notes
    )
    {
        (Trial Trial, int Part)[] trials =
        [
            .. filtered.SelectMany(
                (recording, part) => TrialsOf(recording, recipe.Cycles).Select(trial => (trial, part))
            ),
        ];
        int[] words = [.. Enumerable.Range(0, trials.Length).Where(i => !StaticGains.IsStatic(trials[i].Trial))];
        if (words.Length == 0)
        {
            throw InputException.At(
                source,
                $"all its trials are static, so there is no transition to analyse. Add the trials in which words were spelled."
            );
        }

        Recording[] envelopes =
        [
            .. filtered.Select(recording =>
                ExponentialSmoother.Apply(recording, recipe.EnvelopeRateHz, SmoothingMs, notes)
            ),
        ];
        Dictionary<int, JointSpeed> speeds = words
            .Select(i => trials[i].Part)
            .Distinct()
            .ToDictionary(part => part, part => new JointSpeed(filtered[part]));
        GainSteps = StaticGains.Find(
            [.. trials.Select(each => each.Trial)],
            [.. trials.Select(each => LevelsOf(envelopes[each.Part], each.Trial))]
        );
        foreach (GainStep step in GainSteps)
        {
            notes.Did(
                $"corrected for a change of gain in {channels[step.Channel]}, by a factor of {step.Factor:G3} from {trials[step.FirstTrial].Trial.StartS:F1} s, that the static trials showed"
            );
        }

        if (words.Length == trials.Length)
        {
            notes.Warn("No trial's task starts with 'static', so the channels' gains were taken to be steady.");
        }

        notes.Did(
            $"cut {SpelledWord.DelayMs} ms before the minima of joint speed, into transitions of {Points} points"
        );
        double[] shiftsS =
        [
            .. filtered.Select(
                (recording, part) =>
                    filtered[0].Clock.StartS
                    - recording.Clock.StartS
                    + filtered.Take(part).Sum(earlier => earlier.Clock.Count * earlier.Clock.TypicalStepS())
            ),
        ];
        SpelledWord[] spelled =
        [
            .. words
                .Select(i =>
                    SpelledWord.Cut(
                        trials[i].Trial,
                        envelopes[trials[i].Part],
                        speeds[trials[i].Part],
                        Points,
                        GainsAt(i),
                        shiftsS[trials[i].Part]
                    )
                )
                .OfType<SpelledWord>(),
        ];
        if (spelled.Length < words.Length)
        {
            notes.Warn(
                $"Left out {Wording.Count(words.Length - spelled.Length, "trial")} in which the joint speed has fewer humps than the word has letters."
            );
        }

        return ([.. words.Select(i => trials[i].Trial)], spelled);
    }

    private double[] GainsAt(int trial) =>
        [
            .. channels.Select(
                (_, channel) =>
                    GainSteps
                        .Where(step => step.Channel == channel && step.FirstTrial <= trial)
                        .Aggregate(1.0, (gain, step) => gain * step.Factor)
            ),
        ];

    private SpelledWord[] Best(SpelledWord[] spelled, string block, string word, ConditioningNotes notes)
    {
        SpelledWord[] repeats = [.. spelled.Where(each => each.Trial.Condition == block && each.Trial.Task == word)];
        if (repeats.Length == 0)
        {
            throw InputException.At(
                source,
                $"block {Wording.Quote(block)} has no trial of {Wording.Quote(word)} with a hump of joint speed for each letter. Give every block every word, and check that the kinematics are on the EMG's clock."
            );
        }

        if (repeats.Length < TrialsKept)
        {
            notes.Warn(
                Invariant(
                    $"Some words have fewer than {TrialsKept} usable trials in a block, so their means are noisier than the paper's."
                )
            );
        }

        return SpelledWord.MostAlike(repeats, TrialsKept);
    }
}
