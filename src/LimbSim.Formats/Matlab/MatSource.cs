using System.IO.Compression;

namespace LimbSim.Formats;

/// <summary>One variable's bytes in a level 5 file.</summary>
internal sealed record MatVariable(long FileOffset, long StoredBytes, bool IsCompressed);

/// <summary>
/// Reads at any place in a level 5 file's variables, as if none were compressed. Reading forwards is cheap.
/// </summary>
internal sealed class MatSource(FileStream file) : IDisposable
{
    private readonly byte[] skipped = new byte[InputFile.BufferBytes];
    private readonly HashSet<MatVariable> verified = [];
    private MatVariable? open;
    private ZLibStream? inflater;
    private long position;

    public byte[] Read(MatVariable variable, long offset, int count)
    {
        var bytes = new byte[count];
        MoveTo(variable, offset).ReadExactly(bytes);
        position += count;
        return bytes;
    }

    /// <summary>
    /// Inflates a variable once without keeping it, which proves its length and its checksum before memory is taken for
    /// it.
    /// </summary>
    public void Verify(MatVariable variable, long length)
    {
        if (variable.IsCompressed && verified.Add(variable))
        {
            // The checksum is tested on reaching the end. Only padding may come before that.
            const int mostPaddingBytes = 8;
            Stream rest = MoveTo(variable, length);
            if (rest.ReadAtLeast(skipped, mostPaddingBytes + 1, throwOnEndOfStream: false) > mostPaddingBytes)
            {
                throw new InvalidDataException("a variable is longer than it declares");
            }

            open = null;
        }
    }

    public void Dispose() => inflater?.Dispose();

    private Stream MoveTo(MatVariable variable, long offset)
    {
        if (!variable.IsCompressed)
        {
            open = null;
            file.Position = variable.FileOffset + offset;
            return file;
        }

        if (inflater is null || open != variable || offset < position)
        {
            inflater?.Dispose();
            file.Position = variable.FileOffset;
            inflater = new(file, CompressionMode.Decompress, leaveOpen: true);
            open = variable;
            position = 0;
        }

        while (position < offset)
        {
            int count = (int)Math.Min(skipped.Length, offset - position);
            inflater.ReadExactly(skipped, 0, count);
            position += count;
        }

        return inflater;
    }
}
