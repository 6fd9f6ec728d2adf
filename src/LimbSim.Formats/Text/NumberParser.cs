using System.Globalization;
using System.Text.RegularExpressions;

namespace LimbSim.Formats;

/// <summary>
/// Reads the numbers of one file strictly: one decimal mark throughout, and no grouping of thousands, so that 1,5 is
/// never 15.
/// </summary>
internal sealed partial class NumberParser(DecimalMark? mark)
{
    private const int MostExactDigits = 15;
    private const char TypesetMinus = '−';

    private static readonly NumberFormatInfo CommaFormat = new()
    {
        NumberDecimalSeparator = ",",
        NumberGroupSeparator = ".",
    };
    private static readonly string[] MissingWords =
    [
        "nan",
        "-nan",
        "na",
        "n/a",
        "null",
        "inf",
        "+inf",
        "-inf",
        "infinity",
        "+infinity",
        "-infinity",
    ];
    private static readonly double[] PowersOfTen =
    [
        1,
        1e1,
        1e2,
        1e3,
        1e4,
        1e5,
        1e6,
        1e7,
        1e8,
        1e9,
        1e10,
        1e11,
        1e12,
        1e13,
        1e14,
        1e15,
    ];

    /// <summary>Null until a number has shown it.</summary>
    public DecimalMark? Mark { get; private set; } = mark;

    /// <summary>The mark is the user's word, so a number that does not suit it may be no fault of the file.</summary>
    public bool IsMarkGiven { get; init; }

    /// <summary>An empty cell, a word such as NaN, or a spreadsheet's error such as #REF!.</summary>
    public static bool IsMissing(ReadOnlySpan<char> cell) =>
        cell is [] or "#N/A" or ['#', >= 'A' and <= 'Z', .., '!' or '?']
        || MissingWords.Contains(cell.ToString(), StringComparer.OrdinalIgnoreCase);

    public static bool LooksLikeNumber(string cell) =>
        !cell.EndsWith(',') && (new NumberParser(null).TryParse(cell, out _) || Grouped().IsMatch(cell));

    /// <summary>True for 1,234, which is a thousand times larger if the comma groups digits.</summary>
    public static bool MayGroupThousands(string cell) => CommaGrouped().IsMatch(cell);

    /// <summary>False for anything but a finite number with this file's decimal mark.</summary>
    public bool TryParse(ReadOnlySpan<char> cell, out double value)
    {
        Mark ??= MarkIn(cell);
        bool isComma = Mark == DecimalMark.Comma;
        if (TryParseShort(cell, isComma ? ',' : '.', out value))
        {
            return true;
        }

        ReadOnlySpan<char> plain = cell.Contains(TypesetMinus) ? cell.ToString().Replace(TypesetMinus, '-') : cell;
        NumberFormatInfo format = isComma ? CommaFormat : NumberFormatInfo.InvariantInfo;
        return double.TryParse(plain, NumberStyles.Float, format, out value) && double.IsFinite(value);
    }

    /// <summary>Why a cell was refused, and what to do.</summary>
    public string Explain(ReadOnlySpan<char> cell)
    {
        if (cell.IsEmpty)
        {
            return "the cell is empty. Fill it in, or remove the row.";
        }

        string quoted = Wording.Quote(cell);
        if (IsMissing(cell))
        {
            return $"{quoted} is not a finite number. Fill it in, or remove the row.";
        }

        if (!LooksLikeNumber(cell.ToString()))
        {
            return $"{quoted} is not a number. Correct it, or remove the row.";
        }

        if (IsMarkGiven)
        {
            return $"{quoted} does not suit the decimal mark that you gave, or its digits are grouped. "
                + $"Leave out --decimal, or save the file with no thousands separators.";
        }

        string markName = Mark == DecimalMark.Comma ? "comma" : "point";
        return $"{quoted} does not suit a file with a decimal {markName}. "
            + $"Save it with one decimal mark and no thousands separators.";
    }

    private static DecimalMark? MarkIn(ReadOnlySpan<char> cell)
    {
        if (cell.Contains('.'))
        {
            return DecimalMark.Point;
        }

        return cell.Contains(',') ? DecimalMark.Comma : null;
    }

    /// <summary>
    /// Up to 15 digits and a power of ten are both exact, so one division rounds correctly. It is three times faster
    /// than the general parser.
    /// </summary>
    private static bool TryParseShort(ReadOnlySpan<char> cell, char decimalMark, out double value)
    {
        value = 0;
        long digits = 0;
        int count = 0;
        int countAtMark = -1;
        bool isNegative = cell.Length > 0 && cell[0] == '-';
        foreach (char letter in isNegative ? cell[1..] : cell)
        {
            if (char.IsAsciiDigit(letter) && count++ < MostExactDigits)
            {
                digits = (10 * digits) + (letter - '0');
            }
            else if (letter == decimalMark && countAtMark < 0)
            {
                countAtMark = count;
            }
            else
            {
                return false;
            }
        }

        value = (isNegative ? -digits : digits) / PowersOfTen[countAtMark < 0 ? 0 : count - countAtMark];
        return count > 0;
    }

    [GeneratedRegex(@"^[-+]?[1-9][0-9]{0,2}(,[0-9]{3})+$")]
    private static partial Regex CommaGrouped();

    [GeneratedRegex(
        @"^[-+]?[1-9][0-9]{0,2}((,[0-9]{3})+(\.[0-9]+)?|(\.[0-9]{3})+(,[0-9]+)?"
            + @"|(['\u00A0\u202F][0-9]{3})+([.,][0-9]+)?)$"
    )]
    private static partial Regex Grouped();
}
