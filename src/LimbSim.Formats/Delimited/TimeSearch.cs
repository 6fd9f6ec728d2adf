namespace LimbSim.Formats;

/// <summary>Finds a plain table's columns of times. The first of those found is the clock; none is a channel.</summary>
internal static class TimeSearch
{
    /// <summary>
    /// Numbers that are named as times; or else times written as a clock shows them; or else the first of the
    /// <paramref name="candidates"/>, if it rises evenly.
    /// </summary>
    public static int[] Columns(NumberTable table, int[] candidates, List<string> warnings)
    {
        int[] named = [.. candidates.Where(column => IsNamedTime(table, column))];
        int[] clocks = [.. table.ClockColumns.Where(column => IsNamedTime(table, column) || Rises(table, column))];
        bool startsEvenly = candidates.Length > 0 && SampleTimes.RiseEvenly(table.Columns[candidates[0]]);
        int[] numeric = named.Length == 0 && startsEvenly ? [candidates[0]] : named;
        int[] all = [.. numeric, .. clocks];
        int[] times = [.. all.Where(column => TimeColumn.UnitS(table, column) is not null).Union(all)];
        if (times.Length > 0 && !IsNamedTime(table, times[0]))
        {
            string look = clocks.Contains(times[0]) ? "holds times of a clock" : "rises evenly";
            warnings.Add($"{table.File.Path}: {table.Layout.Title(times[0])} {look}, so it was taken as the time.");
        }

        CheckOthers(table, times, warnings);
        return times;
    }

    private static bool IsNamedTime(NumberTable table, int column) => TimeNames.MeansTime(table.Layout.NameOf(column));

    private static bool Rises(NumberTable table, int column)
    {
        double[] timesS = table.Columns[column];
        return timesS[^1] > timesS[0] && timesS.Zip(timesS.Skip(1)).All(pair => pair.Second >= pair.First);
    }

    /// <summary>
    /// Columns of one name are the clocks of different channels, and must agree. Under another name, a column is a
    /// second record of the same rows, such as the computer's stamps.
    /// </summary>
    private static void CheckOthers(NumberTable table, int[] times, List<string> warnings)
    {
        bool Differs(int column) => !table.Columns[column].AsSpan().SequenceEqual(table.Columns[times[0]]);

        int[] others = [.. times.Skip(1).Where(Differs)];
        foreach (int column in others)
        {
            string name = table.Layout.NameOf(column);
            if (name.Length > 0 && name.Equals(table.Layout.NameOf(times[0]), StringComparison.OrdinalIgnoreCase))
            {
                throw InputException.At(
                    table.Place(0, column),
                    $"this second column of times differs from the first, and a plain table is read on one clock. "
                        + $"Export the channels at one rate, or as C3D or EDF, which keep each one's own."
                );
            }
        }

        if (others.Length > 0)
        {
            string unused = Wording.List(others.Select(table.Layout.Title));
            warnings.Add($"{table.File.Path}: the times are those of {table.Layout.Title(times[0])}, not {unused}.");
        }
    }
}
