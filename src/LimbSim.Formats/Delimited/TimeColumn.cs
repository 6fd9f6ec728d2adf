namespace LimbSim.Formats;

/// <summary>
/// Turns a table's column of times into a clock. A unit that the file does not give is never guessed from a doubtful
/// step.
/// </summary>
internal static class TimeColumn
{
    /// <summary>A stamp may be this many steps earlier than the one before, and be jitter and no new trial.</summary>
    private const double MostJitterSteps = 10;

    /// <summary>Seconds for each unit of a column, if its name or the row of units says.</summary>
    public static double? SecondsPerUnit(TableLayout layout, int column) =>
        TimeNames.SecondsPerUnit(layout.Units?[column] ?? "") ?? TimeNames.SecondsPerUnit(layout.NameOf(column));

    /// <summary>Seconds for each unit of a column, if the file says or the times themselves leave no doubt.</summary>
    public static double? UnitS(NumberTable table, int column)
    {
        if (table.ClockColumns.Contains(column))
        {
            return 1;
        }

        double[] times = table.Columns[column];
        double? shownS = SampleTimes.MustBeSeconds(SampleTimes.MeanStep(times)) ? 1 : null;
        return SecondsPerUnit(table.Layout, column) ?? TimeUnits.OfStamps(times) ?? shownS;
    }

    /// <summary>A time in a small table, which is in seconds unless its column says otherwise.</summary>
    public static double TimeS(TextTable table, TextRow row, int column) =>
        ClockText.Seconds(row[column]) ?? (table.Number(row, column) * (SecondsPerUnit(table.Layout, column) ?? 1));

    public static Clock ToClock(NumberTable table, int column, double? givenRateHz, List<string> warnings)
    {
        string path = table.File.Path;
        double[] times = table.Columns[column];
        bool isClockText = table.ClockColumns.Contains(column);
        bool hasNoUnit = !isClockText && SecondsPerUnit(table.Layout, column) is null;
        bool numbersPointsOfCycles = hasNoUnit && SampleTimes.AreCounts(times) && !SampleTimes.RiseEvenly(times);
        bool isOnlyTimeOfDay = isClockText && times[0] == times[^1];
        if (numbersPointsOfCycles || isOnlyTimeOfDay)
        {
            return SampleTimes.Absent(times.Length, givenRateHz, path, warnings);
        }

        if (givenRateHz is null || !OnlyJitter(times))
        {
            CheckRows(table, column, times.Length, allowsTies: true, advisesRate: givenRateHz is null);
        }

        if (UnitS(table, column) is not { } unitS)
        {
            return SampleTimes.Unitless(times, givenRateHz, path, warnings);
        }

        if (givenRateHz is { } rateHz)
        {
            return SampleTimes.AtRate(times, unitS, rateHz, path, warnings);
        }

        double[] timesS = Vectors.Scaled(times, unitS);
        bool areStamps = isClockText || TimeUnits.OfStamps(times) is not null;
        if (areStamps && SampleTimes.AreBunched(timesS))
        {
            return SampleTimes.EvenClock(timesS, path, warnings)
                ?? SampleTimes.Counted(times.Length, $"{path} has stamps that repeat unevenly", warnings);
        }

        return InSeconds(table, column, timesS, warnings, advisesRate: true);
    }

    /// <summary>The clock of a column's first rows, whose times in seconds are <paramref name="timesS"/>.</summary>
    public static Clock InSeconds(
        NumberTable table,
        int column,
        double[] timesS,
        List<string> warnings,
        bool advisesRate = false
    )
    {
        CheckRows(table, column, timesS.Length, allowsTies: true);
        if (SampleTimes.EvenClock(timesS, table.File.Path, warnings) is { } even)
        {
            return even;
        }

        CheckRows(table, column, timesS.Length, allowsTies: false, advisesRate);
        return Clock.At(timesS);
    }

    public static void CheckRows(NumberTable table, int column, int count, bool allowsTies, bool advisesRate = false)
    {
        double[] times = table.Columns[column];
        int untimed = Array.FindIndex(times, 0, count, double.IsNaN);
        if (untimed >= 0)
        {
            throw InputException.At(
                table.Place(untimed, column),
                $"this row has no time. Fill it in, or remove the row."
            );
        }

        bool spansNoTime = times[0] == times[count - 1];
        var order = new TimeOrder("rows", row => table.Place(row, column)) { AdvisesRate = advisesRate };
        order.Check(times.AsSpan(0, count), allowsTies && !spansNoTime);
    }

    /// <summary>No time is missing, and none falls by more than a few steps, in a record of many more.</summary>
    private static bool OnlyJitter(double[] times)
    {
        double mostFall = Math.Min(MostJitterSteps, times.Length / MostJitterSteps) * SampleTimes.MeanStep(times);
        for (int i = 1; i < times.Length; i++)
        {
            if (!(times[i - 1] - times[i] <= mostFall))
            {
                return false;
            }
        }

        return true;
    }
}
