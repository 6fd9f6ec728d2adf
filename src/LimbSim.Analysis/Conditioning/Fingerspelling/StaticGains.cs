namespace LimbSim.Analysis;

/// <summary>Finds sudden changes of gain from the static trials on either side of them.</summary>
internal static class StaticGains
{
    // The paper corrects only sudden changes, of about sevenfold, and gives no threshold.
    private const double LeastFactor = 2;

    public static bool IsStatic(Trial trial) => trial.Task.StartsWith("static", StringComparison.OrdinalIgnoreCase);

    /// <summary><paramref name="levels"/> has each trial's mean amplitude in each channel.</summary>
    public static GainStep[] Find(Trial[] trials, double[][] levels)
    {
        List<int[]> groups = StaticGroups(trials);
        var steps = new List<GainStep>();
        foreach ((int channel, double[] own) in Vectors.Transpose(levels).Index())
        {
            double[] logLevels = [.. own.Select(level => Math.Log(level))];
            steps.AddRange(InChannel(channel, trials, groups, logLevels));
        }

        return [.. steps];
    }

    /// <summary>The indices of each unbroken run of static trials.</summary>
    private static List<int[]> StaticGroups(Trial[] trials)
    {
        var groups = new List<int[]>();
        for (int first = 0; first < trials.Length; first++)
        {
            if (IsStatic(trials[first]) && (first == 0 || !IsStatic(trials[first - 1])))
            {
                int count = trials.Skip(first).TakeWhile(IsStatic).Count();
                groups.Add([.. Enumerable.Range(first, count)]);
            }
        }

        return groups;
    }

    private static IEnumerable<GainStep> InChannel(int channel, Trial[] trials, List<int[]> groups, double[] logLevels)
    {
        Gap[] gaps = [.. groups.Zip(groups.Skip(1), (before, after) => Between(before, after, trials, logLevels))];
        ILookup<string, double> usualExcess = gaps.Where(gap => !gap.IsSudden)
            .SelectMany(gap => gap.Words)
            .ToLookup(word => word.Task, word => word.LogExcess);
        double Departure(Word word) =>
            word.LogExcess - usualExcess[word.Task].Where(double.IsFinite).DefaultIfEmpty().Average();

        foreach (Gap gap in gaps.Where(gap => gap.IsSudden))
        {
            int wordsBefore = BestSplit([.. gap.Words.Select(Departure)], gap.LogChange);
            yield return new(channel, gap.FirstTrial + wordsBefore, Math.Exp(gap.LogChange));
        }
    }

    private static Gap Between(int[] before, int[] after, Trial[] trials, double[] logLevels)
    {
        string ShapeOf(int trial) => trials[trial].Task;

        int first = before[^1] + 1;
        double staticLevel = before.Average(trial => logLevels[trial]);
        IEnumerable<Word> words = Enumerable
            .Range(first, after[0] - first)
            .Select(trial => new Word(trials[trial].Task, logLevels[trial] - staticLevel));
        IEnumerable<double> changes = before.Join(after, ShapeOf, ShapeOf, (earlier, later) =>
            logLevels[later] - logLevels[earlier]
        );
        return new(first, [.. words], changes.DefaultIfEmpty().Average());
    }

    /// <summary>
    /// The change fell somewhere among the words: at the split that best explains how their levels depart from the
    /// usual ones.
    /// </summary>
    private static int BestSplit(double[] departures, double logChange)
    {
        double SquaredError(int split) =>
            departures
                .Select((departure, word) => Math.Pow(departure - (word < split ? 0 : logChange), 2))
                .Where(double.IsFinite)
                .Sum();

        return Enumerable.Range(0, departures.Length + 1).MinBy(SquaredError);
    }

    /// <summary>A spelled word, and the logarithm of its level over that of the static trials before it.</summary>
    private sealed record Word(string Task, double LogExcess);

    /// <summary>The words between two static groups, and the change in level of the shapes that both hold.</summary>
    private sealed record Gap(int FirstTrial, Word[] Words, double LogChange)
    {
        public bool IsSudden => double.IsFinite(LogChange) && Math.Abs(LogChange) > Math.Log(LeastFactor);
    }
}
