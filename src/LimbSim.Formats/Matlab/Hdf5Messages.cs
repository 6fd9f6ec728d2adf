using System.Buffers.Binary;

namespace LimbSim.Formats;

/// <summary>
/// The sizes and addresses in the messages of an HDF5 object's header. Reading past a message's end throws.
/// </summary>
internal static class Hdf5Messages
{
    // The types of message.
    public const int Link = 0x06;
    public const int Layout = 0x08;
    public const int Continuation = 0x10;
    public const int SymbolTable = 0x11;
    private const int OldFillValue = 0x04;
    private const int FillValue = 0x05;
    private const int Attribute = 0x0C;

    private const int Chunked = 2;
    private const int HasFillValueFlag = 0x20;

    /// <summary>An unsigned little-endian number of up to eight bytes.</summary>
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
            OldFillValue => HoldsSizeAt(message, 0),
            FillValue => HoldsFillValue(message),
            Attribute => AttributeBytes(message) <= message.Length,
            _ => true,
        };

    /// <summary>MATLAB makes hard links only. Another kind could lead out of the file.</summary>
    public static ulong TargetOfLink(ReadOnlySpan<byte> message)
    {
        int flags = message[1];
        int lengthBytes = 1 << (flags & 3);
        bool hasType = (flags & 8) != 0;
        bool hasOrder = (flags & 4) != 0;
        bool hasCharacterSet = (flags & 0x10) != 0;
        int lengthAt = 2 + (hasType ? 1 : 0) + (hasOrder ? 8 : 0) + (hasCharacterSet ? 1 : 0);
        if (hasType && message[2] != 0)
        {
            throw new InvalidDataException("it has a link that MATLAB does not make");
        }

        int addressAt = checked(lengthAt + lengthBytes + (int)Number(message, lengthAt, lengthBytes));
        return Number(message, addressAt, 8);
    }

    /// <summary>The B-tree that a layout message of versions 1 to 3 points to, if the array is in chunks.</summary>
    public static (ulong Address, int Dimensions)? ChunkTree(ReadOnlySpan<byte> message) =>
        message switch
        {
            [1 or 2, var dimensions, Chunked, ..] => (Number(message, 8, 8), dimensions),
            [3, Chunked, var dimensions, ..] => (Number(message, 3, 8), dimensions),
            _ => null,
        };

    private static bool HoldsSizeAt(ReadOnlySpan<byte> message, int at) =>
        Number(message, at, 4) <= (ulong)message.Length;

    private static bool HoldsFillValue(ReadOnlySpan<byte> message)
    {
        int version = message[0];
        bool hasValue = version < 3 ? message[3] != 0 : (message[1] & HasFillValueFlag) != 0;
        return !hasValue || HoldsSizeAt(message, version < 3 ? 4 : 2);
    }

    /// <summary>
    /// An attribute has a name, a type and a shape, which version 1 pads to eight bytes, and then its values.
    /// </summary>
    private static double AttributeBytes(ReadOnlySpan<byte> message)
    {
        int version = message[0];
        int padding = version == 1 ? 7 : 0;
        int nameAt = version == 3 ? 9 : 8;
        int nameBytes = ((int)Number(message, 2, 2) + padding) & ~padding;
        int typeBytes = ((int)Number(message, 4, 2) + padding) & ~padding;
        int typeAt = nameAt + nameBytes;
        int shapeAt = typeAt + typeBytes;
        double bytes = Number(message, typeAt + 4, 4);
        int rank = message[shapeAt + 1];
        int lengthsAt = shapeAt + (message[shapeAt] == 1 ? 8 : 4);
        for (int dimension = 0; dimension < rank; dimension++)
        {
            bytes *= Number(message, lengthsAt + (8 * dimension), 8);
        }

        return bytes;
    }
}
