using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace LimbSim.Formats;

/// <summary>A text file whose encoding has been worked out: UTF-8, UTF-16 or UTF-32 with or without a byte-order mark, or else Windows-1252.</summary>
internal sealed class TextFile
{
    private const int SampleBytes = 1 << 20;

    private readonly Encoding encoding;
    private readonly byte[]? sheetText;

    public TextFile(string path)
    {
        Path = path;
        using FileStream stream = InputFile.Open(path);
        var head = new byte[Math.Min(stream.Length, SampleBytes)];
        stream.ReadExactly(head);
        sheetText = Workbook.Recognises(head) ? Workbook.ToText(stream, path) : null;
        (Bytes, head) = sheetText is null
            ? (stream.Length, head)
            : (sheetText.Length, sheetText[..Math.Min(sheetText.Length, SampleBytes)]);
        encoding = Guess(head);
        using var reader = new StreamReader(new MemoryStream(head), encoding, detectEncodingFromByteOrderMarks: true);
        Head = reader.ReadToEnd();
        IsCodePageGuessed = reader.CurrentEncoding.IsSingleByte;
        if (Head.AsSpan().TrimEnd('\0').Contains('\0'))
        {
            throw InputException.At(path, $"this is not a text file. Export it as CSV.");
        }
    }

    public string Path { get; }

    public long Bytes { get; }

    /// <summary>The start of the text, or all of it if <see cref="IsWhollyInHead"/>.</summary>
    public string Head { get; }

    /// <summary>The text is that of a spreadsheet's cells.</summary>
    public bool IsWorkbook => sheetText is not null;

    public bool IsWhollyInHead => Bytes <= SampleBytes;

    /// <summary>The file is not Unicode, and nothing in it says which code page it uses.</summary>
    public bool IsCodePageGuessed { get; }

    /// <summary>The whole of a file that people type, such as a scenario.</summary>
    public static string ReadSmall(string path) =>
        new TextFile(path) is { IsWhollyInHead: true } file
            ? file.Head
            : throw InputException.At(
                path,
                $"the file is over the limit of 1 MB for its kind. Check that it is the right file."
            );

    public StreamReader Open() =>
        new(
            sheetText is null ? InputFile.Open(Path) : new MemoryStream(sheetText),
            encoding,
            detectEncodingFromByteOrderMarks: true,
            bufferSize: 1 << 16
        );

    public long CountLines()
    {
        using StreamReader text = Open();
        var buffer = new char[1 << 16];
        (long feeds, long returns, char last) = (0, 0, '\n');
        for (int read; (read = text.Read(buffer)) > 0; last = buffer[read - 1])
        {
            feeds += buffer.AsSpan(0, read).Count('\n');
            returns += buffer.AsSpan(0, read).Count('\r');
        }

        return Math.Max(feeds, returns) + (last is '\n' or '\r' ? 0 : 1);
    }

    private static Encoding Guess(byte[] head)
    {
        // In UTF-16, digits and separators have a zero byte each.
        int pairs = Math.Min(head.Length, 4096) / 2;
        int zerosFirst = Enumerable.Range(0, pairs).Count(i => head[2 * i] == 0),
            zerosSecond = Enumerable.Range(0, pairs).Count(i => head[(2 * i) + 1] == 0);
        if (Math.Abs(zerosFirst - zerosSecond) > pairs / 2)
        {
            return zerosSecond > zerosFirst ? Encoding.Unicode : Encoding.BigEndianUnicode;
        }

        OperationStatus status = Utf8.ToUtf16(
            head,
            new char[head.Length],
            out _,
            out _,
            replaceInvalidSequences: false,
            isFinalBlock: head.Length < SampleBytes
        );
        return status == OperationStatus.InvalidData
            ? CodePagesEncodingProvider.Instance.GetEncoding(1252)!
            : Encoding.UTF8;
    }
}
