using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace LimbSim.Formats;

/// <summary>
/// A text file whose encoding has been worked out: UTF-8, UTF-16 or UTF-32 with or without a byte-order mark, or else
/// Windows-1252.
/// </summary>
internal sealed class TextFile
{
    public const int HeadBytes = 1 << 20;

    private const int WesternCodePage = 1252;
    private const int BytesToTellUtf16 = 4096;

    private readonly Encoding encoding;
    private readonly byte[]? sheetText;

    public TextFile(string path, string? sheet = null)
    {
        Path = path;
        using FileStream stream = InputFile.Open(path);
        byte[] head = InputFile.ReadHead(stream, HeadBytes);
        Bytes = stream.Length;
        if (Workbook.Recognises(head))
        {
            (sheetText, Sheet) = Workbook.ToText(stream, path, sheet);
            head = sheetText[..Math.Min(sheetText.Length, HeadBytes)];
            Bytes = sheetText.Length;
        }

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

    /// <summary>Null unless the file is a workbook.</summary>
    public SheetChoice? Sheet { get; }

    public bool IsWhollyInHead => Bytes <= HeadBytes;

    /// <summary>The file is not Unicode, and nothing in it says which code page it uses.</summary>
    public bool IsCodePageGuessed { get; }

    /// <summary>The whole of a file that people type, such as a scenario.</summary>
    public static string ReadSmall(string path)
    {
        var file = new TextFile(path);
        if (!file.IsWhollyInHead)
        {
            throw TooLarge(path, limitMegabytes: 1);
        }

        return file.Head;
    }

    public static InputException TooLarge(string path, int limitMegabytes) =>
        InputException.At(
            path,
            $"the file is over the limit of {limitMegabytes} MB for its kind. Check that it is the right file."
        );

    /// <summary>Warns if any of the names read from this file depends on a guess at its code page.</summary>
    public void WarnOfGuessedNames(IEnumerable<string> names, List<string> warnings)
    {
        if (IsCodePageGuessed && names.FirstOrDefault(name => !Ascii.IsValid(name)) is { } doubtful)
        {
            warnings.Add(
                $"{Path}: the file is not Unicode, so it was read as Windows-1252. "
                    + $"If {Wording.Quote(doubtful)} looks wrong, save it as UTF-8."
            );
        }
    }

    public StreamReader Open() =>
        new(OpenBytes(), encoding, detectEncodingFromByteOrderMarks: true, InputFile.BufferBytes);

    /// <summary>
    /// The bytes are counted without decoding them. In UTF-16, part of a letter may pass for a line's end, so the count
    /// may be a little high.
    /// </summary>
    public long CountLines()
    {
        using Stream bytes = OpenBytes();
        var buffer = new byte[InputFile.BufferBytes];
        long feeds = 0;
        long returns = 0;
        bool endsLine = true;
        for (int read = bytes.Read(buffer); read > 0; read = bytes.Read(buffer))
        {
            Span<byte> part = buffer.AsSpan(0, read);
            feeds += part.Count((byte)'\n');
            returns += part.Count((byte)'\r');
            endsLine = part.TrimEnd((byte)0) is [.., (byte)'\n' or (byte)'\r'];
        }

        return Math.Max(feeds, returns) + (endsLine ? 0 : 1);
    }

    private Stream OpenBytes() => sheetText is null ? InputFile.Open(Path) : new MemoryStream(sheetText);

    private static Encoding Guess(byte[] head)
    {
        // In UTF-16, digits and separators have a zero byte each.
        int pairs = Math.Min(head.Length, BytesToTellUtf16) / 2;
        int zerosFirst = Enumerable.Range(0, pairs).Count(i => head[2 * i] == 0);
        int zerosSecond = Enumerable.Range(0, pairs).Count(i => head[(2 * i) + 1] == 0);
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
            isFinalBlock: head.Length < HeadBytes
        );
        return status == OperationStatus.InvalidData
            ? CodePagesEncodingProvider.Instance.GetEncoding(WesternCodePage)!
            : Encoding.UTF8;
    }
}
