namespace LimbSim.Formats;

/// <summary>How the header of an HDF5 object is laid out. It is a chain of blocks, each a run of messages.</summary>
/// <param name="IsVersion2">It has a signature, and its blocks have checksums.</param>
/// <param name="SizeAt">Where the length of its first block is.</param>
/// <param name="SizeBytes">The width of that length.</param>
/// <param name="PrefixBytes">What comes before each message: its type, length and flags.</param>
internal readonly record struct Hdf5ObjectHeader(bool IsVersion2, int SizeAt, int SizeBytes, int PrefixBytes)
{
    public const int StartBytes = 16;

    private const int SignatureBytes = 4;
    private const int ChecksumBytes = 4;

    public int TypeBytes => IsVersion2 ? 1 : 2;

    public int FirstBlockAt => IsVersion2 ? SizeAt + SizeBytes : StartBytes;

    public static Hdf5ObjectHeader Of(ReadOnlySpan<byte> start)
    {
        if (!start.StartsWith("OHDR"u8))
        {
            return new(IsVersion2: false, SizeAt: 8, SizeBytes: 4, PrefixBytes: 8);
        }

        int flags = start[5];
        int timesBytes = (flags & 0x20) != 0 ? 16 : 0;
        int thresholdsBytes = (flags & 0x10) != 0 ? 4 : 0;
        int creationOrderBytes = (flags & 0x04) != 0 ? 2 : 0;
        return new(
            IsVersion2: true,
            SizeAt: 6 + timesBytes + thresholdsBytes,
            SizeBytes: 1 << (flags & 3),
            PrefixBytes: 4 + creationOrderBytes
        );
    }

    /// <summary>Where the messages lie in the block that a continuation message points to.</summary>
    public (ulong Address, ulong Bytes) NextBlock(ReadOnlySpan<byte> continuation)
    {
        ulong address = Hdf5Messages.Number(continuation, 0, 8);
        ulong bytes = Hdf5Messages.Number(continuation, 8, 8);
        return IsVersion2 ? (address + SignatureBytes, bytes - SignatureBytes - ChecksumBytes) : (address, bytes);
    }
}
