using System.Text;

namespace LimbSim.Formats;

/// <summary>Writes CSV as UTF-8 with commas, a decimal point and one header row, whatever the locale.</summary>
internal static class CsvWriter
{
    /// <summary>Enough significant digits for results that others will compute with.</summary>
    public const int ResultDigits = 10;

    private const int BatchBytes = 1 << 21;
    private const int MostBatchesAtOnce = 16;

    /// <summary>A small table. Strings stay text, numbers keep every digit, and null is an empty cell.</summary>
    public static void WriteTable(string path, IEnumerable<string> header, IEnumerable<IEnumerable<object?>> rows) =>
        WholeFile.WriteText(path, string.Concat(rows.Prepend(header).Select(Line)));

    public static string Line(IEnumerable<object?> cells) => string.Join(',', cells.Select(CellText)) + "\n";

    /// <summary>A column of times, then one for each channel.</summary>
    public static void WriteRecording(string path, Recording recording, int digits, CancellationToken cancellationToken)
    {
        string header = Line(["time_s", .. recording.Channels]);
        WholeFile.Write(path, stream =>
        {
            stream.Write(Encoding.UTF8.GetBytes(header));
            WriteRows(stream, recording.Clock, recording.Rows, digits, ',', cancellationToken);
        });
    }

    /// <summary>
    /// A line for each sample, starting with its time. Batches of lines are formatted in parallel, and written in
    /// order.
    /// </summary>
    public static void WriteRows(
        Stream stream,
        Clock clock,
        double[][] rows,
        int digits,
        char separator,
        CancellationToken cancellationToken
    )
    {
        int count = clock.Count;
        int rowBytes = (rows.Length + 1) * (NumberFormatter.MostBytes + 1);
        int batchRows = Math.Min(1 + (BatchBytes / rowBytes), count);
        var buffers = new byte[Math.Min(Workers.Limit, MostBatchesAtOnce)][];
        for (int batch = 0; batch < buffers.Length; batch++)
        {
            buffers[batch] = GC.AllocateUninitializedArray<byte>(batchRows * rowBytes);
        }

        int FormatBatch(long firstRow, byte[] buffer)
        {
            int start = (int)Math.Min(firstRow, count);
            int end = (int)Math.Min(firstRow + batchRows, count);
            return FormatRows(clock, rows, start, end, digits, separator, buffer);
        }

        for (long first = 0; first < count; first += batchRows * buffers.Length)
        {
            cancellationToken.ThrowIfCancellationRequested();
            int[] lengths = Workers.Map(buffers.Length, batch =>
                FormatBatch(first + (batch * batchRows), buffers[batch])
            );
            foreach ((byte[] buffer, int length) in buffers.Zip(lengths))
            {
                stream.Write(buffer, 0, length);
            }
        }
    }

    private static string CellText(object? cell) =>
        cell switch
        {
            string text => CsvText.Cell(text),
            bool flag => flag ? "true" : "false",
            double number when !double.IsFinite(number) => "",
            _ => Invariant($"{cell}"),
        };

    private static int FormatRows(
        Clock clock,
        double[][] rows,
        int first,
        int end,
        int digits,
        char separator,
        Span<byte> text
    )
    {
        int length = 0;
        for (int sample = first; sample < end; sample++)
        {
            length += NumberFormatter.Write(clock[sample], NumberFormatter.MostDigits, text[length..]);
            foreach (double[] row in rows)
            {
                text[length++] = (byte)separator;
                length += NumberFormatter.Write(row[sample], digits, text[length..]);
            }

            text[length++] = (byte)'\n';
        }

        return length;
    }
}
