namespace LimbSim.Formats;

/// <summary>Works out a table's layout from a file's first rows, by trying each separator.</summary>
internal static class TableSearch
{
    private const int SampleRows = 400;
    private const string Separators = "\t;,| ";
    private const double LeastShareOfValues = 0.7;

    /// <summary>Null if the file has no row of numbers.</summary>
    public static TableLayout? Find(TextFile file)
    {
        var candidates = new List<TableLayout>();
        foreach (char separator in file.IsWorkbook ? "\t" : Separators)
        {
            if (LayoutOf(HeadRows(file, separator), separator) is { } layout)
            {
                candidates.Add(layout);
            }
        }

        int mostRows = candidates.Select(layout => layout.Sample.Length).DefaultIfEmpty().Max();
        TableLayout? best = candidates.Where(layout => 2 * layout.Sample.Length > mostRows).MaxBy(Merit);
        if (best is not null && best.Width > Limits.MostChannels + Limits.MostOtherColumns)
        {
            throw InputException.At(
                file.Path,
                $"there are {best.Width} columns, and the limit is {Limits.MostChannels} channels. "
                    + $"Save one row for each sample and one column for each channel."
            );
        }

        return best is null ? null : Statements.AddTo(best, file);
    }

    /// <summary>The file's first rows that are not blank.</summary>
    public static TextRow[] HeadRows(TextFile file, char separator)
    {
        int wholeLinesEnd = file.IsWhollyInHead ? file.Head.Length : file.Head.AsSpan().LastIndexOfAny('\r', '\n') + 1;
        var rows = new List<TextRow>();
        using var reader = new RowReader(new StringReader(file.Head[..wholeLinesEnd]), separator, file.Path)
        {
            ForgivesOpenQuotes = true,
        };
        while (rows.Count < SampleRows && reader.MoveNext())
        {
            rows.Add(reader.ToRow());
        }

        return [.. rows];
    }

    /// <summary>
    /// Compared in order. The right separator makes most cells numbers. A header as wide as the data settles whether
    /// 1,5 is one cell or two.
    /// </summary>
    private static (bool IsMostlyValues, bool HeaderFits, int RegularRows, double Width) Merit(TableLayout layout)
    {
        int width = TableLayout.UsualWidth(layout.Sample);
        bool isMostlyValues = Math.Round(layout.Sample.Average(ShareOfValues), 1) > LeastShareOfValues;
        bool headerFits = layout.Header?.Cells.Length == width;
        int regularRows = layout.Sample.Count(row => row.Cells.Length == width && IsData(WithClocksAsNumbers(row)));

        // Spaces lose a tie.
        return (isMostlyValues, headerFits, regularRows, layout.Separator == ' ' ? width - 0.5 : width);
    }

    private static TableLayout? LayoutOf(TextRow[] rows, char separator)
    {
        // A time in a title must not make it data, so times count as numbers only where most rows have one.
        bool hasClockColumn = 2 * rows.Count(row => row.Cells.Any(ClockText.IsTime)) >= rows.Length;
        TextRow[] shapes = hasClockColumn ? [.. rows.Select(WithClocksAsNumbers)] : rows;
        int width = TableLayout.UsualWidth(shapes.Where(IsData));
        if (FirstDataRow(shapes, width, separator) is not { } first)
        {
            return null;
        }

        TextRow[] above = PossibleHeaders(rows[..first], width, separator);
        TextRow? units = UnitsAmong(above, width);
        TextRow? header = AsHeader(above.LastOrDefault(row => row != units), rows[first], width);
        return new(separator, header, units, [.. rows[first..].Where(row => !TableLayout.IsComment(row[0]))]);
    }

    private static TextRow WithClocksAsNumbers(TextRow row) =>
        row with
        {
            Cells = [.. row.Cells.Select(cell => ClockText.IsTime(cell) ? "0.0" : cell)],
        };

    /// <summary>The rows above the data, but for settings, and for comments that follow a header.</summary>
    private static TextRow[] PossibleHeaders(TextRow[] above, int width, char separator)
    {
        int header = Array.FindLastIndex(above, row => !IsRemark(row) && row.Cells.Length == width);
        var kept = new List<TextRow>();
        foreach ((int index, TextRow written) in above.Index())
        {
            TextRow row = Uncommented(written);
            bool fills = row.Cells.Length == width && width > 2 && separator != ' ';
            bool isAside = IsRemark(written) && !fills && ((header >= 0 && index > header) || HasKey(row, width));
            bool isSetting =
                Statements.IsOne(written, separator) && (!fills || IsRemark(written) || HasKey(row, width));
            if (row.Cells.Length > 0 && !isAside && !isSetting)
            {
                kept.Add(row);
            }
        }

        return [.. kept];
    }

    private static bool IsRemark(TextRow row) => row[0] is ['#', ..] or "%" or ['%', ' ', ..];

    /// <summary>It has the form "key: value", where a header would have a colon in each name or in none.</summary>
    private static bool HasKey(TextRow row, int width) =>
        row.Cells.Count(cell => cell.AsSpan().ContainsAny(':', '=')) is > 0 and var keys
        && (keys == 1 || keys < width - 1);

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

    private static TextRow? UnitsAmong(TextRow[] above, int width)
    {
        bool followsHeader = above.Length > 1 && above[^2].Cells.Length >= width;
        return followsHeader && above[^1].Cells.All(UnitNames.IsUnitOrBlank) ? above[^1] : null;
    }

    /// <summary>The columns' names in the row above the data; null if there is none, or it is a title.</summary>
    private static TextRow? AsHeader(TextRow? row, TextRow firstData, int width)
    {
        if (row is null || width <= 2)
        {
            return row;
        }

        if (row.Cells.Length == 1)
        {
            return null;
        }

        // R's write.table gives its first column, the row names, no heading.
        bool hasRowNames = row.Cells.Length == width - 1 && (firstData[0] == "1" || !IsValue(firstData[0]));
        return hasRowNames ? new(row.Line, ["", .. row.Cells]) : row;
    }

    private static bool IsValue(string cell) => NumberParser.LooksLikeNumber(cell) || NumberParser.IsMissing(cell);

    private static double ShareOfValues(TextRow row) =>
        (double)row.Cells.Count(cell => IsValue(cell) || ClockText.IsTime(cell)) / row.Cells.Length;

    private static bool IsData(TextRow row)
    {
        if (TableLayout.IsComment(row[0]))
        {
            return false;
        }

        bool hasNumber = row.Cells.Any(NumberParser.LooksLikeNumber);
        return hasNumber ? 2 * row.Cells.Count(IsValue) >= row.Cells.Length : row.Cells.All(IsValue);
    }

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

    /// <summary>NumPy writes its header as a comment.</summary>
    private static TextRow Uncommented(TextRow row) =>
        row[0] switch
        {
            "#" or "%" => row with { Cells = row.Cells[1..] },
            ['#' or '%', ' ', ..] => row with { Cells = [row[0][2..].Trim(), .. row.Cells[1..]] },
            _ => row,
        };
}
