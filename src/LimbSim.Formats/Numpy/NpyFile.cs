using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace LimbSim.Formats;

/// <summary>Lists the array in a .npy file, or each field of a structured one.</summary>
/// <param name="open">Gives the file from its start.</param>
/// <param name="length">Its length in bytes.</param>
/// <param name="verify">Called before values are read; throws if they are damaged.</param>
internal sealed partial class NpyFile(Func<Stream> open, long length, Action verify)
{
    private const int MostHeaderBytes = 1 << 20,
        BlockBytes = 1 << 16;

    private long dataOffset,
        recordBytes,
        recordCount;

    public static ReadOnlySpan<byte> Magic => [0x93, (byte)'N', (byte)'U', (byte)'M', (byte)'P', (byte)'Y'];

    public NamedArray[] List(string name)
    {
        Dictionary<string, object> header = ReadHeader();
        if (
            header.GetValueOrDefault("fortran_order") is not bool isColumnMajor
            || header.GetValueOrDefault("descr") is not { } description
        )
        {
            throw PythonLiteral.Malformed();
        }

        long[] shape = ShapeOf(header.GetValueOrDefault("shape"));
        var fields = new List<Field>();
        AddFields(fields, name, description, []);
        if (fields.Any(field => field.Type.Kind == 'O'))
        {
            return
            [
                new UnreadableArray(
                    name,
                    NamedArray.CountOf(shape) > Limits.MostChannels ? shape : [],
                    "an array of pickled Python objects",
                    "Save arrays of numbers or of strings instead, as astype(float) and astype(str) make them."
                ),
            ];
        }

        double count = NamedArray.CountOf(shape);
        if (count * recordBytes != length - dataOffset)
        {
            throw new InvalidDataException(
                Invariant(
                    $"{Wording.Quote(name)} declares {count * recordBytes:N0} bytes of values, and has {length - dataOffset:N0}"
                )
            );
        }

        recordCount = (long)count;
        return
        [
            .. fields
                .Where(field => count > 0 && field.Bytes > 0 && field.Type.Kind != 'V')
                .Select(field => ArrayOf(field, shape, isColumnMajor)),
        ];
    }

    private static long[] ShapeOf(object? tuple) =>
        tuple is object[] { Length: <= NamedArray.MostDimensions } lengths && lengths.All(length => length is long)
            ? [.. lengths.Cast<long>()]
            : throw PythonLiteral.Malformed();

    private NamedArray ArrayOf(Field field, long[] recordsShape, bool isColumnMajor)
    {
        long[] shape = [.. recordsShape, .. field.Shape];
        return field.Type.Kind switch
        {
            'S' or 'U' => new TextArray(field.Name, (long)NamedArray.CountOf(shape), () => Texts(field)),
            'c' => UnreadableArray.Complex(field.Name, shape),

            // What lies within a record is always in C order.
            _ when field.Type.IsKnown => new NumberArray(
                field.Name,
                shape,
                isColumnMajor && NamedArray.CountOf(field.Shape) == 1,
                () => Blocks(field).Select(block => field.Type.Decode(block))
            ),
            _ => new UnreadableArray(
                field.Name,
                shape,
                "an array of dates, durations or long doubles",
                "Save it as float64, with times in seconds."
            ),
        };
    }

    private Dictionary<string, object> ReadHeader()
    {
        using Stream stream = open();
        Span<byte> start = stackalloc byte[12];
        start.Clear();
        stream.ReadExactly(start[..10]);
        int version = start.StartsWith(Magic) ? start[6] : 0,
            startBytes = version == 1 ? 10 : 12;
        stream.ReadExactly(start[10..startBytes]);
        uint headerBytes = BinaryPrimitives.ReadUInt32LittleEndian(start[8..]);
        if (version is < 1 or > 3 || headerBytes > MostHeaderBytes)
        {
            throw PythonLiteral.Malformed();
        }

        var text = new byte[headerBytes];
        stream.ReadExactly(text);
        dataOffset = startBytes + headerBytes;
        return
            PythonLiteral.Parse((version == 3 ? Encoding.UTF8 : Encoding.Latin1).GetString(text))
                is object[] { Length: 6 } items
            && items.Chunk(2).Select(pair => pair[0]).OfType<string>().Distinct().Count() == 3
            ? items.Chunk(2).ToDictionary(pair => (string)pair[0], pair => pair[1])
            : throw PythonLiteral.Malformed();
    }

    /// <summary>A description is a type, or a list of (name, description, perhaps a shape). Fields follow one another; padding is a field too.</summary>
    private void AddFields(List<Field> fields, string name, object description, long[] shape)
    {
        if (description is string code && TypeCode().Match(code) is { Success: true } parts)
        {
            char kind = parts.Groups["kind"].Value[0];
            int size =
                parts.Groups["size"].Length > 0
                    ? int.Parse(parts.Groups["size"].ValueSpan, CultureInfo.InvariantCulture)
                    : 0;
            var type = new NumberType(kind == 'b' ? 'u' : kind, kind == 'U' ? 4 * size : size, code[0] == '>');
            double bytes = type.Bytes * NamedArray.CountOf(shape);
            fields.Add(
                new(
                    name,
                    type,
                    shape,
                    (int)recordBytes,
                    recordBytes + bytes <= Array.MaxLength ? (int)bytes : throw PythonLiteral.Malformed()
                )
            );
            recordBytes += (long)bytes;
            return;
        }

        long start = recordBytes;
        int first = fields.Count;
        foreach (object member in description as object[] ?? throw PythonLiteral.Malformed())
        {
            object[] entry = member is object[] { Length: 2 or 3 } tuple ? tuple : throw PythonLiteral.Malformed();
            string own = entry[0] switch
            {
                string plain => plain,
                object[] and [_, string titled] => titled,
                _ => throw PythonLiteral.Malformed(),
            };

            // A dot would read as nesting.
            AddFields(fields, $"{name}.{own.Replace('.', '_')}", entry[1], entry.Length == 3 ? ShapeOf(entry[2]) : []);
        }

        if (shape.Length > 0 && !fields.Skip(first).Any(field => field.Type.Kind == 'O'))
        {
            // An array of records within a record is stepped over.
            fields.RemoveRange(first, fields.Count - first);
            recordBytes = start + ((recordBytes - start) * NamedArray.CountOf(shape)) is var end and <= int.MaxValue
                ? (long)end
                : throw PythonLiteral.Malformed();
        }
    }

    private string[] Texts(Field field)
    {
        if ((double)recordCount * field.Bytes > TextArray.MostBytes)
        {
            throw new InvalidDataException("a text has an impossible length");
        }

        var wide = new UTF32Encoding(field.Type.IsBigEndian, byteOrderMark: false);
        return
        [
            .. Blocks(field)
                .SelectMany(block => block.Chunk(field.Type.Bytes))
                .Select(text =>
                    (field.Type.Kind == 'U' ? wide.GetString(text) : StoredText.FromBytes(text)).TrimEnd('\0')
                ),
        ];
    }

    /// <summary>One field's bytes, from many records at a time.</summary>
    private IEnumerable<byte[]> Blocks(Field field)
    {
        verify();
        using Stream stream = open();
        stream.ReadExactly(new byte[dataOffset]);
        long recordsInBlock = Math.Clamp(BlockBytes / recordBytes, 1, recordCount);
        var records = new byte[recordsInBlock * recordBytes];
        for (long done = 0; done < recordCount; done += recordsInBlock)
        {
            int count = (int)Math.Min(recordsInBlock, recordCount - done);
            stream.ReadExactly(records, 0, count * (int)recordBytes);
            var block = new byte[count * field.Bytes];
            (int pieces, int pieceBytes) = field.Bytes == recordBytes ? (1, block.Length) : (count, field.Bytes);
            for (int piece = 0; piece < pieces; piece++)
            {
                records
                    .AsSpan((piece * (int)recordBytes) + field.Offset, pieceBytes)
                    .CopyTo(block.AsSpan(piece * pieceBytes));
            }

            yield return block;
        }
    }

    [GeneratedRegex(@"^[<>|=]?(?<kind>[biufcmMOSUV])(?<size>[0-9]{0,8})(\[\w+\])?$")]
    private static partial Regex TypeCode();

    private sealed record Field(string Name, NumberType Type, long[] Shape, int Offset, int Bytes);
}
