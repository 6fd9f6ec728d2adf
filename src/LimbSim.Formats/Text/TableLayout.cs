namespace LimbSim.Formats;

/// <summary>Where the table lies in a delimited file, and how it is written.</summary>
/// <param name="Separator">What parts the cells.</param>
/// <param name="Header">The columns' names; null if the file has none.</param>
/// <param name="Units">A row of units below the header, if there is one.</param>
/// <param name="Sample">The first rows of data.</param>
internal sealed record TableLayout(char Separator, TextRow? Header, TextRow? Units, TextRow[] Sample)
{
    /// <summary>A vendor's table has no column of text, so a word in it is an error.</summary>
    public bool HasOnlyNumbers { get; init; }

    /// <summary>
    /// A row may stop before its last columns, as where channels differ in rate. Elsewhere that is damage.
    /// </summary>
    public bool IsRagged { get; init; }

    /// <summary>The different rates that the lines above the data state.</summary>
    public StatedRate[] StatedRates { get; init; } = [];

    public int FirstLine => Sample[0].Line;

    public int Width => Header?.Cells.Length ?? UsualWidth(Sample);

    /// <summary>The commonest number of cells, and of several the largest; 0 if there are no rows.</summary>
    public static int UsualWidth(IEnumerable<TextRow> rows) =>
        rows.CountBy(row => row.Cells.Length)
            .OrderByDescending(count => count.Value)
            .ThenByDescending(count => count.Key)
            .FirstOrDefault()
            .Key;

    public static InputException NoTable(string path) =>
        InputException.At(
            path,
            $"there is no row of numbers here. "
                + $"Save a table with one header row, and commas, semicolons, tabs or spaces between its cells."
        );

    public static InputException NoTable(TextFile file)
    {
        if (file.Sheet is not { } sheet)
        {
            return NoTable(file.Path);
        }

        string others = Wording.List(sheet.Others.Select(name => Wording.Quote(name)));
        string remedy = others.Length > 0 ? $"The other sheets are {others}." : "Check that it is the right file.";
        return InputException.At(file.Path, $"the sheet {Wording.Quote(sheet.Name)} has no row of numbers. {remedy}");
    }

    /// <summary>A spreadsheet's error, such as #REF!, is a missing number and no comment.</summary>
    public static bool IsComment(ReadOnlySpan<char> firstCell) =>
        firstCell is ['#', ..] && !NumberParser.IsMissing(firstCell);

    /// <summary>A column of words, such as names or remarks, with no number in the rows sampled.</summary>
    public bool IsText(int column) =>
        !HasOnlyNumbers
        && !Sample.Any(row => NumberParser.LooksLikeNumber(row[column]))
        && !Sample.All(row => NumberParser.IsMissing(row[column]));

    /// <summary>A column of times as a clock shows them, such as 01:02.5. It counts as text too.</summary>
    public bool HoldsClockTimes(int column) => ClockText.IsTime(Sample[0][column]) && IsText(column);

    public string NameOf(int column) => Header is null ? "" : CsvText.Unprotect(Header[column]);

    public string Title(int column) =>
        "column " + (NameOf(column).Length > 0 ? Wording.Quote(NameOf(column)) : Invariant($"{column + 1}"));

    public string Place(string path, int line, int column) => Invariant($"{path}, line {line}, {Title(column)}");

    public InputException TooManyCells(string path, int line, int count)
    {
        string ifCommas =
            Separator == ',' ? "; if the numbers have decimal commas, save with semicolons between the cells" : "";
        string othersHave = Header is null ? "the others have" : Invariant($"the header on line {Header.Line} has");
        return InputException.At(
            Invariant($"{path}, line {line}"),
            $"the row has {count} cells, and {othersHave} {Width}. Give every column a name{ifCommas}."
        );
    }

    /// <summary>
    /// A parser for this file's numbers. If every comma could as well group thousands, the user must say which it does.
    /// </summary>
    public NumberParser Parser(DecimalMark? given, string path) =>
        new(given ?? UsualMark(path)) { IsMarkGiven = given is not null };

    /// <summary>Null if the rows sampled hold only whole numbers.</summary>
    private DecimalMark? UsualMark(string path)
    {
        string[] numbers = [.. Sample.SelectMany(row => row.Cells).Where(NumberParser.LooksLikeNumber)];
        string[] withComma = [.. numbers.Where(cell => cell.Contains(','))];
        int withPointCount = numbers.Count(cell => cell.Contains('.'));
        if (withComma.Length > 0 && withPointCount == 0 && withComma.All(NumberParser.MayGroupThousands))
        {
            throw InputException.At(
                path,
                $"the comma in {Wording.Quote(withComma[0])} could be a decimal mark or group thousands. "
                    + $"Pass --decimal comma if it is the first; else save the file without grouping."
            );
        }

        if (withComma.Length > withPointCount)
        {
            return DecimalMark.Comma;
        }

        return withPointCount > 0 ? DecimalMark.Point : null;
    }
}
