using System.Buffers.Binary;
using System.Globalization;

namespace LimbSim.Formats;

/// <summary>The machine that wrote a C3D file, by its code there. It decides how every number is stored.</summary>
internal enum C3dProcessor
{
    Intel = 84,
    Dec = 85,
    Mips = 86,
}

/// <summary>Decodes each processor's numbers.</summary>
internal static class C3dNumbers
{
    public static ushort Word(this C3dProcessor processor, ReadOnlySpan<byte> bytes) =>
        processor == C3dProcessor.Mips
            ? BinaryPrimitives.ReadUInt16BigEndian(bytes)
            : BinaryPrimitives.ReadUInt16LittleEndian(bytes);

    public static int Integer(this C3dProcessor processor, ReadOnlySpan<byte> bytes, bool isUnsigned) =>
        isUnsigned ? processor.Word(bytes) : (short)processor.Word(bytes);

    public static double Real(this C3dProcessor processor, ReadOnlySpan<byte> bytes) =>
        processor switch
        {
            C3dProcessor.Intel => BinaryPrimitives.ReadSingleLittleEndian(bytes),
            C3dProcessor.Mips => BinaryPrimitives.ReadSingleBigEndian(bytes),
            _ => DecReal(uint.RotateLeft(BinaryPrimitives.ReadUInt32LittleEndian(bytes), 16)),
        };

    /// <summary>The decimal that a single-precision rate or time stands for: 59.94, not 59.939998626.</summary>
    public static double AsTyped(double single) =>
        double.Parse(((float)single).ToString("R", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    // DEC's F format has IEEE's fields with the two words swapped, a bias of 129, and no infinities or subnormals.
    private static double DecReal(uint bits)
    {
        ulong sign = bits >> 31;
        ulong exponent = (bits >> 23) & 0xFF;
        ulong fraction = bits & 0x7F_FFFF;
        return exponent == 0
            ? 0
            : BitConverter.UInt64BitsToDouble((sign << 63) | ((exponent + 1023 - 129) << 52) | (fraction << 29));
    }
}
