using System.Text.RegularExpressions;

namespace LimbSim.Formats;

/// <summary>Knows the units that tables give, in a row of their own or after a column's name.</summary>
internal static partial class UnitNames
{
    /// <summary>A unit, perhaps in brackets, or a cell that is left blank for want of one.</summary>
    public static bool IsUnitOrBlank(string cell) => Unit().IsMatch(cell);

    /// <summary>The unit of TA (uV) or TA [mV]; null if there are no brackets, or they hold something else.</summary>
    public static string? InHeading(string heading)
    {
        if (heading is not [.., ')' or ']'])
        {
            return null;
        }

        string inside = Brackets().Match(heading).Groups[1].Value.Trim();

        // A lone letter, as in Gastroc (M), is more often a side or a head of the muscle.
        bool isDoubtful = inside.Length < 2 && inside is not ("V" or "N" or "%" or "°");
        return !isDoubtful && IsUnitOrBlank(inside) ? inside : null;
    }

    [GeneratedRegex(@"[\[(]([^\[\]()]{1,20})[\])]$")]
    private static partial Regex Brackets();

    [GeneratedRegex(
        @"^[\[(]?(|-|%|%\s?mvi?c|[munµμk]?(v|volts?|s|sec|seconds?)|(milli|micro)(seconds?|volts?)|(h+:)?mm:ss[.0fs]*"
            + @"|hz|k?n|n[ .·*-]?mm?|a\.?u\.?|(deg|degrees?|°|rad|[mc]?m)(/s(ec)?(\^?2|²)?)?|k?g|k?pa|bpm"
            + @"|(adc )?counts?|adc|bits?|frames?|samples?)[\])]?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Unit();
}
