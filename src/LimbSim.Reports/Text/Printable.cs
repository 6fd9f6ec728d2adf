using System.Text;

namespace LimbSim.Reports;

/// <summary>Users' text with nothing in it that could steer a terminal or break a figure.</summary>
internal static class Printable
{
    public static string Of(string text) => string.Concat(text.EnumerateRunes().Select(Safe));

    private static Rune Safe(Rune rune)
    {
        if (rune.Value is '\t' or '\n' or '\r')
        {
            return new(' ');
        }

        bool turnsText = rune.Value is (>= 0x202A and <= 0x202E) or (>= 0x2066 and <= 0x2069);
        bool isForbiddenInXml = rune.Value is 0xFFFE or 0xFFFF;
        return turnsText || isForbiddenInXml || Rune.IsControl(rune) ? Rune.ReplacementChar : rune;
    }
}
