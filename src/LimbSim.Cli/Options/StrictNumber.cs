using System.CommandLine;
using System.Globalization;

namespace LimbSim.Cli;

/// <summary>Options' numbers are parsed here, since the command-line library reads 1,5 as 15.</summary>
internal static class StrictNumber
{
    public static double? Positive(ParseResult parsed, Option<string> option)
    {
        if (parsed.GetValue(option) is not { } text)
        {
            return null;
        }

        bool isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number);
        if (!isNumber || !double.IsFinite(number) || number <= 0)
        {
            throw InputException.At(
                $"{option.Name} {text}",
                $"this is not a number above zero. Write one with a decimal point and no unit, as in 1000.5."
            );
        }

        return number;
    }

    public static int? Whole(ParseResult parsed, Option<string> option, int least, int most)
    {
        if (parsed.GetValue(option) is not { } text)
        {
            return null;
        }

        bool isWhole = int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int number);
        if (!isWhole || number < least || number > most)
        {
            throw InputException.At(
                $"{option.Name} {text}",
                $"this is out of range or not a whole number. Give one from {least} to {most}."
            );
        }

        return number;
    }
}
