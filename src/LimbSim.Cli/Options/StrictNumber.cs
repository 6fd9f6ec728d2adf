using System.CommandLine;
using System.Globalization;

namespace LimbSim.Cli;

/// <summary>Options' numbers are parsed here, since the command-line library reads 1,5 as 15.</summary>
internal static class StrictNumber
{
    public static double? Positive(ParseResult parsed, Option<string> option) =>
        parsed.GetValue(option) switch
        {
            null => null,
            var text
                when double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
                    && double.IsFinite(number)
                    && number > 0 => number,
            var text => throw InputException.At(
                $"{option.Name} {text}",
                $"this is not a number above zero. Write one with a decimal point and no unit, as in 1000.5."
            ),
        };

    public static int? Whole(ParseResult parsed, Option<string> option, int least, int most) =>
        parsed.GetValue(option) switch
        {
            null => null,
            var text
                when int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int number)
                    && number >= least
                    && number <= most => number,
            var text => throw InputException.At(
                $"{option.Name} {text}",
                $"this is out of range or not a whole number. Give one from {least} to {most}."
            ),
        };
}
