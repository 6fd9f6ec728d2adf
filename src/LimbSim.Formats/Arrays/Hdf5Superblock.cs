using System.Buffers.Binary;

namespace LimbSim.Formats;

/// <summary>Finds that a MAT 7.3 file was cut short, which PureHDF does not notice until it reads past the end, if then.</summary>
internal static class Hdf5Superblock
{
    // MATLAB's own header comes first.
    private const int Offset = 512;

    public static void CheckLength(FileStream file)
    {
        Span<byte> block = stackalloc byte[56];
        file.Position = Offset;
        file.ReadExactly(block);
        if (!block[1..].StartsWith("HDF\r\n"u8))
        {
            throw new InvalidDataException("its HDF5 header is missing");
        }

        // The end of the file is the third address, after the base and one other.
        (int addressBytes, int addressesAt) = block[8] switch { 0 => (block[13], 24), 1 => (block[13], 28), _ => (block[9], 12) };
        if (addressBytes == sizeof(ulong) && BinaryPrimitives.ReadUInt64LittleEndian(block[(addressesAt + 16)..]) is var declared && declared > (ulong)file.Length)
        {
            throw new InvalidDataException(Invariant($"it declares {declared:N0} bytes, and has {file.Length:N0}"));
        }
    }
}
