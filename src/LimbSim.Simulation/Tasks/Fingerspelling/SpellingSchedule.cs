namespace LimbSim.Simulation;

/// <summary>
/// One movement of the hand, timed by its EMG. <paramref name="Transition"/> counts through all the words' letters, and
/// is null for the return to rest.
/// </summary>
internal sealed record HandMove(double StartS, double LengthS, int? Transition, int Block, bool IsFumbled);

/// <summary>When each word is spelled and each letter held.</summary>
internal sealed class SpellingSchedule
{
    // So that a wide spread cannot turn time back.
    private const double MostShareOfLength = 0.4;

    private readonly FingerspellingSettings task;
    private readonly RandomStream timing;
    private readonly RandomStream fumbles;
    private readonly RandomStream holdOrder;
    private readonly double[] letterDraws;
    private double nowS;

    public SpellingSchedule(FingerspellingSettings task, long seed)
    {
        this.task = task;
        timing = new(seed, "spelling-timing");
        fumbles = new(seed, "spelling-fumbles");
        holdOrder = new(seed, "spelling-hold-order");
        letterDraws = new RandomStream(seed, "spelling-letter-lengths").Normals(task.Words.Sum(word => word.Length));
        HoldLetters();
        for (int block = 0; block < task.Blocks; block++)
        {
            int firstTransition = 0;
            foreach (string word in task.Words)
            {
                for (int repeat = 0; repeat < task.Repeats; repeat++)
                {
                    Spell(word, firstTransition, block);
                }

                firstTransition += word.Length;
            }

            HoldLetters();
        }
    }

    public List<Trial> Words { get; } = [];

    public List<(Trial Trial, char Letter)> Holds { get; } = [];

    public List<HandMove> Moves { get; } = [];

    /// <summary>The same for every seed, since each word's departures from the block's pace sum to zero.</summary>
    public static double DurationS(FingerspellingSettings task)
    {
        double WordS(string word, int block) =>
            (word.Length * TransitionS(task, block)) + (task.ReturnMs / 1000) + RestS(task);
        double BlockS(int block) => task.Repeats * task.Words.Sum(word => WordS(word, block));
        double holdsS = (task.Blocks + 1) * LettersOf(task).Length * task.HoldS;
        return RestS(task) + holdsS + Enumerable.Range(0, task.Blocks).Sum(BlockS);
    }

    /// <summary>1 in the first block, falling towards 0 with practice.</summary>
    public static double Inexperience(FingerspellingSettings task, int block) => Math.Exp(-block / task.PracticeBlocks);

    private static double RestS(FingerspellingSettings task) => (task.PauseMs + task.DelayMs) / 1000;

    private static double TransitionS(FingerspellingSettings task, int block) =>
        double.Lerp(task.PractisedTransitionMs, task.FirstTransitionMs, Inexperience(task, block)) / 1000;

    private static char[] LettersOf(FingerspellingSettings task) =>
        task.HoldS > 0 ? [.. task.Words.SelectMany(word => word).Distinct()] : [];

    private void HoldLetters()
    {
        char[] letters = LettersOf(task);
        holdOrder.Shuffle(letters);
        foreach (char letter in letters)
        {
            Holds.Add((new(nowS, nowS + task.HoldS, $"static {letter}"), letter));
            nowS += task.HoldS;
        }
    }

    /// <summary>How much longer than the block's pace one transition takes in one trial.</summary>
    private double DepartureS(int transition, double paceS)
    {
        double departureMs = (task.LetterSpreadMs * letterDraws[transition]) + (task.TrialSpreadMs * timing.Normal());
        double mostS = MostShareOfLength * paceS;
        return Math.Clamp(departureMs / 1000, -mostS, mostS);
    }

    private void Spell(string word, int firstTransition, int block)
    {
        double startS = nowS;
        double paceS = TransitionS(task, block);
        bool isFumbled = fumbles.Uniform() < task.Fumbles;
        double[] departuresS = Stats.Centered([
            .. word.Select((_, letter) => DepartureS(firstTransition + letter, paceS)),
        ]);
        nowS += task.PauseMs / 2000;
        foreach ((int letter, double departureS) in departuresS.Index())
        {
            Move(paceS + departureS, firstTransition + letter);
        }

        Move(task.ReturnMs / 1000, null);
        nowS += RestS(task) - (task.PauseMs / 2000);
        Words.Add(new(startS, nowS, word, Invariant($"{block + 1}")));

        void Move(double lengthS, int? transition)
        {
            Moves.Add(new(nowS, lengthS, transition, block, isFumbled));
            nowS += lengthS;
        }
    }
}
