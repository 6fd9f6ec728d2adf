using System.Text.RegularExpressions;

namespace LimbSim.Formats;

/// <summary>Turns a table's column of times into a clock. A unit that the file does not give is never guessed from a doubtful step.</summary>
internal static partial class TimeColumn
{
    // With no unit, a smaller step can only be seconds; a larger one may be milliseconds or points.
    public const double LargestStepThatMustBeSeconds = 0.099;
    private const int LeastRowsToRecognise = 10;

    public static bool IsNamedAsTime(string name) => name.Length > 0 && TimeName().IsMatch(name);

    /// <summary>Seconds for each unit of a column, if its name or the row of units says.</summary>
    public static double? SecondsPerUnit(TableLayout layout, int column) =>
        SecondsPerUnit($"{layout.NameOf(column)} {layout.Units?[column]}".Trim());

    public static double? SecondsPerUnit(string name) =>
        UnitSuffix().Match(name) is { Success: true } unit
            ? unit.Groups["milli"].Success
                ? 1e-3
                : unit.Groups["micro"].Success
                    ? 1e-6
                    : 1
            : null;

    /// <summary>Whole numbers that go up by one, and may start again, as the points of successive cycles do.</summary>
    public static bool Counts(double[] values) =>
        double.IsInteger(values[0])
        && values[1] == values[0] + 1
        && values
            .Skip(1)
            .Zip(values)
            .All(pair => pair.First == pair.Second + 1 || (pair.First == values[0] && pair.First is 0 or 1));

    public static bool RisesEvenly(double[] values) =>
        values.Length >= LeastRowsToRecognise
        && Step(values) > 0
        && Deviation(values, Step(values)) <= 0.51 * Step(values);

    public static Clock ToClock(NumberTable table, int? column, double? givenRateHz, List<string> warnings)
    {
        string path = table.File.Path;
        int count = table.RowCount;
        double? secondsPerUnit = column is null ? null : SecondsPerUnit(table.Layout, column.Value);
        if (
            column is null
            || (
                secondsPerUnit is null
                && Counts(table.Columns[column.Value])
                && !RisesEvenly(table.Columns[column.Value])
            )
        )
        {
            return givenRateHz is null
                ? Counted(count, $"{path} gives no times", warnings)
                : Clock.Even(count, givenRateHz.Value);
        }

        double[] times = table.Columns[column.Value];
        CheckOrder(table, column.Value, count, allowsTies: true);
        double step = Step(times);
        if ((secondsPerUnit ?? (step <= LargestStepThatMustBeSeconds ? 1.0 : null)) is not { } scale)
        {
            return givenRateHz is null
                ? Counted(count, Invariant($"{path} has times in steps of {step:G6} with no unit"), warnings)
                : Clock.Even(count, givenRateHz.Value, times[0] / step / givenRateHz.Value);
        }

        if (givenRateHz is null)
        {
            return InSeconds(table, column.Value, Vectors.Scaled(times, scale), warnings);
        }

        if (Math.Abs((givenRateHz.Value * step * scale) - 1) > 0.01)
        {
            warnings.Add(
                Invariant(
                    $"{path}: its times give {1 / (step * scale):G6} Hz, and the {givenRateHz} Hz that you gave was used."
                )
            );
        }
        else if (Deviation(times, step) > 1.01 * step)
        {
            warnings.Add(
                Invariant(
                    $"{path}: its times are uneven by up to {1000 * Deviation(times, step) * scale:G3} ms, and the rate that you gave replaced them. If rows are missing, what follows them is now early."
                )
            );
        }

        return Clock.Even(count, givenRateHz.Value, times[0] * scale);
    }

    public static Clock Counted(int count, string cause, List<string> warnings)
    {
        warnings.Add(
            $"{cause}, so its samples are counted from 0 and bursts are not timed. If it has a rate, pass --rate HZ."
        );
        return Clock.Counted(count);
    }

    public static Clock InSeconds(NumberTable table, int column, double[] timesS, List<string> warnings)
    {
        CheckOrder(table, column, timesS.Length, allowsTies: true);
        if (EvenClock(table.File.Path, timesS, warnings) is { } even)
        {
            return even;
        }

        CheckOrder(table, column, timesS.Length, allowsTies: false);
        return Clock.At(timesS);
    }

    /// <summary>The even clock that times in order fit; null if they stray too far from any.</summary>
    public static Clock? EvenClock(string path, double[] timesS, List<string> warnings)
    {
        // Times rounded to a unit coarser than their step repeat, and stray by that much.
        double stepS = Step(timesS),
            deviationS = Deviation(timesS, stepS);
        bool hasTies = timesS.Skip(1).Zip(timesS).Any(pair => pair.First == pair.Second);
        if (deviationS > (hasTies ? 5 : 0.51) * stepS)
        {
            return null;
        }

        // The roundest rate that fits the times as well as the measured one does.
        double rateHz = Enumerable
            .Range(0, 7)
            .Select(decimals => Math.Round(1 / stepS, decimals))
            .FirstOrDefault(
                round => round > 0 && Deviation(timesS, 1 / round) <= (1.5 * deviationS) + (1e-6 * stepS),
                1 / stepS
            );
        if (deviationS > 0.25 * stepS)
        {
            warnings.Add(
                Invariant(
                    $"{path}: the times stray up to {1000 * deviationS:G2} ms from an even {rateHz:G7} Hz, and were taken as even."
                )
            );
        }

        return Clock.Even(timesS.Length, rateHz, timesS[0]);
    }

    private static void CheckOrder(NumberTable table, int column, int count, bool allowsTies)
    {
        double[] times = table.Columns[column];
        if (Array.FindIndex(times, 0, count, double.IsNaN) is >= 0 and var untimed)
        {
            throw InputException.At(
                table.Place(untimed, column),
                $"this row has no time. Fill it in, or remove the row."
            );
        }

        for (int row = 1; row < count; row++)
        {
            if (
                times[row] < times[row - 1]
                || (times[row] == times[row - 1] && (!allowsTies || times[0] == times[count - 1]))
            )
            {
                throw InputException.At(
                    table.Place(row, column),
                    $"the time goes from {times[row - 1]} to {times[row]}, and it must rise. Sort the rows, or save each trial as a file of its own."
                );
            }
        }
    }

    public static double Step(double[] times) => (times[^1] - times[0]) / (times.Length - 1);

    public static double Deviation(double[] times, double step)
    {
        double most = 0;
        for (int row = 0; row < times.Length; row++)
        {
            most = Math.Max(most, Math.Abs(times[row] - times[0] - (row * step)));
        }

        return most;
    }

    [GeneratedRegex(
        @"^((t|x(?=\s*\[)|(elapsed[ _]?)?time[ _]?(stamp)?s?|zeit|temps|tiempo|tempo|tijd|zaman)[ _/,.]*(in )?[\[(]?((m|u|µ|μ|milli|micro)?(s|secs?|seconds?))?[\])]?\.?|(milli|micro)?seconds|m?secs?)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex TimeName();

    [GeneratedRegex(
        @"(^|[ _/,.\[(]|(?<=time)(?!s$))((?<milli>m|milli)|(?<micro>u|µ|μ|micro))?(s|secs?|seconds?)[\])]?\.?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex UnitSuffix();
}
