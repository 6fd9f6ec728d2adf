using System.Globalization;
using System.Text.RegularExpressions;

namespace LimbSim.Formats;

/// <summary>Reads times as a clock shows them: 01:02.5, 1:02:03.250 or 2024-03-01 13:02:03.25.</summary>
internal static partial class ClockText
{
    private const double MinuteS = 60;
    private const double HourS = 3600;
    private const double DayS = 86_400;

    /// <summary>A clock that turns over does so within this long of the full hour or day.</summary>
    private const double TurnSlackS = 10;

    public static bool IsTime(string cell) => Seconds(cell) is not null;

    /// <summary>
    /// Seconds since 0:00, or since 1970 if a date with the year first goes before. Any other date is passed over, as
    /// its day cannot be told from its month. Null if the text is no such time.
    /// </summary>
    public static double? Seconds(ReadOnlySpan<char> cell)
    {
        if (!cell.Contains(':') || Time().Match(cell.ToString()) is not { Success: true } time)
        {
            return null;
        }

        double hours = Number(time, "hours");
        if (time.Groups["half"].Success)
        {
            hours = (hours % 12) + (time.Groups["half"].Value is "P" or "p" ? 12 : 0);
        }

        double wholeS = (hours * HourS) + (Number(time, "minutes") * MinuteS) + Number(time, "seconds");
        double fractionS = Number(time, "fraction") / Math.Pow(10, time.Groups["fraction"].Length);
        double sign = cell[0] == '-' ? -1 : 1;
        return sign * (DateS(time) + wholeS + fractionS);
    }

    /// <summary>Counts on where the clock turns from 59:59 or 23:59:59 to zero.</summary>
    public static void Unwrap(double[] timesS)
    {
        double addedS = 0;
        for (int i = 1; i < timesS.Length; i++)
        {
            double fallS = timesS[i - 1] - (timesS[i] + addedS);
            addedS += fallS is > HourS - TurnSlackS and <= HourS ? HourS : 0;
            addedS += fallS is > DayS - TurnSlackS and <= DayS ? DayS : 0;
            timesS[i] += addedS;
        }
    }

    /// <summary>0 if there is no date, and null if there is no such day.</summary>
    private static double? DateS(Match time)
    {
        if (!time.Groups["date"].Success)
        {
            return 0;
        }

        string date = time.Groups["date"].Value.Replace('/', '-').Replace('.', '-');
        return DateTime.TryParseExact(date, "yyyy-M-d", CultureInfo.InvariantCulture, default, out DateTime day)
            ? (day - DateTime.UnixEpoch).TotalSeconds
            : null;
    }

    private static double Number(Match time, string part) =>
        time.Groups[part].Success ? double.Parse(time.Groups[part].ValueSpan, CultureInfo.InvariantCulture) : 0;

    // After a date, two parts would be hours and minutes, which are too coarse to time anything. So three are needed.
    [GeneratedRegex(
        @"^(-|((?<date>[0-9]{4}[-/.][0-9]{1,2}[-/.][0-9]{1,2})|[0-9]{1,2}[-/.]([0-9]{1,2}|[a-z]{3})[-/.][0-9]{2,4})"
            + @"[T _]+(?=[0-9]+:[0-9]+:))?"
            + @"((?<hours>[0-9]{1,4}):)?(?<minutes>[0-9]{1,4}):(?<seconds>[0-5][0-9])"
            + @"([.,](?<fraction>[0-9]{1,12})|:(?<fraction>[0-9]{3}))?"
            + @"( ?(?<half>[AP])M)?( ?(Z|UTC|[-+][0-9]{2}:?[0-9]{2}))?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Time();
}
