namespace LimbSim.Formats;

/// <summary>A delimited file of numbers, read as it streams by into one array a column.</summary>
internal sealed class NumberTable
{
    private const double MostValuesInEachByte = 16;

    // The line of each row at which counting on from the last one would go wrong.
    private readonly List<(int Row, int Line)> lineJumps = [];

    /// <summary>A missing number becomes NaN. The table stops before any row whose first cell <paramref name="ends"/> it.</summary>
    public NumberTable(TextFile file, TableLayout layout, ReadOptions options, Func<string, bool>? ends = null)
    {
        (File, Layout) = (file, layout);
        Limits.Check(file.Path, layout.Width, 1);
        double charsInRow = Math.Max(
                Layout.Width,
                Layout.Sample.Average(row => row.Cells.Sum(cell => cell.Length + 1))
            ),
            bytesInRow = charsInRow * Math.Min(File.Bytes, 1 << 20) / File.Head.Length;
        _ = CheckedRows(File.Bytes / bytesInRow);

        // Counting the lines is quick, and spares an ordinary file a second copy of its numbers.
        int expectedRows = CheckedRows(
            Math.Clamp(File.CountLines() - Layout.FirstLine + 1, 1, 1 + (File.Bytes / Layout.Width))
        );
        NumberColumns = [.. Enumerable.Range(0, Layout.Width).Where(column => !Layout.IsText(column))];
        if (NumberColumns.Length == 0)
        {
            throw TableLayout.NoTable(file.Path);
        }

        Columns =
        [
            .. Enumerable
                .Range(0, Layout.Width)
                .Select(column =>
                    GC.AllocateUninitializedArray<double>(NumberColumns.Contains(column) ? expectedRows : 0)
                ),
        ];
        ReadRows(Layout.Parser(options.DecimalMark, file.Path), options.RefusesGaps, ends);
    }

    public TextFile File { get; }

    public TableLayout Layout { get; }

    /// <summary>Every column; those of text are left empty.</summary>
    public double[][] Columns { get; }

    public int[] NumberColumns { get; }

    public int RowCount => Columns[NumberColumns[0]].Length;

    public string Place(int row, int column)
    {
        (int jumpRow, int jumpLine) = lineJumps.Last(jump => jump.Row <= row);
        return Layout.Place(File.Path, jumpLine + row - jumpRow, column);
    }

    private int CheckedRows(double rows) =>
        rows * Layout.Width <= Limits.MostValues && rows < Array.MaxLength
            ? (int)rows
            : throw InputException.At(
                File.Path,
                $"the file holds more than the limit of {Limits.MostValues:N0} numbers. Split it into shorter recordings."
            );

    private void ReadRows(NumberParser parser, bool refusesGaps, Func<string, bool>? ends)
    {
        using StreamReader text = File.Open();
        using var rows = new RowReader(text, Layout.Separator, File.Path);
        int count = 0,
            lastLine = -1;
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

            if (rows.Count > Columns.Length)
            {
                throw Layout.TooManyCells(File.Path, rows.Line, rows.Count);
            }

            if (rows.WrittenCount <= NumberColumns[^1] && !Layout.IsRagged && !File.IsWorkbook)
            {
                throw InputException.At(
                    Invariant($"{File.Path}, line {rows.Line}"),
                    $"the row has {Wording.Count(rows.WrittenCount, "cell")}, and the table has {Layout.Width}. If the file was cut short, export it again; else mend or remove the row."
                );
            }

            if (rows.Line != lastLine + 1)
            {
                lineJumps.Add((count, rows.Line));
            }

            if (count == RowCount)
            {
                Resize(
                    (double)count * Layout.Width < MostValuesInEachByte * File.Bytes
                        ? CheckedRows((1.25 * count) + 16)
                        : throw InputException.At(
                            File.Path,
                            $"nearly all its cells are empty. Export it again, with the channels that were recorded."
                        )
                );
            }

            foreach (int column in NumberColumns)
            {
                if (!parser.TryParse(rows[column], out Columns[column][count]))
                {
                    Columns[column][count] =
                        !refusesGaps && NumberParser.IsMissing(rows[column])
                            ? double.NaN
                            : throw InputException.At(Place(count, column), $"{parser.Explain(rows[column])}");
                }
            }

            (count, lastLine) = (count + 1, rows.Line);
        }

        Resize(count);
    }

    private void Resize(int rows)
    {
        foreach (int column in NumberColumns)
        {
            Array.Resize(ref Columns[column], rows);
        }
    }
}
