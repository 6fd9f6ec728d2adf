namespace LimbSim.Formats;

/// <summary>The first rows of a vendor's export, split by whichever separator shows that vendor's mark.</summary>
/// <param name="File">The export.</param>
/// <param name="Separator">What parts the cells.</param>
/// <param name="Rows">The first rows that are not blank.</param>
/// <param name="Marked">The index of the first of them that has the mark.</param>
internal sealed record VendorTable(TextFile File, char Separator, TextRow[] Rows, int Marked)
{
    /// <summary>A vendor's mark lies this near the start. Searching no further keeps plain tables quick.</summary>
    private const int OpeningLength = 4096;

    public static bool OpensWith(TextFile file, string mark) =>
        file.Head.AsSpan(0, Math.Min(file.Head.Length, OpeningLength)).Contains(mark, StringComparison.Ordinal);

    /// <summary>Null if no row has the mark. A spreadsheet may have saved the export with another separator.</summary>
    public static VendorTable? Find(TextFile file, Predicate<TextRow> isMarked, string separators = ",;\t")
    {
        foreach (char separator in separators)
        {
            TextRow[] rows = TableSearch.HeadRows(file, separator);
            int marked = Array.FindIndex(rows, isMarked);
            if (marked >= 0)
            {
                return new(file, separator, rows, marked);
            }
        }

        return null;
    }

    /// <summary>A rate in a header, with either decimal mark; null if it is not a positive number.</summary>
    public static double? Rate(string text) =>
        Number(text) is { } rateHz && HeaderRate.IsPlausible(rateHz) ? rateHz : null;

    /// <summary>The number that starts a value in a header, with either decimal mark; null if none does.</summary>
    public static double? Number(string text) =>
        new NumberParser(null).TryParse(text.Trim().Split(' ', '\u00A0')[0], out double number) ? number : null;

    /// <summary>Adds a warning if a channel's name depends on a guess at the file's code page.</summary>
    public static FileContents WithNamesChecked(FileContents contents, TextFile file)
    {
        List<string> warnings = [.. contents.Warnings];
        file.WarnOfGuessedNames(contents.Signals.Select(signal => signal.Name), warnings);
        return contents with { Warnings = warnings };
    }

    /// <summary>A column without the empty cells that pad a slower channel to the length of the fastest.</summary>
    public static double[] Trimmed(double[] column)
    {
        int count = Array.FindLastIndex(column, double.IsFinite) + 1;
        return count < column.Length ? column[..count] : column;
    }

    /// <summary>The stated rate, if the times bear it out.</summary>
    public Clock ClockOf(NamedTimes times, double? statedHz, ReadOptions options, List<string> warnings) =>
        times.Values.Length > 1
            ? ArrayClock.Of(times.Values.Length, times, statedHz, options.RateHz, File.Path, warnings)
            : throw Broken(Marked, "there are fewer than two samples");

    /// <summary>A column of words from one of these rows on, such as the labels that a user added.</summary>
    public bool IsText(int column, int firstRow) =>
        firstRow < Rows.Length && new TableLayout(Separator, null, null, Rows[firstRow..]).IsText(column);

    public void WarnIfShort(double promisedRows, int rowCount, List<string> warnings)
    {
        if (rowCount < promisedRows)
        {
            warnings.Add(
                Invariant(
                    $"{File.Path}: its header promises {promisedRows} rows, and it has {rowCount}. It may be cut short."
                )
            );
        }
    }

    public InputException Broken(int row, string cause) =>
        InputException.At(
            Invariant($"{File.Path}, line {Rows[Math.Min(row, Rows.Length - 1)].Line}"),
            $"{cause}. The export is cut short or was edited; export it again."
        );

    /// <summary>The numbers from one of these rows on, up to any row that <paramref name="ends"/> the block.</summary>
    public NumberTable Numbers(
        TextRow header,
        TextRow? units,
        int firstRow,
        ReadOptions options,
        Func<string, bool>? ends = null,
        bool isRagged = false
    )
    {
        TextRow[] sample = [.. Rows.Skip(firstRow).TakeWhile(row => ends?.Invoke(row[0]) != true)];
        if (sample.Length == 0)
        {
            throw Broken(firstRow, "there are no samples");
        }

        var layout = new TableLayout(Separator, header, units, sample) { HasOnlyNumbers = true, IsRagged = isRagged };
        return new(File, layout, options, ends);
    }
}
