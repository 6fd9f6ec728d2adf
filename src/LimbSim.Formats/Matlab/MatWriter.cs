using System.Text;

namespace LimbSim.Formats;

/// <summary>
/// Writes a MATLAB file of level 5. It is not compressed: EMG hardly packs, and the bytes would depend on the version
/// of zlib.
/// </summary>
internal static class MatWriter
{
    private const int TextBytes = 116;
    private const int Version = 0x0100;

    // MATLAB loads no variable of 2 GiB from level 5; this leaves room for its header.
    private const long MostValueBytes = int.MaxValue - 256;

    public static void Write(
        Stream stream,
        IReadOnlyList<Signal> signals,
        IReadOnlyList<RecordingEvent> events,
        CancellationToken cancellationToken
    )
    {
        if ((long)signals.Count * signals[0].Clock.Count * sizeof(double) > MostValueBytes)
        {
            throw new InputException(
                "a MATLAB file of level 5 holds under 2 GiB in a variable, and these signals take more. "
                    + "Write .npz, or fewer channels."
            );
        }

        using var writer = new BinaryWriter(stream, Encoding.ASCII, leaveOpen: true);
        writer.Write(Encoding.ASCII.GetBytes("MATLAB 5.0 MAT-file, written by LimbSim".PadRight(TextBytes)));
        writer.Write(0L);
        writer.Write((short)Version);
        writer.Write("IM"u8);
        foreach (SavedVariable variable in SavedVariables.Of(signals, events))
        {
            if (variable is SavedNumbers numbers)
            {
                WriteNumbers(writer, numbers, cancellationToken);
            }
            else if (variable is SavedTexts texts)
            {
                WriteCells(writer, texts);
            }
        }
    }

    private static void WriteNumbers(BinaryWriter writer, SavedNumbers numbers, CancellationToken cancellationToken)
    {
        int rows = numbers.Shape.FirstOrDefault(1);
        WriteHeader(writer, MatClass.Double, numbers.Name, rows, numbers.Columns.Length, ElementBytes(numbers.Bytes));
        WriteTag(writer, MatType.Double, numbers.Bytes);
        numbers.WriteLittleEndian(writer.BaseStream, cancellationToken);
    }

    private static void WriteCells(BinaryWriter writer, SavedTexts list)
    {
        using var cells = new MemoryStream();
        using var cellWriter = new BinaryWriter(cells);
        foreach (string text in list.Texts)
        {
            // SciPy counts a surrogate pair as one character and MATLAB as two, so only UTF-32 gives such a text one
            // length.
            (MatType type, Encoding encoding, int unitBytes) = text.Any(char.IsSurrogate)
                ? (MatType.Utf32, Encoding.UTF32, 4)
                : (MatType.Utf16, Encoding.Unicode, 2);
            byte[] bytes = encoding.GetBytes(text);
            WriteHeader(
                cellWriter,
                MatClass.Char,
                "",
                Math.Min(1, bytes.Length),
                bytes.Length / unitBytes,
                ElementBytes(bytes.Length)
            );
            WriteElement(cellWriter, type, bytes);
        }

        WriteHeader(writer, MatClass.Cell, list.Name, 1, list.Texts.Length, cells.Length);
        cells.WriteTo(writer.BaseStream);
    }

    private static void WriteHeader(
        BinaryWriter writer,
        MatClass kind,
        string name,
        int rows,
        int columns,
        long contentBytes
    )
    {
        const int pairBytes = 2 * sizeof(int);
        WriteTag(writer, MatType.Matrix, (2 * ElementBytes(pairBytes)) + ElementBytes(name.Length) + contentBytes);
        WriteTag(writer, MatType.UInt32, pairBytes);
        writer.Write((long)kind);
        WriteTag(writer, MatType.Int32, pairBytes);
        writer.Write(rows);
        writer.Write(columns);
        WriteElement(writer, MatType.Int8, Encoding.ASCII.GetBytes(name));
    }

    private static void WriteElement(BinaryWriter writer, MatType type, byte[] data)
    {
        WriteTag(writer, type, data.Length);
        writer.Write(data);
        writer.Write(new byte[MatElements.Padded(data.Length) - data.Length]);
    }

    private static void WriteTag(BinaryWriter writer, MatType type, long bytes)
    {
        writer.Write((int)type);
        writer.Write((uint)bytes);
    }

    private static long ElementBytes(long dataBytes) => MatElements.TagBytes + MatElements.Padded(dataBytes);
}
