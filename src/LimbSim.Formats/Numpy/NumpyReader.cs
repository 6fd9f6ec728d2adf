using System.Buffers.Binary;
using System.IO.Compression;

namespace LimbSim.Formats;

/// <summary>Reads a recording from NumPy's .npy, or from .npz, which is a zip file of those.</summary>
internal static class NumpyReader
{
    private const int ZipNameLengthAt = 26,
        ZipNameAt = 30;

    public static bool Recognises(byte[] head) =>
        head.AsSpan().StartsWith(NpyFile.Magic)
        || (
            head is [(byte)'P', (byte)'K', 3, 4, ..]
            && head.Length > ZipNameAt
            && head.AsSpan(
                    ZipNameAt,
                    Math.Min(
                        head.Length - ZipNameAt,
                        BinaryPrimitives.ReadUInt16LittleEndian(head.AsSpan(ZipNameLengthAt))
                    )
                )
                .EndsWith(".npy"u8)
        );

    public static FileContents Read(string path, ReadOptions options)
    {
        using FileStream file = InputFile.Open(path);
        try
        {
            if (file.ReadByte() == NpyFile.Magic[0])
            {
                return ArrayRecording.Read(
                    "npy",
                    new NpyFile(() => InputFile.Open(path), file.Length, () => { }).List("array"),
                    path,
                    options
                );
            }

            using var zip = new ZipArchive(file, ZipArchiveMode.Read, leaveOpen: true);
            return ArrayRecording.Read(
                "npz",
                [
                    .. zip
                        .Entries.Where(entry => entry.FullName.EndsWith(".npy", StringComparison.Ordinal))
                        .SelectMany(entry => List(entry, file.Length)),
                ],
                path,
                options
            );
        }
        catch (Exception failure) when (failure is InvalidDataException or IOException or NotSupportedException)
        {
            throw ArrayRecording.Damaged(path, failure);
        }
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
        return new NpyFile(entry.Open, entry.Length, Verify).List(name);

        void Verify()
        {
            if (!isIntact.Value)
            {
                throw new InvalidDataException($"{Wording.Quote(name)} fails its checksum");
            }
        }
    }
}
