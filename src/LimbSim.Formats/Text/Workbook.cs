using System.IO.Compression;
using System.Text;
using System.Xml;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace LimbSim.Formats;

/// <summary>Turns an Excel workbook's first sheet of numbers into tab-separated text, so that one reader serves both. Each row stays on its own line.</summary>
internal static class Workbook
{
    private const long MostUnpackedBytes = 2_000_000_000,
        MostTextBytes = 1_500_000_000;

    // Deflate packs a real sheet about ten times.
    private const int MostPacking = 200;

    public static bool Recognises(byte[] head) =>
        head is [(byte)'P', (byte)'K', 3, 4, ..]
        && (
            head.AsSpan().IndexOf("[Content_Types]"u8) >= 0
            || head.AsSpan().IndexOf("xl/"u8) >= 0
            || head.AsSpan().IndexOf("docProps/"u8) >= 0
            || head.AsSpan().IndexOf("_rels/"u8) >= 0
        );

    public static byte[] ToText(FileStream stream, string path)
    {
        try
        {
            using (var zip = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true))
            {
                if (
                    zip.Entries.Sum(entry => (double)entry.Length)
                    > Math.Min(MostUnpackedBytes, 10_000_000 + (MostPacking * stream.Length))
                )
                {
                    throw InputException.At(
                        path,
                        $"it would unpack to more than 2 GB, or to far more than a real workbook does. Save the sheet as CSV."
                    );
                }
            }

            stream.Position = 0;
            Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
            using IExcelDataReader book = ExcelReaderFactory.CreateOpenXmlReader(stream, new() { LeaveOpen = true });
            do
            {
                if (SheetText(book, path) is { } text)
                {
                    return text;
                }
            } while (book.NextResult());
            throw InputException.At(
                path,
                $"no sheet has numbers in it. Put the table on a sheet, with one header row."
            );
        }
        catch (Exception failure)
            when (failure
                    is InvalidDataException
                        or ExcelReaderException
                        or XmlException
                        or FormatException
                        or ArgumentException
                        or IOException
                        or InvalidOperationException
                        or OverflowException
                        or NullReferenceException
                        or IndexOutOfRangeException
                        or KeyNotFoundException
                        or NotSupportedException
            )
        {
            throw new InputException(
                $"{path}: this workbook is damaged or cut short. Open it in a spreadsheet and save it again, or save it as CSV.",
                failure
            );
        }
    }

    /// <summary>Null if the sheet has no numbers.</summary>
    private static byte[]? SheetText(IExcelDataReader sheet, string path)
    {
        Limits.Check(path, sheet.FieldCount, sheet.RowCount);
        using var text = new MemoryStream();
        bool hasNumbers = false;
        while (sheet.Read())
        {
            string[] cells =
            [
                .. Enumerable
                    .Range(0, sheet.FieldCount)
                    .Select(column =>
                        sheet.GetValue(column) switch
                        {
                            null => "",
                            string words =>
                                $"\"{words.ReplaceLineEndings(" ").Replace("\"", "\"\"", StringComparison.Ordinal)}\"",
                            DateTime => "date",
                            TimeSpan time => Invariant($"{time.TotalSeconds}"),
                            var value => Invariant($"{value}"),
                        }
                    ),
            ];
            hasNumbers = hasNumbers || cells.Any(cell => NumberParser.LooksLikeNumber(cell.Trim('"')));
            text.Write(Encoding.UTF8.GetBytes(string.Join('\t', cells).TrimEnd('\t') + "\n"));
            if (text.Length > MostTextBytes)
            {
                throw InputException.At(path, $"its sheet is too large. Save it as CSV.");
            }
        }

        return hasNumbers ? text.ToArray() : null;
    }
}
