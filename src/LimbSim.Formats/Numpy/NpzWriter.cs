using System.IO.Compression;
using System.Text;

namespace LimbSim.Formats;

/// <summary>Writes NumPy arrays in a zip file, as <c>numpy.savez</c> does. None is pickled.</summary>
internal static class NpzWriter
{
    private const int Alignment = 64;
    private const int CodePointBytes = 4;

    // The earliest that a zip file can say. A real date would make equal recordings differ.
    private static readonly DateTimeOffset NoDate = new(1980, 1, 1, 0, 0, 0, TimeSpan.Zero);

    public static void Write(
        Stream stream,
        IReadOnlyList<Signal> signals,
        IReadOnlyList<RecordingEvent> events,
        CancellationToken cancellationToken
    )
    {
        using var zip = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
        foreach (SavedVariable variable in SavedVariables.Of(signals, events))
        {
            ZipArchiveEntry entry = zip.CreateEntry(variable.Name + ".npy", CompressionLevel.NoCompression);
            entry.LastWriteTime = NoDate;
            using Stream array = entry.Open();
            if (variable is SavedNumbers numbers)
            {
                WriteHeader(array, "<f8", numbers.Shape);
                numbers.WriteLittleEndian(array, cancellationToken);
            }
            else if (variable is SavedTexts list)
            {
                WriteTexts(array, [.. list.Texts.Select(text => Encoding.UTF32.GetBytes(text))]);
            }
        }
    }

    private static void WriteTexts(Stream array, byte[][] texts)
    {
        int widthBytes = Math.Max(CodePointBytes, texts.Max(text => text.Length));
        WriteHeader(array, Invariant($"<U{widthBytes / CodePointBytes}"), [texts.Length]);
        foreach (byte[] text in texts)
        {
            array.Write([.. text, .. new byte[widthBytes - text.Length]]);
        }
    }

    /// <summary>A matrix is in Fortran order, which keeps each channel in one piece.</summary>
    private static void WriteHeader(Stream array, string type, int[] shape)
    {
        string lengths = string.Concat(shape.Select(length => Invariant($"{length},")));
        string isFortran = shape.Length > 1 ? "True" : "False";
        string dict = $"{{'descr': '{type}', 'fortran_order': {isFortran}, 'shape': ({lengths}), }}";
        int padding = -(NpyHeader.PreambleBytes + dict.Length + 1) & (Alignment - 1);
        byte[] text = Encoding.ASCII.GetBytes(dict + new string(' ', padding) + "\n");
        byte[] version = [1, 0];
        array.Write([.. NpyHeader.Magic, .. version, (byte)text.Length, (byte)(text.Length >> 8), .. text]);
    }
}
