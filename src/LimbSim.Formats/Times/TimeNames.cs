using System.Text.RegularExpressions;

namespace LimbSim.Formats;

/// <summary>What the name of a column or an array says about times.</summary>
internal static partial class TimeNames
{
    public static bool MeansTime(string name) => name.Length > 0 && TimeName().IsMatch(name);

    /// <summary>Null if the name does not end in a unit of time.</summary>
    public static double? SecondsPerUnit(string name)
    {
        Match unit = UnitSuffix().Match(name);
        if (!unit.Success)
        {
            return null;
        }

        if (unit.Groups["milli"].Success)
        {
            return 1e-3;
        }

        if (unit.Groups["nano"].Success)
        {
            return 1e-9;
        }

        return unit.Groups["micro"].Success ? 1e-6 : 1;
    }

    [GeneratedRegex(
        @"^((t|x(?=\s*\[)|((elapsed|unix|epoch|date)[ _]?)?time[ _]?(stamp)?s?|zeit|temps|tiempo|tempo|tijd|zaman)"
            + @"[ _/,.]*(in )?[\[(]?((m|u|µ|μ|n|milli|micro|nano)?(s|secs?|seconds?)|(h+:)?mm:ss[.0fs]*)?[\])]?\.?"
            + @"|(milli|micro|nano)?seconds|m?secs?)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex TimeName();

    [GeneratedRegex(
        @"(^|[ _/,.\[(]|(?<=time|stamp)(?!s$))"
            + @"((?<milli>m|milli)|(?<micro>u|µ|μ|micro)|(?<nano>n|nano))?(s|secs?|seconds?)[\])]?\.?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex UnitSuffix();
}
