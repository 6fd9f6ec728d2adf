using System.IO.Compression;
using System.IO.Hashing;

namespace LimbSim.Formats;

/// <summary>Tests a zip entry's length and CRC-32, which <see cref="ZipArchive"/> leaves untested.</summary>
internal static class ZipChecksum
{
    public static bool Matches(ZipArchiveEntry entry)
    {
        using Stream stream = entry.Open();
        var buffer = new byte[InputFile.BufferBytes];
        var crc = new Crc32();
        long length = 0;

        // An entry that runs past its stated length is not read to its end, which may be very far off.
        while (length <= entry.Length && stream.Read(buffer) is > 0 and var count)
        {
            crc.Append(buffer.AsSpan(0, count));
            length += count;
        }

        return length == entry.Length && crc.GetCurrentHashAsUInt32() == entry.Crc32;
    }
}
