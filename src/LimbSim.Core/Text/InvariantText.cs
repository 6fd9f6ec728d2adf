using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace LimbSim.Core;

/// <summary>
/// An interpolated string whose numbers do not depend on the locale. Unlike a FormattableString it may be written in
/// pieces, <c>$"..." + $"..."</c>, so that a long message can span lines.
/// </summary>
[InterpolatedStringHandler]
internal readonly struct InvariantText(int literalLength, int formattedCount)
{
    private const int UsualValueLength = 11;

    private readonly StringBuilder text = new(literalLength + (UsualValueLength * formattedCount));

    public static string Invariant(InvariantText text) => text.ToString();

    public void AppendLiteral(string literal) => text.Append(literal);

    public void AppendFormatted<T>(T value, int alignment = 0, string? format = null) =>
        new StringBuilder.AppendInterpolatedStringHandler(0, 1, text, CultureInfo.InvariantCulture).AppendFormatted(
            value,
            alignment,
            format
        );

    public override string ToString() => text.ToString();
}
