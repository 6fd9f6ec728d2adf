using System.Buffers.Binary;
using System.Text;

namespace LimbSim.Formats;

/// <summary>The start of a .npy file: a signature, a version, and a Python dict of three entries.</summary>
/// <param name="Description">The type of each record, as <see cref="NpyRecord"/> takes it.</param>
/// <param name="IsColumnMajor">The records are in Fortran order.</param>
/// <param name="Shape">Of the records, rows first.</param>
/// <param name="Bytes">Its whole length, which is where the values start.</param>
internal sealed record NpyHeader(object Description, bool IsColumnMajor, long[] Shape, long Bytes)
{
    /// <summary>The signature, the version and the length of the dict, in version 1.</summary>
    public const int PreambleBytes = 10;

    // Later versions give that length four bytes in place of two.
    private const int LongPreambleBytes = 12;
    private const int VersionAt = 6;
    private const int LengthAt = 8;
    private const int MostTextBytes = 1 << 20;
    private const int EntryCount = 3;

    public static ReadOnlySpan<byte> Magic => [0x93, (byte)'N', (byte)'U', (byte)'M', (byte)'P', (byte)'Y'];

    public static NpyHeader Read(Stream stream)
    {
        var preamble = new byte[LongPreambleBytes];
        stream.ReadExactly(preamble.AsSpan(0, PreambleBytes));
        int version = preamble.AsSpan().StartsWith(Magic) ? preamble[VersionAt] : 0;
        int preambleBytes = version == 1 ? PreambleBytes : LongPreambleBytes;
        stream.ReadExactly(preamble.AsSpan(PreambleBytes..preambleBytes));
        uint textBytes = BinaryPrimitives.ReadUInt32LittleEndian(preamble.AsSpan(LengthAt));
        if (version is < 1 or > 3 || textBytes > MostTextBytes)
        {
            throw PythonLiteral.Malformed();
        }

        var text = new byte[textBytes];
        stream.ReadExactly(text);
        Encoding encoding = version == 3 ? Encoding.UTF8 : Encoding.Latin1;
        Dictionary<string, object> entries = EntriesOf(encoding.GetString(text));
        if (
            entries.GetValueOrDefault("fortran_order") is not bool isColumnMajor
            || !entries.TryGetValue("descr", out object? description)
        )
        {
            throw PythonLiteral.Malformed();
        }

        return new(description, isColumnMajor, ShapeOf(entries.GetValueOrDefault("shape")), preambleBytes + textBytes);
    }

    public static long[] ShapeOf(object? tuple) =>
        tuple is object[] { Length: <= NamedArray.MostDimensions } lengths && lengths.All(length => length is long)
            ? [.. lengths.Cast<long>()]
            : throw PythonLiteral.Malformed();

    private static Dictionary<string, object> EntriesOf(string dict)
    {
        if (PythonLiteral.Parse(dict) is not object[] { Length: 2 * EntryCount } keysAndValues)
        {
            throw PythonLiteral.Malformed();
        }

        var entries = new Dictionary<string, object>();
        foreach (object[] pair in keysAndValues.Chunk(2))
        {
            if (pair[0] is not string key || !entries.TryAdd(key, pair[1]))
            {
                throw PythonLiteral.Malformed();
            }
        }

        return entries;
    }
}
