namespace LimbSim.Analysis;

/// <summary>A sudden change in one channel's gain: from a trial on, its signal is <paramref name="Factor"/> times what it was.</summary>
internal sealed record GainStep(int Channel, int FirstTrial, double Factor);

/// <summary>Finds sudden changes of gain from the static trials on either side of them.</summary>
internal static class StaticGains
{
    // The paper corrects only sudden changes, of about sevenfold, and gives no threshold.
    private const double LeastFactor = 2;

    public static bool IsStatic(Trial trial) => trial.Task.StartsWith("static", StringComparison.OrdinalIgnoreCase);

    /// <summary><paramref name="levels"/> has each trial's mean amplitude in each channel.</summary>
    public static GainStep[] Find(Trial[] trials, double[][] levels)
    {
        int[][] groups =
        [
            .. Enumerable
                .Range(0, trials.Length)
                .Where(i => IsStatic(trials[i]) && (i == 0 || !IsStatic(trials[i - 1])))
                .Select(first =>
                    Enumerable.Range(first, trials.Length - first).TakeWhile(i => IsStatic(trials[i])).ToArray()
                ),
        ];
        return
        [
            .. Vectors
                .Transpose(levels)
                .SelectMany(
                    (own, channel) => InChannel(trials, groups, [.. own.Select(level => Math.Log(level))], channel)
                ),
        ];
    }

    private static IEnumerable<GainStep> InChannel(Trial[] trials, int[][] groups, double[] logs, int channel)
    {
        Gap[] gaps =
        [
            .. groups.Zip(groups.Skip(1), (before, after) =>
                new Gap(
                    [.. Enumerable.Range(before[^1] + 1, after[0] - before[^1] - 1)],
                    before.Average(i => logs[i]),
                    before
                        .Join(
                            after,
                            i => trials[i].Task,
                            i => trials[i].Task,
                            (earlier, later) => logs[later] - logs[earlier]
                        )
                        .DefaultIfEmpty()
                        .Average()
                )
            ),
        ];
        ILookup<string, double> usual = gaps.Where(gap => !gap.IsSudden)
            .SelectMany(gap => gap.Trials.Select(i => (trials[i].Task, Excess: logs[i] - gap.LogLevel)))
            .ToLookup(each => each.Task, each => each.Excess);
        foreach (Gap gap in gaps.Where(gap => gap.IsSudden))
        {
            // The change fell somewhere among the words: at the split that best explains how their levels depart from the usual ones.
            double[] departures =
            [
                .. gap.Trials.Select(i =>
                    logs[i] - gap.LogLevel - usual[trials[i].Task].Where(double.IsFinite).DefaultIfEmpty().Average()
                ),
            ];
            int split = Enumerable
                .Range(0, departures.Length + 1)
                .MinBy(at =>
                    departures
                        .Select((departure, i) => Math.Pow(departure - (i < at ? 0 : gap.LogChange), 2))
                        .Where(double.IsFinite)
                        .Sum()
                );
            yield return new(channel, gap.Trials[0] + split, Math.Exp(gap.LogChange));
        }
    }

    /// <summary>The trials between two static groups, with the first group's level and the change in the shapes that both hold.</summary>
    private sealed record Gap(int[] Trials, double LogLevel, double LogChange)
    {
        public bool IsSudden => double.IsFinite(LogChange) && Math.Abs(LogChange) > Math.Log(LeastFactor);
    }
}
