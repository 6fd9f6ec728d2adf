using System.IO.Compression;
using System.Text;
using System.Xml;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace LimbSim.Formats;

/// <summary>
/// Turns an Excel workbook's first sheet of numbers into tab-separated text, so that one reader serves both. Each row
/// stays on its own line.
/// </summary>
internal static class Workbook
{
    private const long MostUnpackedBytes = 2_000_000_000;
    private const long MostTextBytes = 1_500_000_000;

    // Deflate packs a real sheet about ten times.
    private const int MostPacking = 200;
    private const int AlwaysAllowedBytes = 10_000_000;

    /// <summary>A zip file that names some part of a workbook near its start.</summary>
    public static bool Recognises(byte[] head)
    {
        bool Has(ReadOnlySpan<byte> name) => head.AsSpan().IndexOf(name) >= 0;

        bool isZip = head is [(byte)'P', (byte)'K', 3, 4, ..];
        return isZip && (Has("[Content_Types]"u8) || Has("xl/"u8) || Has("docProps/"u8) || Has("_rels/"u8));
    }

    public static byte[] ToText(FileStream stream, string path)
    {
        try
        {
            CheckUnpackedSize(stream, path);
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
        }
        catch (Exception failure) when (MeansDamage(failure))
        {
            throw new InputException(
                $"{path}: this workbook is damaged or cut short. "
                    + $"Open it in a spreadsheet and save it again, or save it as CSV.",
                failure
            );
        }

        throw InputException.At(path, $"no sheet has numbers in it. Put the table on a sheet, with one header row.");
    }

    /// <summary>ExcelDataReader lets through whatever goes wrong inside it.</summary>
    private static bool MeansDamage(Exception failure) =>
        failure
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
                or NotSupportedException;

    private static void CheckUnpackedSize(FileStream stream, string path)
    {
        using var zip = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
        double unpackedBytes = zip.Entries.Sum(entry => (double)entry.Length);
        if (unpackedBytes > Math.Min(MostUnpackedBytes, AlwaysAllowedBytes + (MostPacking * stream.Length)))
        {
            throw InputException.At(
                path,
                $"it would unpack to more than 2 GB, or to far more than a real workbook does. Save the sheet as CSV."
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
            string[] cells = [.. Enumerable.Range(0, sheet.FieldCount).Select(sheet.GetValue).Select(CellText)];
            hasNumbers = hasNumbers || cells.Any(cell => NumberParser.LooksLikeNumber(cell.Trim('"')));
            text.Write(Encoding.UTF8.GetBytes(string.Join('\t', cells).TrimEnd('\t') + "\n"));
            if (text.Length > MostTextBytes)
            {
                throw InputException.At(path, $"its sheet is too large. Save it as CSV.");
            }
        }

        return hasNumbers ? text.ToArray() : null;
    }

    private static string CellText(object? value) =>
        value switch
        {
            null => "",
            string words => CsvText.Quoted(words.ReplaceLineEndings(" ")),
            DateTime => "date",
            TimeSpan time => Invariant($"{time.TotalSeconds}"),
            _ => Invariant($"{value}"),
        };
}
