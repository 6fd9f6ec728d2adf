using static LimbSim.Formats.RowKinds;

namespace LimbSim.Formats;

/// <summary>Finds the row at which a table's data start.</summary>
internal static class DataStart
{
    /// <summary>That row's index, and the usual number of cells from there on. Null if no row is data.</summary>
    public static (int First, int Width)? Find(TextRow[] rows, char separator)
    {
        // A time in a title must not make it data, so times count as numbers only where most rows have one.
        bool hasClockColumn = 2 * rows.Count(row => row.Cells.Any(ClockText.IsTime)) >= rows.Length;
        TextRow[] timed = hasClockColumn ? [.. rows.Select(WithClocksAsNumbers)] : rows;
        TextRow[] shapes = separator == ' ' ? timed : WithoutSurplusWords(timed);
        int width = TableLayout.UsualWidth(shapes.Where(IsData));
        if (FirstDataRow(shapes, width, separator) is not { } first)
        {
            return null;
        }

        return (IsDamagedData(timed, first - 1, width) ? first - 1 : first, width);
    }

    /// <summary>
    /// Data are mostly numbers, but a table of events may have one number and several labels in each row. Where most
    /// rows are like that, their words are blanked.
    /// </summary>
    private static TextRow[] WithoutSurplusWords(TextRow[] rows)
    {
        static int FirstNumber(TextRow row) => Array.FindIndex(row.Cells, NumberParser.LooksLikeNumber);
        static TextRow Blanked(TextRow row) => new(row.Line, [.. row.Cells.Select(cell => IsValue(cell) ? cell : "")]);

        TextRow[] wordy = [.. rows.Where(row => !IsData(row) && !IsRemark(row) && FirstNumber(row) >= 0)];
        if (wordy.Length < 2 || 2 * wordy.Length < rows.Length || FirstNumber(rows[^1]) != FirstNumber(wordy[^1]))
        {
            return rows;
        }

        int column = FirstNumber(wordy[^1]);
        bool IsLikeLast(TextRow row) => wordy.Contains(row) && FirstNumber(row) == column && row.Cells.Length > 2;

        bool areTheTable = wordy.All(IsLikeLast) || !rows.Any(IsData);
        return areTheTable ? [.. rows.Select(BlankedIfLikeLast)] : rows;

        TextRow BlankedIfLikeLast(TextRow row) => IsLikeLast(row) ? Blanked(row) : row;
    }

    /// <summary>
    /// A first row whose only number is missing or mistyped looks like a header. It is known by the true header above
    /// it, and by a cell that no header would have.
    /// </summary>
    private static bool IsDamagedData(TextRow[] rows, int index, int width)
    {
        if (index < 1 || rows[index].Cells.Length > width || IsRemark(rows[index]))
        {
            return false;
        }

        TextRow header = rows[index - 1];
        TextRow[] below = [.. rows.Skip(index + 1).Where(row => row.Cells.Any(NumberParser.LooksLikeNumber))];
        bool IsOfData(string cell, int column)
        {
            bool isMistypedTime = TimeNames.MeansTime(header[column]) && cell.Any(char.IsDigit);
            bool isLabel = !IsValue(cell) && below.Any(row => row[column] == cell);
            return (cell.Length > 0 && NumberParser.IsMissing(cell)) || isMistypedTime || isLabel;
        }

        bool isBelowHeader =
            header.Cells.Length == width && !IsRemark(header) && !header.Cells.Any(NumberParser.LooksLikeNumber);
        return isBelowHeader
            && !rows[index].Cells.All(UnitNames.IsUnitOrBlank)
            && rows[index].Cells.Where(IsOfData).Any();
    }

    private static int? FirstDataRow(TextRow[] rows, int width, char separator)
    {
        // Titles may hold numbers too, so the table starts at the first row that is about as wide as most.
        bool StartsTable(TextRow row) => IsData(row) && row.Cells.Length >= width && !IsStatement(row, separator);

        int first = Array.FindIndex(rows, StartsTable);
        if (first < 0)
        {
            return null;
        }

        if (HeaderBelowSettings(rows, first, width) is { } header)
        {
            first = Array.FindIndex(rows, header, StartsTable);
        }

        while (first > 0 && IsShortData(rows[first - 1]) && !IsStatement(rows[first - 1], separator))
        {
            first--;
        }

        bool hasHeaderAbove = first > 0 && rows[first - 1].Cells.Length >= width;
        bool isHeader = !hasHeaderAbove && first + 1 < rows.Length && IsNumberedHeader(rows[first]);
        return isHeader ? first + 1 : first;
    }

    /// <summary>FS and DT may be muscles too, so a row that has only numbers after such a name is data.</summary>
    private static bool IsStatement(TextRow row, char separator)
    {
        bool mayBeMuscle = row[0].Length <= 2 && row[0].All(char.IsAsciiLetterUpper) && row.Cells.Skip(1).All(IsValue);
        return !IsValue(FirstFilled(row)) && !mayBeMuscle && Statements.IsOne(row, separator);
    }

    /// <summary>
    /// In a narrow table, a setting such as "Age, 25" looks like data. It is known by the header that comes after it,
    /// above rows that start with numbers.
    /// </summary>
    private static int? HeaderBelowSettings(TextRow[] rows, int first, int width)
    {
        int numbers = Array.FindIndex(rows, first, row => IsData(row) && IsValue(FirstFilled(row)));
        bool followsHeader = numbers > first && rows[numbers - 1].Cells.Length >= width && !IsData(rows[numbers - 1]);
        bool isWords = followsHeader && !IsRemark(rows[numbers - 1]) && rows[numbers].Cells.Length >= width;
        return isWords ? numbers - 1 : null;
    }

    private static string FirstFilled(TextRow row) => Array.Find(row.Cells, cell => cell.Length > 0) ?? "";

    /// <summary>A row that is narrower than most is still data, unless it is a setting such as "Rate, 2000".</summary>
    private static bool IsShortData(TextRow row) => IsData(row) && (IsValue(row[0]) || row.Cells.Length > 2);

    /// <summary>Columns named 0, 1, 2 or 1, 2, 3, perhaps after one with a word for its name.</summary>
    private static bool IsNumberedHeader(TextRow row)
    {
        bool startsWithWord = !NumberParser.LooksLikeNumber(row[0]);
        string[] names = startsWithWord ? row.Cells[1..] : row.Cells;
        int firstNumber = names is ["0", ..] ? 0 : 1;
        IEnumerable<string> numbers = Enumerable
            .Range(firstNumber, names.Length)
            .Select(number => Invariant($"{number}"));
        return (startsWithWord || names.Length > 2) && names.SequenceEqual(numbers);
    }
}
