namespace LimbSim.Core;

/// <summary>
/// Mends missing samples, so that they cannot spread through a filter. A short gap is bridged by a straight line. A
/// long one is filled with the mirror image of what lies beside it, as the ends of a record are, and marked to be cut
/// out after filtering.
/// </summary>
internal static class Gaps
{
    private const double LongestBridgeS = 0.025;
    private const int LongestBridgeSamples = 3;

    /// <summary>How many times more samples a recording may have once its missing rows are put in.</summary>
    private const int MostGrowth = 20;

    /// <summary>A step this many times the usual one means that rows are missing.</summary>
    private const double JumpSteps = 1.75;

    /// <summary>Far enough past a sample to be clear of its time's rounding, and well short of the next.</summary>
    private const double NudgeSteps = 1e-3;

    /// <summary>
    /// Changes the recording's own arrays, which a reader has just made. A channel with under half as many numbers as
    /// the fullest is left out.
    /// </summary>
    public static Recording Mend(Recording holed)
    {
        Recording recording = WithoutEmptyChannels(holed);
        List<ChannelHole> holes = HolesIn(recording);
        if (holes.Count == 0)
        {
            return recording;
        }

        Clock clock = recording.Clock;
        int longestBridge = LongestBridge(clock);
        foreach (double[] row in recording.Rows)
        {
            Hole.FillAll(row, longestBridge);
        }

        List<ChannelHole> bridged = holes.FindAll(each => each.Hole.Length <= longestBridge);
        if (bridged.Count > 0)
        {
            recording = recording.WithWarnings($"{recording.Source}: bridged {Describe(bridged, "short gap", clock)}.");
        }

        List<ChannelHole> cut = holes.FindAll(each => each.Hole.Length > longestBridge);
        if (cut.Count > 0)
        {
            IEnumerable<Gap> gaps = cut.Select(each => new Gap(clock[each.Hole.First], clock[each.Hole.End - 1]));
            string warning =
                $"{recording.Source}: cut out {Describe(cut, "long gap", clock)}. "
                + $"A cycle or trial with one is left out whole.";
            recording = recording.WithGaps([.. gaps.Distinct()]).WithWarnings(warning);
        }

        return recording;
    }

    /// <summary>
    /// A recording with uneven times on an even clock. Where rows are missing there are gaps, which are mended.
    /// </summary>
    public static Recording Evened(Recording uneven)
    {
        Clock clock = uneven.Clock;
        double StepBeforeS(int sample) => clock[sample] - clock[sample - 1];

        double usualStepS = clock.TypicalStepS();
        double spanS = clock.EndS - clock.StartS;
        int[] jumps = [.. Enumerable.Range(1, clock.Count - 1).Where(i => StepBeforeS(i) > JumpSteps * usualStepS)];

        // The mean of the ordinary steps is free of the times' rounding, which the median is not.
        double stepS = (spanS - jumps.Sum(StepBeforeS)) / (clock.Count - 1 - jumps.Length);
        double steps = Math.Round(spanS / stepS);
        if (steps > (double)MostGrowth * clock.Count)
        {
            int worst = jumps.MaxBy(StepBeforeS);
            throw InputException.At(
                uneven.Source,
                $"the time jumps from {clock[worst - 1]:G8} to {clock[worst]:G8} s, "
                    + $"and most of the record would be gaps. Save each trial as a file of its own."
            );
        }

        var even = Clock.Even((int)steps + 1, steps / spanS, clock.StartS);
        Recording evened = Interpolation.OnClock(uneven, even);
        foreach (int jump in jumps)
        {
            int first = even.FirstAtOrAfter(clock[jump - 1] + (stepS / 2));
            int end = Math.Max(first, even.FirstAtOrAfter(clock[jump] - (stepS / 2)));
            foreach (double[] row in evened.Rows)
            {
                row.AsSpan(first..end).Fill(double.NaN);
            }
        }

        string warning = Invariant(
            $"{uneven.Source}: its time steps are uneven, so it was put on an even clock of {even.RateHz:G7} Hz."
        );
        return Mend(evened.WithWarnings(warning));
    }

    /// <summary>The samples that lie in no long gap.</summary>
    public static Recording Without(Recording recording)
    {
        Clock clock = recording.Clock;
        var isCut = new bool[clock.Count];
        foreach (Gap gap in recording.LongGaps)
        {
            int first = clock.FirstAtOrAfter(gap.StartS);
            int end = clock.FirstAtOrAfter(gap.EndS + (NudgeSteps * clock.TypicalStepS()));
            isCut.AsSpan(first..end).Fill(true);
        }

        int[] kept = [.. Enumerable.Range(0, clock.Count).Where(sample => !isCut[sample])];
        if (kept.Length < 2)
        {
            throw InputException.At(
                recording.Source,
                $"at every moment some channel is missing. Leave out the channels with long gaps, with --channels."
            );
        }

        Clock keptClock = clock.IsInSeconds
            ? Clock.At(Vectors.Pick(clock.ToArray(), kept))
            : Clock.Counted(kept.Length);
        return recording.With([.. recording.Rows.Select(row => Vectors.Pick(row, kept))], keptClock);
    }

    /// <summary>The cycles or trials that no long gap falls in.</summary>
    public static T[] Whole<T>(Recording recording, T[] pieces, Func<T, (double StartS, double EndS)> spanOf)
    {
        bool HasGap(T piece) =>
            recording.LongGaps.Any(gap => gap.StartS < spanOf(piece).EndS && gap.EndS >= spanOf(piece).StartS);

        T[] whole = Array.FindAll(pieces, piece => !HasGap(piece));
        if (whole.Length == 0 && pieces.Length > 0)
        {
            throw InputException.At(
                recording.Source,
                $"every cycle or trial has a long gap in it. "
                    + $"Leave out the channels with gaps, with --channels, or pass --events none."
            );
        }

        return whole;
    }

    private static Recording WithoutEmptyChannels(Recording recording)
    {
        int[] knownCounts = [.. recording.Rows.Select(KnownCount)];
        int fullest = knownCounts.Max();
        if (fullest == 0)
        {
            throw InputException.At(recording.Source, $"every value is missing. Export it again.");
        }

        string[] empty = [.. recording.Channels.Where((_, channel) => 2L * knownCounts[channel] < fullest)];
        if (empty.Length == 0)
        {
            return recording;
        }

        return recording
            .WithChannels([.. recording.Channels.Except(empty)])
            .WithWarnings($"{recording.Source}: left out because mostly empty: {Wording.List(empty)}.");
    }

    private static int KnownCount(double[] row) => row.Length - Hole.AllIn(row).Sum(hole => hole.Length);

    private static List<ChannelHole> HolesIn(Recording recording)
    {
        var holes = new List<ChannelHole>();
        foreach ((string channel, double[] row) in recording.Channels.Zip(recording.Rows))
        {
            holes.AddRange(Hole.AllIn(row).Select(hole => new ChannelHole(channel, hole)));
        }

        return holes;
    }

    private static int LongestBridge(Clock clock)
    {
        int samplesByTime = clock.IsInSeconds ? (int)Math.Min(LongestBridgeS / clock.TypicalStepS(), clock.Count) : 0;
        return Math.Max(LongestBridgeSamples, samplesByTime);
    }

    /// <summary>Such as "2 short gaps in TA, the first at 3 s and the longest of 5 samples".</summary>
    private static string Describe(List<ChannelHole> holes, string kind, Clock clock)
    {
        string count = Wording.Count(holes.DistinctBy(each => each.Hole.First).Count(), kind);
        string channels = Wording.List(holes.Select(each => each.Channel).Distinct());
        int first = holes.Min(each => each.Hole.First);
        string start = clock.IsInSeconds ? Invariant($"{clock[first]:G8} s") : Invariant($"sample {first + 1}");
        string longest = Wording.Count(holes.Max(each => each.Hole.Length), "sample");
        return $"{count} in {channels}, the first at {start} and the longest of {longest}";
    }

    private readonly record struct ChannelHole(string Channel, Hole Hole);
}
