using System.Buffers.Binary;

namespace LimbSim.Formats;

/// <summary>The sizes and addresses in the messages of an HDF5 object's header. Reading past a message's end throws.</summary>
internal static class Hdf5Messages
{
    private const int OldFillValue = 0x04,
        FillValue = 0x05,
        Attribute = 0x0C,
        Chunked = 2;

    public static ulong Number(ReadOnlySpan<byte> bytes, int at, int width)
    {
        Span<byte> widened = stackalloc byte[sizeof(ulong)];
        widened.Clear();
        bytes.Slice(at, width).CopyTo(widened);
        return BinaryPrimitives.ReadUInt64LittleEndian(widened);
    }

    public static bool HoldsWhatItDeclares(int type, ReadOnlySpan<byte> message) =>
        type switch
        {
            OldFillValue => Number(message, 0, 4) <= (ulong)message.Length,
            FillValue when message[0] < 3 => message[3] == 0 || Number(message, 4, 4) <= (ulong)message.Length,
            FillValue => (message[1] & 0x20) == 0 || Number(message, 2, 4) <= (ulong)message.Length,
            Attribute => AttributeBytes(message) <= message.Length,
            _ => true,
        };

    /// <summary>MATLAB makes hard links only. Another kind could lead out of the file.</summary>
    public static ulong TargetOfLink(ReadOnlySpan<byte> message)
    {
        int flags = message[1],
            lengthBytes = 1 << (flags & 3);
        bool hasType = (flags & 8) != 0,
            hasOrder = (flags & 4) != 0,
            hasCharacterSet = (flags & 0x10) != 0;
        int lengthAt = 2 + (hasType ? 1 : 0) + (hasOrder ? 8 : 0) + (hasCharacterSet ? 1 : 0);
        return hasType && message[2] != 0
            ? throw new InvalidDataException("it has a link that MATLAB does not make")
            : Number(message, checked(lengthAt + lengthBytes + (int)Number(message, lengthAt, lengthBytes)), 8);
    }

    /// <summary>The B-tree that a layout message of versions 1 to 3 points to, if the array is in chunks.</summary>
    public static (ulong Address, int Dimensions)? ChunkTree(ReadOnlySpan<byte> message) =>
        message switch
        {
            [1 or 2, var dimensions, Chunked, ..] => (Number(message, 8, 8), dimensions),
            [3, Chunked, var dimensions, ..] => (Number(message, 3, 8), dimensions),
            _ => null,
        };

    /// <summary>An attribute has a name, a type and a shape, which version 1 pads to eight bytes, and then its values.</summary>
    private static double AttributeBytes(ReadOnlySpan<byte> message)
    {
        int padding = message[0] == 1 ? 7 : 0;
        int typeAt = (message[0] == 3 ? 9 : 8) + (((int)Number(message, 2, 2) + padding) & ~padding);
        int shapeAt = typeAt + (((int)Number(message, 4, 2) + padding) & ~padding);
        double bytes = Number(message, typeAt + 4, 4);
        for (int dimension = 0; dimension < message[shapeAt + 1]; dimension++)
        {
            bytes *= Number(message, shapeAt + (message[shapeAt] == 1 ? 8 : 4) + (8 * dimension), 8);
        }

        return bytes;
    }
}
