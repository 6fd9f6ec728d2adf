namespace LimbSim.Analysis;

/// <summary>Turns dropouts that were written as zeros, or as a held value, into gaps like any others.</summary>
internal static class DropoutGaps
{
    // Where most channels are zero for more of the time than this, zero is how the record shows rest.
    private const double MostDroppedShare = 0.25;

    private const int LeastSilences = 3;

    /// <summary>The recording itself if it has none. Its own arrays are never changed.</summary>
    public static Recording Mend(Recording recording)
    {
        double[][] rows = recording.Rows;
        List<Dropout>[] found = Workers.Map(rows.Length, channel => In(rows[channel], recording.Clock));
        if (found.Any(dropouts => dropouts.Count > 0) && (RestsAtZero(rows) || FallsSilent(rows, found)))
        {
            recording = SpareZeros(recording, found);
        }

        string[] ChannelsWith(Predicate<Dropout> kind) =>
            [.. recording.Channels.Where((_, channel) => found[channel].Exists(kind))];

        if (ChannelsWith(dropout => dropout.IsHarmless) is [_, ..] slightly)
        {
            recording = recording.WithWarnings(
                $"{recording.Source}: dropouts too brief to cut out as gaps were left in: {Wording.List(slightly)}."
            );
        }

        string[] holed = ChannelsWith(dropout => !dropout.IsHarmless);
        if (holed.Length == 0)
        {
            return recording;
        }

        string warning =
            $"{recording.Source}: dropouts, in which the signal jumps to zero or freezes, were taken for gaps: "
            + $"{Wording.List(holed)}. If they are true rest, pass --set keep_dropouts=true.";
        return Gaps.Mend(recording.With([.. rows.Zip(found, WithHoles)]).WithWarnings(warning));
    }

    private static List<Dropout> In(double[] row, Clock clock) =>
        Stats.IsFlat(row) ? [] : new DropoutSearch(row, clock).Find();

    private static bool RestsAtZero(double[][] rows)
    {
        double[][] varying = Array.FindAll(rows, row => !Stats.IsFlat(row));
        return 2 * varying.Count(row => row.AsSpan().Count(0) > MostDroppedShare * row.Length) > varying.Length;
    }

    /// <summary>
    /// Whether envelopes are often all exactly zero at once, and mostly with no sign of a dropout. Only made-up ones
    /// are, and theirs may start abruptly now and then.
    /// </summary>
    private static bool FallsSilent(double[][] rows, List<Dropout>[] found)
    {
        if (rows.Length < 2 || rows.Any(row => row.Min() < 0))
        {
            return false;
        }

        double[] total = Vectors.Combine(rows, [.. rows.Select(_ => 1.0)]);
        int[] starts = [.. Enumerable.Range(1, total.Length - 1).Where(i => total[i] == 0 && total[i - 1] > 0)];
        Hole[] holes = [.. found.SelectMany(dropouts => dropouts).Select(dropout => dropout.Stretch)];
        bool IsInDropout(int sample) => Array.Exists(holes, hole => hole.First <= sample && sample < hole.End);

        int gentleCount = starts.Count(start => !IsInDropout(start));
        return gentleCount >= LeastSilences && 2 * gentleCount > starts.Length;
    }

    /// <summary>Takes the zeros out of what was found. Raw EMG is seldom gated, so there the user is told.</summary>
    private static Recording SpareZeros(Recording recording, List<Dropout>[] found)
    {
        bool isAnyInSigned = false;
        foreach ((double[] row, List<Dropout> dropouts) in recording.Rows.Zip(found))
        {
            int spared = dropouts.RemoveAll(dropout => row[dropout.Stretch.First] == 0);
            isAnyInSigned |= spared > 0 && row.Min() < 0;
        }

        string warning =
            $"{recording.Source}: most channels are exactly zero for over a quarter of the time, "
            + "which was taken for rest. If the sensors dropped out, save those cells empty.";
        return isAnyInSigned ? recording.WithWarnings(warning) : recording;
    }

    private static double[] WithHoles(double[] row, List<Dropout> dropouts)
    {
        Hole[] holes = [.. dropouts.Where(dropout => !dropout.IsHarmless).Select(dropout => dropout.Stretch)];
        double[] holed = holes.Length == 0 ? row : [.. row];
        foreach (Hole hole in holes)
        {
            holed.AsSpan(hole.First, hole.Length).Fill(double.NaN);
        }

        return holed;
    }
}
