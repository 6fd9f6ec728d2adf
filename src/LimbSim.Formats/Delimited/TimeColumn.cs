namespace LimbSim.Formats;

/// <summary>
/// Turns a table's column of times into a clock. A unit that the file does not give is never guessed from a doubtful
/// step.
/// </summary>
internal static class TimeColumn
{
    // Beyond these, the user is told that the rate they gave overrode the times.
    private const double RateTolerance = 0.01;
    private const double MostStraySteps = 1.01;

    /// <summary>Seconds for each unit of a column, if its name or the row of units says.</summary>
    public static double? SecondsPerUnit(TableLayout layout, int column) =>
        TimeNames.SecondsPerUnit($"{layout.NameOf(column)} {layout.Units?[column]}".Trim());

    /// <summary>A time in a small table, which is in seconds unless its column says otherwise.</summary>
    public static double TimeS(TextTable table, TextRow row, int column) =>
        table.Number(row, column) * (SecondsPerUnit(table.Layout, column) ?? 1);

    public static Clock ToClock(NumberTable table, int column, double? givenRateHz, List<string> warnings)
    {
        string path = table.File.Path;
        double[] times = table.Columns[column];
        double? statedUnitS = SecondsPerUnit(table.Layout, column);
        bool numbersPointsOfCycles =
            statedUnitS is null && SampleTimes.AreCounts(times) && !SampleTimes.RiseEvenly(times);
        if (numbersPointsOfCycles)
        {
            return SampleTimes.Absent(times.Length, givenRateHz, path, warnings);
        }

        CheckRows(table, column, times.Length, allowsTies: true);
        if (statedUnitS is null && !SampleTimes.MustBeSeconds(SampleTimes.MeanStep(times)))
        {
            return SampleTimes.Unitless(times, givenRateHz, path, warnings);
        }

        double unitS = statedUnitS ?? 1;
        return givenRateHz is { } rateHz
            ? AtGivenRate(times, unitS, rateHz, path, warnings)
            : InSeconds(table, column, Vectors.Scaled(times, unitS), warnings);
    }

    /// <summary>The clock of a column's first rows, whose times in seconds are <paramref name="timesS"/>.</summary>
    public static Clock InSeconds(NumberTable table, int column, double[] timesS, List<string> warnings)
    {
        CheckRows(table, column, timesS.Length, allowsTies: true);
        if (SampleTimes.EvenClock(timesS, table.File.Path, warnings) is { } even)
        {
            return even;
        }

        CheckRows(table, column, timesS.Length, allowsTies: false);
        return Clock.At(timesS);
    }

    private static Clock AtGivenRate(double[] times, double unitS, double rateHz, string path, List<string> warnings)
    {
        double step = SampleTimes.MeanStep(times);
        double deviation = SampleTimes.Deviation(times, step);
        if (Math.Abs((rateHz * step * unitS) - 1) > RateTolerance)
        {
            double ownHz = 1 / (step * unitS);
            warnings.Add(
                Invariant($"{path}: its times give {ownHz:G6} Hz, and the {rateHz} Hz that you gave was used.")
            );
        }
        else if (deviation > MostStraySteps * step)
        {
            double deviationMs = 1000 * deviation * unitS;
            warnings.Add(
                Invariant(
                    $"{path}: its times are uneven by up to {deviationMs:G3} ms, "
                        + $"and the rate that you gave replaced them. "
                        + $"If rows are missing, what follows them is now early."
                )
            );
        }

        return Clock.Even(times.Length, rateHz, times[0] * unitS);
    }

    private static void CheckRows(NumberTable table, int column, int count, bool allowsTies)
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
        var order = new TimeOrder("rows", row => table.Place(row, column));
        order.Check(times.AsSpan(0, count), allowsTies && !spansNoTime);
    }
}
