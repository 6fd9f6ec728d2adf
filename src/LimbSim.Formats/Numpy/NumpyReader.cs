using System.Buffers.Binary;
using System.IO.Compression;

namespace LimbSim.Formats;

/// <summary>Reads a recording from NumPy's .npy, or from .npz, which is a zip file of those.</summary>
internal static class NumpyReader
{
    private const int ZipNameLengthAt = 26;
    private const int ZipNameAt = 30;

    public static bool Recognises(byte[] head) =>
        head.AsSpan().StartsWith(NpyHeader.Magic) || FirstZipEntryName(head).EndsWith(".npy"u8);

    public static FileContents Read(string path, ReadOptions options)
    {
        using FileStream file = InputFile.Open(path);
        try
        {
            if (file.ReadByte() == NpyHeader.Magic[0])
            {
                NamedArray[] fields = NpyFile.List("array", () => InputFile.Open(path), file.Length);
                return ArrayRecording.Read("npy", fields, path, options);
            }

            using var zip = new ZipArchive(file, ZipArchiveMode.Read, leaveOpen: true);
            var entries = zip.Entries.Where(entry => entry.FullName.EndsWith(".npy", StringComparison.Ordinal));
            NamedArray[] arrays = [.. entries.SelectMany(entry => List(entry, file.Length))];
            return ArrayRecording.Read("npz", arrays, path, options);
        }
        catch (Exception failure) when (failure is InvalidDataException or IOException or NotSupportedException)
        {
            throw ArrayRecording.Damaged(path, failure);
        }
    }

    /// <summary>Empty if this is not the start of a zip file.</summary>
    private static ReadOnlySpan<byte> FirstZipEntryName(ReadOnlySpan<byte> head)
    {
        if (head is not [(byte)'P', (byte)'K', 3, 4, ..] || head.Length <= ZipNameAt)
        {
            return [];
        }

        int nameBytes = BinaryPrimitives.ReadUInt16LittleEndian(head[ZipNameLengthAt..]);
        return head.Slice(ZipNameAt, Math.Min(head.Length - ZipNameAt, nameBytes));
    }

    private static NamedArray[] List(ZipArchiveEntry entry, long fileBytes)
    {
        string name = entry.FullName[..^".npy".Length];
        if (
            entry.CompressedLength < 0
            || entry.CompressedLength > fileBytes
            || entry.Length > entry.CompressedLength * NamedArray.MostPacking
        )
        {
            throw new InvalidDataException($"{Wording.Quote(name)} declares more values than the file can hold");
        }

        var isIntact = new Lazy<bool>(() => ZipChecksum.Matches(entry));
        return NpyFile.List(name, entry.Open, entry.Length, Verify);

        void Verify()
        {
            if (!isIntact.Value)
            {
                throw new InvalidDataException($"{Wording.Quote(name)} fails its checksum");
            }
        }
    }
}
