using System.IO.Compression;
using System.Text;
using System.Xml;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace LimbSim.Formats;

/// <summary>
/// Picks a sheet of an Excel workbook and turns it into tab-separated text, so that one reader serves both.
/// </summary>
internal static class Workbook
{
    private const long MostUnpackedBytes = 2_000_000_000;

    /// <summary>A sheet with this many rows of numbers is no page of notes, so the search ends there.</summary>
    private const int RowsOfRecording = 500;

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

    /// <summary>
    /// The <paramref name="wanted"/> sheet, or else the first visible one that has at least half as many numbers as the
    /// fullest. A hidden sheet is taken only if no other has numbers.
    /// </summary>
    public static (byte[] Text, SheetChoice Choice) ToText(FileStream stream, string path, string? wanted)
    {
        try
        {
            CheckUnpackedSize(stream, path);
            stream.Position = 0;
            Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
            using IExcelDataReader book = ExcelReaderFactory.CreateOpenXmlReader(stream, new() { LeaveOpen = true });
            (List<SheetText> sheets, List<string> filled, List<string> all) = ReadSheets(book, path, wanted);
            SheetText sheet = wanted is null ? Likeliest(sheets, path) : Named(wanted, sheets, all, path);
            return (sheet.Bytes, new(sheet.Name, [.. filled.Where(name => name != sheet.Name)]));
        }
        catch (Exception failure) when (MeansDamage(failure))
        {
            throw new InputException(
                $"{path}: this workbook is damaged or cut short. "
                    + $"Open it in a spreadsheet and save it again, or save it as CSV.",
                failure
            );
        }
    }

    /// <summary>The sheets that might be the one, the names of those with anything in them, and every name.</summary>
    private static (List<SheetText> Sheets, List<string> Filled, List<string> All) ReadSheets(
        IExcelDataReader book,
        string path,
        string? wanted
    )
    {
        List<SheetText> sheets = [];
        List<string> filled = [];
        List<string> all = [];
        do
        {
            all.Add(book.Name);
            if (book.RowCount == 0 || book.FieldCount == 0)
            {
                continue;
            }

            filled.Add(book.Name);
            bool isFound = sheets.Exists(sheet => sheet is { IsHidden: false, RowsWithNumbers: >= RowsOfRecording });
            if (wanted is null ? !isFound : NameMatch.IndexOf(wanted, [book.Name]) == 0)
            {
                sheets.Add(SheetText.Read(book, path));
            }
        } while (book.NextResult());

        return (sheets, filled, all);
    }

    private static SheetText Likeliest(List<SheetText> sheets, string path)
    {
        if (sheets.Count == 0)
        {
            throw InputException.At(path, $"every sheet is empty. Check that it is the right file.");
        }

        SheetText[] withNumbers = Narrowing.Narrowed([.. sheets], sheet => sheet.NumberCount > 0);
        SheetText[] visible = Narrowing.Narrowed(withNumbers, sheet => !sheet.IsHidden);
        long mostNumbers = visible.Max(sheet => sheet.NumberCount);
        return visible.First(sheet => 2 * sheet.NumberCount >= mostNumbers);
    }

    private static SheetText Named(string wanted, List<SheetText> sheets, List<string> all, string path)
    {
        if (sheets.Count > 0)
        {
            return sheets.Find(sheet => sheet.Name == wanted) ?? sheets[0];
        }

        string cause =
            NameMatch.IndexOf(wanted, all) < 0
                ? $"there is no sheet {Wording.Quote(wanted)}"
                : $"the sheet {Wording.Quote(wanted)} is empty";
        string names = Wording.List(all.Select(name => Wording.Quote(name)));
        throw InputException.At(path, $"{cause}. Its sheets are {names}.");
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
}
