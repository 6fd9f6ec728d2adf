namespace LimbSim.Core;

/// <summary>A stretch of a recording, from its first sample's time to its last's.</summary>
internal readonly record struct Gap(double StartS, double EndS);

/// <summary>
/// Mends missing samples, so that they cannot spread through a filter. A short gap is bridged by a straight line. A long one is filled
/// with the mirror image of what lies beside it, as the ends of a record are, and marked to be cut out after filtering.
/// </summary>
internal static class Gaps
{
    private const double LongestBridgeS = 0.025;
    private const int LongestBridgeSamples = 3,
        MostGrowth = 20;

    /// <summary>Changes the recording's own arrays, which a reader has just made. A channel with under half as many numbers as the fullest is left out.</summary>
    public static Recording Mend(Recording holed)
    {
        int[] known = [.. holed.Rows.Select(row => row.Length - Holes(row).Sum(hole => hole.End - hole.First))];
        string[] empty = [.. holed.Channels.Where((_, channel) => 2L * known[channel] < known.Max())];
        if (known.Max() == 0)
        {
            throw InputException.At(holed.Source, $"every value is missing. Export it again.");
        }

        Recording recording =
            empty.Length > 0
                ? holed
                    .WithChannels([.. holed.Channels.Except(empty)])
                    .WithWarnings($"{holed.Source}: left out because mostly empty: {Wording.List(empty)}.")
                : holed;
        Clock clock = recording.Clock;
        (string Channel, int First, int End)[] holes =
        [
            .. recording
                .Channels.Zip(recording.Rows)
                .SelectMany(channel => Holes(channel.Second).Select(hole => (channel.First, hole.First, hole.End))),
        ];
        if (holes.Length == 0)
        {
            return recording;
        }

        int longest = Math.Max(
            LongestBridgeSamples,
            clock.IsInSeconds ? (int)Math.Min(LongestBridgeS / clock.TypicalStepS(), clock.Count) : 0
        );
        Array.ForEach(recording.Rows, row => Fill(row, longest));
        ILookup<bool, (string Channel, int First, int End)> byLength = holes.ToLookup(hole =>
            hole.End - hole.First > longest
        );
        return recording
            .WithGaps([.. byLength[true].Select(hole => new Gap(clock[hole.First], clock[hole.End - 1])).Distinct()])
            .WithWarnings([
                .. byLength
                    .OrderBy(kind => kind.Key)
                    .Select(kind =>
                        Invariant(
                            $"{recording.Source}: {(kind.Key ? "cut out" : "bridged")} {Wording.Count(kind.DistinctBy(hole => hole.First).Count(), kind.Key ? "long gap" : "short gap")} in {Wording.List(kind.Select(hole => hole.Channel).Distinct())}, "
                        )
                        + Invariant(
                            $"the first at {(clock.IsInSeconds ? Invariant($"{clock[kind.Min(hole => hole.First)]:G8} s") : Invariant($"sample {kind.Min(hole => hole.First) + 1}"))} and the longest of {Wording.Count(kind.Max(hole => hole.End - hole.First), "sample")}.{(kind.Key ? " A cycle or trial with one is left out whole." : "")}"
                        )
                    ),
            ]);
    }

    /// <summary>A recording with uneven times on an even clock. Where rows are missing there are gaps, which are mended.</summary>
    public static Recording Evened(Recording uneven)
    {
        Clock clock = uneven.Clock;
        double usualS = clock.TypicalStepS(),
            spanS = clock.EndS - clock.StartS;
        int[] jumps = [.. Enumerable.Range(1, clock.Count - 1).Where(i => clock[i] - clock[i - 1] > 1.75 * usualS)];

        // The mean of the ordinary steps is free of the times' rounding, which the median is not.
        double stepS = (spanS - jumps.Sum(i => clock[i] - clock[i - 1])) / (clock.Count - 1 - jumps.Length),
            steps = Math.Round(spanS / stepS);
        if (steps > (double)MostGrowth * clock.Count)
        {
            int worst = jumps.MaxBy(i => clock[i] - clock[i - 1]);
            throw InputException.At(
                uneven.Source,
                $"the time jumps from {clock[worst - 1]:G8} to {clock[worst]:G8} s, and most of the record would be gaps. Save each trial as a file of its own."
            );
        }

        var even = Clock.Even((int)steps + 1, steps / spanS, clock.StartS);
        Recording evened = Interpolation.OnClock(uneven, even);
        foreach (int jump in jumps)
        {
            int first = even.FirstAtOrAfter(clock[jump - 1] + (stepS / 2)),
                end = Math.Max(first, even.FirstAtOrAfter(clock[jump] - (stepS / 2)));
            Array.ForEach(evened.Rows, row => row.AsSpan(first..end).Fill(double.NaN));
        }

        return Mend(
            evened.WithWarnings(
                Invariant(
                    $"{uneven.Source}: its time steps are uneven, so it was put on an even clock of {even.RateHz:G7} Hz."
                )
            )
        );
    }

    /// <summary>The samples that lie in no long gap.</summary>
    public static Recording Without(Recording recording)
    {
        Clock clock = recording.Clock;
        var isCut = new bool[clock.Count];
        foreach (Gap gap in recording.LongGaps)
        {
            isCut
                .AsSpan(
                    clock.FirstAtOrAfter(gap.StartS)..clock.FirstAtOrAfter(gap.EndS + (1e-3 * clock.TypicalStepS()))
                )
                .Fill(true);
        }

        int[] kept = [.. Enumerable.Range(0, clock.Count).Where(sample => !isCut[sample])];
        if (kept.Length < 2)
        {
            throw InputException.At(
                recording.Source,
                $"at every moment some channel is missing. Leave out the channels with long gaps, with --channels."
            );
        }

        return recording.With(
            [.. recording.Rows.Select(row => Vectors.Pick(row, kept))],
            clock.IsInSeconds ? Clock.At(Vectors.Pick(clock.ToArray(), kept)) : Clock.Counted(kept.Length)
        );
    }

    /// <summary>The cycles or trials that no long gap falls in.</summary>
    public static T[] Whole<T>(Recording recording, T[] pieces, Func<T, (double StartS, double EndS)> spanOf)
    {
        T[] whole = Array.FindAll(pieces, piece =>
            !recording.LongGaps.Any(gap => gap.StartS < spanOf(piece).EndS && gap.EndS >= spanOf(piece).StartS)
        );
        return whole.Length > 0 || pieces.Length == 0
            ? whole
            : throw InputException.At(
                recording.Source,
                $"every cycle or trial has a long gap in it. Leave out the channels with gaps, with --channels, or pass --events none."
            );
    }

    private static List<(int First, int End)> Holes(double[] row)
    {
        var holes = new List<(int, int)>();
        for (int first = 0; first < row.Length; first++)
        {
            int end = first;
            while (end < row.Length && !double.IsFinite(row[end]))
            {
                end++;
            }

            if (end > first)
            {
                holes.Add((first, end));
                first = end;
            }
        }

        return holes;
    }

    private static void Fill(double[] row, int longestBridge)
    {
        List<(int First, int End)> holes = Holes(row);
        foreach ((int index, (int first, int end)) in holes.Index())
        {
            // What lies before is whole by now; what lies after is whole up to the next hole.
            int before = first,
                after = (index + 1 < holes.Count ? holes[index + 1].First : row.Length) - end;
            for (int i = first; i < end; i++)
            {
                bool mirrorsBefore = after == 0 || (before > 0 && i - first < end - i);
                row[i] =
                    end - first <= longestBridge
                        ? double.Lerp(
                            row[before > 0 ? first - 1 : end],
                            row[after > 0 ? end : first - 1],
                            (i - first + 1.0) / (end - first + 1)
                        )
                    : mirrorsBefore ? row[first - 1 - ((i - first) % before)]
                    : row[end + ((end - 1 - i) % after)];
            }
        }
    }
}
