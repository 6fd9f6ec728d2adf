namespace LimbSim.Formats;

/// <summary>Reads an export a row at a time, for the vendors who put words or headers among the numbers.</summary>
internal sealed class VendorRows : IDisposable
{
    private const int MostValuesInEachByte = 16;

    private readonly TextFile file;
    private readonly StreamReader text;
    private readonly RowReader rows;
    private readonly NumberParser parser;
    private long valueCount;

    public VendorRows(TextFile file, char separator, ReadOptions options)
    {
        this.file = file;
        text = file.Open();
        rows = new(text, separator, file.Path);
        parser = new(options.DecimalMark) { IsMarkGiven = options.DecimalMark is not null };
    }

    /// <summary>The cells up to the last that is not empty.</summary>
    public int Count => rows.Count;

    public string Place => Invariant($"{file.Path}, line {rows.Line}");

    public ReadOnlySpan<char> this[int cell] => rows[cell];

    /// <summary>Moves to the next row that lies on or below a line, and is no comment.</summary>
    public bool MoveNext(int firstLine = 0)
    {
        while (rows.MoveNext())
        {
            if (rows.Line >= firstLine && !TableLayout.IsComment(rows[0]))
            {
                return true;
            }
        }

        return false;
    }

    public TextRow ToRow() => rows.ToRow();

    public double Number(int cell) => Number(cell, rows[cell]);

    /// <summary>The number in a part of a cell; NaN if it is missing.</summary>
    public double Number(int cell, ReadOnlySpan<char> part)
    {
        if (++valueCount > Math.Min(MostValuesInEachByte * file.Bytes, Limits.MostValues))
        {
            throw InputException.At(file.Path, $"it has too many cells, or nearly all are empty. Export less of it.");
        }

        if (parser.TryParse(part, out double value))
        {
            return value;
        }

        return NumberParser.IsMissing(part)
            ? double.NaN
            : throw InputException.At(Invariant($"{Place}, column {cell + 1}"), $"{parser.Explain(part)}");
    }

    public void CheckWidth(int least, int most)
    {
        if (rows.WrittenCount < least || rows.Count > most)
        {
            throw InputException.At(
                Place,
                $"the row has {Wording.Count(rows.Count, "cell")}, and {most} were expected. "
                    + $"The export is cut short or was edited; export it again, or remove the row."
            );
        }
    }

    public void Dispose()
    {
        rows.Dispose();
        text.Dispose();
    }
}
