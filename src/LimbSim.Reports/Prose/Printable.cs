using System.Text;

namespace LimbSim.Reports;

/// <summary>Users' text with nothing in it that could steer a terminal or break a figure.</summary>
internal static class Printable
{
    public static string Of(string text) =>
        string.Concat(
            text.EnumerateRunes()
                .Select(rune =>
                    rune.Value switch
                    {
                        '\t' or '\n' or '\r' => new Rune(' '),
                        (>= 0x202A and <= 0x202E) or (>= 0x2066 and <= 0x2069) or 0xFFFE or 0xFFFF =>
                            Rune.ReplacementChar,
                        _ => Rune.IsControl(rune) ? Rune.ReplacementChar : rune,
                    }
                )
        );
}
