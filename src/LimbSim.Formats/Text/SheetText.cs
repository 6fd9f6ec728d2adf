using System.Text;
using ExcelDataReader;

namespace LimbSim.Formats;

/// <summary>One sheet of a workbook as tab-separated text in UTF-8. Each row stays on its own line.</summary>
internal sealed record SheetText(string Name, bool IsHidden, byte[] Bytes, long NumberCount, int RowsWithNumbers)
{
    private const long MostBytes = 1_500_000_000;

    /// <summary>A time with no date is stored as one on the first day of the workbook's calendar.</summary>
    private static readonly DateTime[] FirstDays = [new(1899, 12, 30), new(1899, 12, 31), new(1904, 1, 1)];

    /// <summary>Reads the sheet at which the workbook stands.</summary>
    public static SheetText Read(IExcelDataReader sheet, string path)
    {
        Limits.CheckTable(path, sheet.FieldCount, sheet.RowCount);
        using var text = new MemoryStream();
        long numberCount = 0;
        int rowsWithNumbers = 0;
        while (sheet.Read())
        {
            object?[] values = [.. Enumerable.Range(0, sheet.FieldCount).Select(sheet.GetValue)];
            int numbersInRow = values.Count(IsNumber);
            numberCount += numbersInRow;
            rowsWithNumbers += numbersInRow > 0 ? 1 : 0;
            text.Write(Encoding.UTF8.GetBytes(string.Join('\t', values.Select(CellText)).TrimEnd('\t') + "\n"));
            if (text.Length > MostBytes)
            {
                throw InputException.At(path, $"its sheet is too large. Save it as CSV.");
            }
        }

        bool isHidden = sheet.VisibleState is "hidden" or "veryhidden";
        return new(sheet.Name, isHidden, text.ToArray(), numberCount, rowsWithNumbers);
    }

    private static bool IsNumber(object? value) =>
        value is double or int or TimeSpan or DateTime || (value is string text && NumberParser.LooksLikeNumber(text));

    private static string CellText(object? value) =>
        value switch
        {
            null => "",
            string words => CsvText.Quoted(words.ReplaceLineEndings(" ")),
            DateTime time => ClockTextOf(time),
            TimeSpan time => ClockTextOf(time),
            _ => Invariant($"{value}"),
        };

    private static string ClockTextOf(DateTime time) =>
        FirstDays.Contains(time.Date) ? ClockTextOf(time.TimeOfDay) : Invariant($"{time:yyyy-MM-dd HH:mm:ss.fffffff}");

    private static string ClockTextOf(TimeSpan time) =>
        Invariant($@"{(time < TimeSpan.Zero ? "-" : "")}{(long)time.Duration().TotalHours}:{time:mm\:ss\.fffffff}");
}
