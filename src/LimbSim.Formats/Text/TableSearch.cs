using static LimbSim.Formats.RowKinds;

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
        if (DataStart.Find(rows, separator) is not (int first, int width))
        {
            return null;
        }

        (TextRow? header, TextRow? units) = HeaderSearch.Find(rows[..first], rows[first], width, separator);
        return new(separator, header, units, [.. rows[first..].Where(row => !TableLayout.IsComment(row[0]))]);
    }

    private static double ShareOfValues(TextRow row) =>
        (double)WithClocksAsNumbers(row).Cells.Count(IsValue) / row.Cells.Length;
}
