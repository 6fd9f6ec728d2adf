using System.IO.Compression;

namespace LimbSim.Formats;

/// <summary>Tests a zip entry's length and CRC-32, which <see cref="ZipArchive"/> leaves untested.</summary>
internal static class ZipChecksum
{
    private const uint Polynomial = 0xEDB88320;

    private static readonly uint[] Remainders =
    [
        .. Enumerable
            .Range(0, 256)
            .Select(value =>
                Enumerable
                    .Range(0, 8)
                    .Aggregate((uint)value, (remainder, _) => (remainder >> 1) ^ ((remainder & 1) * Polynomial))
            ),
    ];

    public static bool Matches(ZipArchiveEntry entry)
    {
        using Stream stream = entry.Open();
        var buffer = new byte[1 << 16];
        uint crc = uint.MaxValue;
        long length = 0;
        for (int count; length <= entry.Length && (count = stream.Read(buffer)) > 0; length += count)
        {
            foreach (byte value in buffer.AsSpan(0, count))
            {
                crc = Remainders[(byte)(crc ^ value)] ^ (crc >> 8);
            }
        }

        return length == entry.Length && ~crc == entry.Crc32;
    }
}
