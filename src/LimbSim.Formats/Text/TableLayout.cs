using System.Text.RegularExpressions;

namespace LimbSim.Formats;

/// <summary>Where the table lies in a delimited file, and how it is written, as worked out from the file's first rows.</summary>
/// <param name="Separator">What parts the cells.</param>
/// <param name="Header">The columns' names; null if the file has none.</param>
/// <param name="Units">A row of units below the header, if there is one.</param>
/// <param name="Sample">The first rows of data.</param>
internal sealed partial record TableLayout(char Separator, TextRow? Header, TextRow? Units, TextRow[] Sample)
{
    public const int MostColumns = Limits.MostChannels;

    private const int SampleRows = 400;
    private const string Separators = "\t;,| ";

    /// <summary>A vendor's table has no column of text, so a word in it is an error.</summary>
    public bool HasOnlyNumbers { get; init; }

    /// <summary>A row may stop before its last columns, as where channels differ in rate. Elsewhere that is damage.</summary>
    public bool IsRagged { get; init; }

    public int FirstLine => Sample[0].Line;

    public int Width => Header?.Cells.Length ?? DataWidth;

    private int DataWidth =>
        Sample
            .CountBy(row => row.Cells.Length)
            .OrderByDescending(count => count.Value)
            .ThenByDescending(count => count.Key)
            .First()
            .Key;

    /// <summary>Null if the file has no row of numbers.</summary>
    public static TableLayout? Of(TextFile file)
    {
        // The right separator makes most cells numbers. A header as wide as the data settles whether 1,5 is one cell or two.
        TableLayout[] candidates =
        [
            .. (file.IsWorkbook ? "\t" : Separators)
                .Select(separator => With(separator, [.. HeadRows(file, separator)]))
                .OfType<TableLayout>(),
        ];
        TableLayout? best = candidates
            .Where(layout => 2 * layout.Sample.Length > candidates.Max(other => other.Sample.Length))
            .OrderByDescending(layout =>
                Math.Round(layout.Sample.Average(row => row.Cells.Average(cell => IsValue(cell) ? 1.0 : 0)), 1) > 0.7
            )
            .ThenByDescending(layout => layout.Header?.Cells.Length == layout.DataWidth)
            .ThenByDescending(layout => layout.Sample.Count(row => row.Cells.Length == layout.DataWidth && IsData(row)))
            .ThenByDescending(layout => layout.Separator != ' ' ? layout.DataWidth : layout.DataWidth - 0.5)
            .FirstOrDefault();
        return best is null || best.Width <= MostColumns
            ? best
            : throw InputException.At(
                file.Path,
                $"there are {best.Width} columns, over the limit of {MostColumns}. Save one row for each sample and one column for each channel."
            );
    }

    public static InputException NoTable(string path) =>
        InputException.At(
            path,
            $"there is no row of numbers here. Save a table with one header row, and commas, semicolons, tabs or spaces between its cells."
        );

    /// <summary>A spreadsheet's error, such as #REF!, is a missing number and no comment.</summary>
    public static bool IsComment(ReadOnlySpan<char> firstCell) =>
        firstCell is ['#', ..] && !NumberParser.IsMissing(firstCell);

    /// <summary>A column of words, such as names or remarks, with no number in the rows sampled.</summary>
    public bool IsText(int column) =>
        !HasOnlyNumbers
        && !Sample.Any(row => NumberParser.LooksLikeNumber(row[column]))
        && !Sample.All(row => NumberParser.IsMissing(row[column]));

    public string NameOf(int column) => Header is null ? "" : CsvText.Unprotect(Header[column]);

    public string Title(int column) =>
        "column " + (NameOf(column).Length > 0 ? Wording.Quote(NameOf(column)) : Invariant($"{column + 1}"));

    public string Place(string path, int line, int column) => Invariant($"{path}, line {line}, {Title(column)}");

    public InputException TooManyCells(string path, int line, int count) =>
        InputException.At(
            Invariant($"{path}, line {line}"),
            $"the row has {count} cells, and {(Header is null ? "the others have" : Invariant($"the header on line {Header.Line} has"))} {Width}. Give every column a name; if the numbers have decimal commas, save with semicolons between the cells."
        );

    /// <summary>A parser for this file's numbers. If every comma could as well group thousands, the user must say which it does.</summary>
    public NumberParser Parser(DecimalMark? given, string path)
    {
        string[] numbers = [.. Sample.SelectMany(row => row.Cells).Where(NumberParser.LooksLikeNumber)];
        string[] withComma = [.. numbers.Where(cell => cell.Contains(','))];
        if (
            given is null
            && withComma.Length > 0
            && withComma.All(NumberParser.MayGroupThousands)
            && !numbers.Any(cell => cell.Contains('.'))
        )
        {
            throw InputException.At(
                path,
                $"the comma in {Wording.Quote(withComma[0])} could be a decimal mark or group thousands. Pass --decimal comma if it is the first; else save the file without grouping."
            );
        }

        int points = numbers.Count(cell => cell.Contains('.'));
        return new(
            given
                ?? (
                    withComma.Length > points ? DecimalMark.Comma
                    : points > 0 ? DecimalMark.Point
                    : null
                )
        );
    }

    /// <summary>The file's first rows that are not blank.</summary>
    public static TextRow[] HeadRows(TextFile file, char separator)
    {
        string head = file.IsWhollyInHead
            ? file.Head
            : file.Head[..(file.Head.AsSpan().LastIndexOfAny('\r', '\n') + 1)];
        var rows = new List<TextRow>();
        using var reader = new RowReader(new StringReader(head), separator, file.Path);
        while (rows.Count < SampleRows && reader.MoveNext())
        {
            rows.Add(reader.ToRow());
        }

        return [.. rows];
    }

    private static TableLayout? With(char separator, List<TextRow> rows)
    {
        // Titles may hold numbers too, so the table starts at the first row that is about as wide as most.
        int width = rows.Where(IsData)
            .CountBy(row => row.Cells.Length)
            .OrderByDescending(count => count.Value)
            .ThenByDescending(count => count.Key)
            .FirstOrDefault()
            .Key;
        int first = rows.FindIndex(row => IsData(row) && row.Cells.Length >= width);
        if (first < 0)
        {
            return null;
        }

        while (
            first > 0 && IsData(rows[first - 1]) && (IsValue(rows[first - 1][0]) || rows[first - 1].Cells.Length > 2)
        )
        {
            first--;
        }

        first +=
            first + 1 < rows.Count
            && IsNumberedHeader(rows[first])
            && (first == 0 || rows[first - 1].Cells.Length < width)
                ? 1
                : 0;
        TextRow[] above = [.. rows[..first].Select(Uncommented).Where(row => row.Cells.Length > 0)];
        TextRow? units =
            above.Length > 1 && above[^2].Cells.Length >= width && above[^1].Cells.All(cell => Unit().IsMatch(cell))
                ? above[^1]
                : null;
        TextRow? header = above.LastOrDefault(row => row != units);
        return new(
            separator,
            header?.Cells.Length == 1 && width > 2 ? null : WithRowNames(header, rows[first], width),
            units,
            [.. rows[first..].Where(row => !IsComment(row[0]))]
        );
    }

    private static bool IsValue(string cell) => NumberParser.LooksLikeNumber(cell) || NumberParser.IsMissing(cell);

    private static bool IsData(TextRow row) =>
        !IsComment(row[0])
        && (
            row.Cells.Any(NumberParser.LooksLikeNumber)
                ? 2 * row.Cells.Count(IsValue) >= row.Cells.Length
                : row.Cells.All(IsValue)
        );

    /// <summary>Columns named 0, 1, 2 or 1, 2, 3, perhaps after one with a word for its name.</summary>
    private static bool IsNumberedHeader(TextRow row)
    {
        string[] names = NumberParser.LooksLikeNumber(row[0]) ? row.Cells : row.Cells[1..];
        int from = names is ["0", ..] ? 0 : 1;
        return (names.Length > 2 || names.Length < row.Cells.Length)
            && names.Select((name, i) => name == Invariant($"{from + i}")).All(matches => matches);
    }

    /// <summary>NumPy writes its header as a comment.</summary>
    private static TextRow Uncommented(TextRow row) =>
        row[0] switch
        {
            "#" or "%" => row with { Cells = row.Cells[1..] },
            ['#' or '%', ' ', ..] => row with { Cells = [row[0][2..].Trim(), .. row.Cells[1..]] },
            _ => row,
        };

    /// <summary>R's write.table gives its first column, the row names, no heading.</summary>
    private static TextRow? WithRowNames(TextRow? header, TextRow firstRow, int width) =>
        header?.Cells.Length == width - 1 && width > 2 && (firstRow[0] == "1" || !IsValue(firstRow[0]))
            ? header with
            {
                Cells = ["", .. header.Cells],
            }
            : header;

    [GeneratedRegex(
        @"^[\[(]?(|-|%|%\s?mvc|[munµμk]?(v|volts?|s|sec|seconds?)|milli(seconds?|volts?)|microvolts?|hz|n|n[ .·]?m|a\.?u\.?|deg|rad|mm|m|g|counts?|frames?|samples?)[\])]?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Unit();
}
