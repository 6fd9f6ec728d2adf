namespace LimbSim.Formats;

/// <summary>A delimited file of numbers, read as it streams by into one array a column.</summary>
internal sealed class NumberTable
{
    private const double MostValuesInEachByte = 16;
    private const double GrowthFactor = 1.25;
    private const int LeastGrowthRows = 16;

    // The line of each row at which counting on from the last one would go wrong.
    private readonly List<(int Row, int Line)> lineJumps = [];

    /// <summary>
    /// A missing number becomes NaN. The table stops before any row whose first cell <paramref name="ends"/> it.
    /// </summary>
    public NumberTable(TextFile file, TableLayout layout, ReadOptions options, Func<string, bool>? ends = null)
    {
        File = file;
        Layout = layout;
        Limits.CheckTable(file.Path, layout.Width, 1);
        int expectedRows = ExpectedRows();
        NumberColumns = [.. Enumerable.Range(0, layout.Width).Where(column => !layout.IsText(column))];
        if (NumberColumns.Length == 0)
        {
            throw TableLayout.NoTable(file.Path);
        }

        ClockColumns = [.. Enumerable.Range(0, layout.Width).Where(layout.HoldsClockTimes)];
        Columns = new double[layout.Width][];
        Array.Fill(Columns, []);
        foreach (int column in NumberColumns.Concat(ClockColumns))
        {
            Columns[column] = GC.AllocateUninitializedArray<double>(expectedRows);
        }

        ReadRows(layout.Parser(options.DecimalMark, file.Path), options.RefusesGaps, ends);
        foreach (int column in ClockColumns)
        {
            ClockText.Unwrap(Columns[column]);
        }
    }

    public TextFile File { get; }

    public TableLayout Layout { get; }

    /// <summary>Every column; those of text are left empty, but for the clock columns.</summary>
    public double[][] Columns { get; }

    public int[] NumberColumns { get; }

    /// <summary>The columns of text that hold times such as 01:02.5. They are read as seconds, or else NaN.</summary>
    public int[] ClockColumns { get; }

    public int RowCount => Columns[NumberColumns[0]].Length;

    public string Place(int row, int column)
    {
        (int jumpRow, int jumpLine) = lineJumps.Last(jump => jump.Row <= row);
        return Layout.Place(File.Path, jumpLine + row - jumpRow, column);
    }

    private static int CharactersIn(TextRow row) => row.Cells.Sum(cell => cell.Length + 1);

    private int ExpectedRows()
    {
        // A file that is plainly too large is refused on the evidence of its first rows.
        double charactersInRow = Math.Max(Layout.Width, Layout.Sample.Average(CharactersIn));
        double bytesInRow = charactersInRow * Math.Min(File.Bytes, TextFile.HeadBytes) / File.Head.Length;
        _ = CheckedRows(File.Bytes / bytesInRow);

        // Counting the lines is quick, and spares an ordinary file a second copy of its numbers.
        long lines = File.CountLines() - Layout.FirstLine + 1;
        long mostRows = 1 + (File.Bytes / Layout.Width);
        return CheckedRows(Math.Clamp(lines, 1, mostRows));
    }

    private int CheckedRows(double rows)
    {
        if (rows * Layout.Width <= Limits.MostValues && rows < Array.MaxLength)
        {
            return (int)rows;
        }

        throw InputException.At(
            File.Path,
            $"the file holds more than the limit of {Limits.MostValues:N0} numbers. Split it into shorter recordings."
        );
    }

    private void ReadRows(NumberParser parser, bool refusesGaps, Func<string, bool>? ends)
    {
        using StreamReader text = File.Open();
        using var rows = new RowReader(text, Layout.Separator, File.Path);
        int count = 0;
        int lastLine = -1;
        while (rows.MoveNext())
        {
            if (rows.Line < Layout.FirstLine || TableLayout.IsComment(rows[0]))
            {
                continue;
            }

            if (ends?.Invoke(rows[0].ToString()) == true)
            {
                break;
            }

            CheckWidth(rows);

            if (rows.Line != lastLine + 1)
            {
                lineJumps.Add((count, rows.Line));
            }

            if (count == RowCount)
            {
                Grow();
            }

            foreach (int column in NumberColumns)
            {
                if (parser.TryParse(rows[column], out Columns[column][count]))
                {
                    continue;
                }

                if (refusesGaps || !NumberParser.IsMissing(rows[column]))
                {
                    throw InputException.At(Place(count, column), $"{parser.Explain(rows[column])}");
                }

                Columns[column][count] = double.NaN;
            }

            foreach (int column in ClockColumns)
            {
                Columns[column][count] = ClockText.Seconds(rows[column]) ?? double.NaN;
            }

            count++;
            lastLine = rows.Line;
        }

        Resize(count);
    }

    private void CheckWidth(RowReader row)
    {
        if (row.Count > Columns.Length)
        {
            throw Layout.TooManyCells(File.Path, row.Line, row.Count);
        }

        if (row.WrittenCount <= NumberColumns[^1] && !Layout.IsRagged && !File.IsWorkbook)
        {
            throw InputException.At(
                Invariant($"{File.Path}, line {row.Line}"),
                $"the row has {Wording.Count(row.WrittenCount, "cell")}, and the table has {Layout.Width}. "
                    + $"If the file was cut short, export it again; else mend or remove the row."
            );
        }
    }

    private void Grow()
    {
        if ((double)RowCount * Layout.Width >= MostValuesInEachByte * File.Bytes)
        {
            throw InputException.At(
                File.Path,
                $"nearly all its cells are empty. Export it again, with the channels that were recorded."
            );
        }

        Resize(CheckedRows((GrowthFactor * RowCount) + LeastGrowthRows));
    }

    private void Resize(int rows)
    {
        foreach (int column in NumberColumns.Concat(ClockColumns))
        {
            Array.Resize(ref Columns[column], rows);
        }
    }
}
