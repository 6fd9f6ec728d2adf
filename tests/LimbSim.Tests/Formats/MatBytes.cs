using System.IO.Compression;
using System.Text;

namespace LimbSim.Tests;

/// <summary>Builds the parts of a level 5 MAT-file from its specification, in either byte order.</summary>
internal sealed class MatBytes(bool isBigEndian = false, bool compresses = false)
{
    public byte[] File(params byte[][] variables) =>
        [
            .. Encoding.ASCII.GetBytes("MATLAB 5.0 MAT-file".PadRight(124)),
            .. Ordered(0x0100, 2),
            .. Ordered(0x4D49, 2),
            .. variables.SelectMany(variable => compresses ? Compressed(variable) : variable),
        ];

    public byte[] Element(int type, byte[] data)
    {
        if (data.Length is > 0 and <= 4)
        {
            return [.. Ordered((data.Length << 16) | type, 4), .. data, .. new byte[4 - data.Length]];
        }

        return [.. Ordered(type, 4), .. Ordered(data.Length, 4), .. data, .. new byte[-data.Length & 7]];
    }

    public byte[] Integers(int type, int bytes, params long[] values) =>
        Element(type, [.. values.SelectMany(value => Ordered(value, bytes))]);

    public byte[] Matrix(string name, int flags, long[] shape, params byte[][] parts) =>
        Element(
            14,
            [
                .. Integers(6, 4, flags, 0),
                .. Integers(5, 4, shape),
                .. Element(1, Encoding.ASCII.GetBytes(name)),
                .. parts.SelectMany(part => part),
            ]
        );

    /// <summary>The values go down each column in turn.</summary>
    public byte[] Doubles(string name, int rows, params double[] values) =>
        Matrix(
            name,
            6,
            [rows, values.Length / rows],
            Integers(9, 8, [.. values.Select(BitConverter.DoubleToInt64Bits)])
        );

    public byte[] Text(string name, string text) =>
        Matrix(name, 4, [1, text.Length], Integers(4, 2, [.. text.Select(unit => (long)unit)]));

    public byte[] Names(string name, params string[] names) =>
        Matrix(name, 1, [1, names.Length], [.. names.Select(text => Text("", text))]);

    public byte[] Struct(string name, string[] fields, params byte[][] members)
    {
        const int nameBytes = 32;
        byte[] names = Encoding.ASCII.GetBytes(string.Concat(fields.Select(field => field.PadRight(nameBytes, '\0'))));
        return Matrix(
            name,
            2,
            [1, members.Length / fields.Length],
            [Integers(5, 4, nameBytes), Element(1, names), .. members]
        );
    }

    public byte[] Table(string name)
    {
        IEnumerable<byte> names = new[] { name, "MCOS", "table" }.SelectMany(text =>
            Element(1, Encoding.ASCII.GetBytes(text))
        );
        return Element(14, [.. Integers(6, 4, 17, 0), .. names, .. Doubles("", 1, 1)]);
    }

    private byte[] Compressed(byte[] variable)
    {
        using var packed = new MemoryStream();
        using (var zlib = new ZLibStream(packed, CompressionLevel.Optimal, leaveOpen: true))
        {
            zlib.Write(variable);
        }

        return [.. Ordered(15, 4), .. Ordered(packed.Length, 4), .. packed.ToArray()];
    }

    private byte[] Ordered(long value, int bytes) =>
        [.. Enumerable.Range(0, bytes).Select(i => (byte)(value >> (8 * (isBigEndian ? bytes - 1 - i : i))))];
}
