using System.Globalization;
using System.Runtime.CompilerServices;

namespace LimbSim.Formats;

/// <summary>
/// Writes numbers to a set count of significant digits. A dataset holds millions, and the general formatter is several
/// times slower.
/// </summary>
internal static class NumberFormatter
{
    public const int MostBytes = 32;
    public const int MostDigits = 15;

    // Smaller numbers are written with an exponent.
    private const int LeastExponent = -7;

    // The largest power of ten that a double holds exactly.
    private const int MostExponent = 22;

    private static readonly double[] PowersOfTen =
    [
        .. Enumerable
            .Range(LeastExponent, MostExponent - LeastExponent + 1)
            .Select(power => double.Parse(Invariant($"1e{power}"), CultureInfo.InvariantCulture)),
    ];

    /// <summary>Returns the number of bytes written.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int Write(double value, int digits, Span<byte> text)
    {
        double size = Math.Abs(value);
        if (size == 0)
        {
            text[0] = (byte)'0';
            return 1;
        }

        if (!(size >= Power(LeastExponent) && size < Power(digits)))
        {
            value.TryFormat(text, out int written, Invariant($"g{digits}"), CultureInfo.InvariantCulture);
            return written;
        }

        // 1233 / 4096 is log10(2), so this is the decimal exponent or one below it.
        int exponent = (Math.ILogB(size) * 1233) >> 12;
        exponent += size >= Power(exponent + 1) ? 1 : 0;
        int decimals = digits - 1 - exponent;
        ulong whole = (ulong)((size * Power(decimals)) + 0.5);
        for (; decimals > 0 && whole % 10 == 0; decimals--)
        {
            whole /= 10;
        }

        // The digits come last first, so they are laid out from the end of the room and then moved to its start.
        int start = MostBytes;
        for (int place = 0; whole > 0 || place <= decimals; place++)
        {
            if (place == decimals && place > 0)
            {
                text[--start] = (byte)'.';
            }

            (whole, ulong digit) = Math.DivRem(whole, 10);
            text[--start] = (byte)('0' + digit);
        }

        if (value < 0)
        {
            text[--start] = (byte)'-';
        }

        text[start..MostBytes].CopyTo(text);
        return MostBytes - start;
    }

    private static double Power(int exponent) => PowersOfTen[exponent - LeastExponent];
}
