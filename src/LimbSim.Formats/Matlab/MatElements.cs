using System.Buffers.Binary;

namespace LimbSim.Formats;

/// <summary>
/// A data element: its type, where its data lie in their variable, and where the next element starts.
/// </summary>
internal readonly record struct MatElement(MatType Type, long Start, long Bytes, long Next)
{
    public long End => Start + Bytes;
}

/// <summary>Reads the data elements of one level 5 variable.</summary>
internal sealed class MatElements
{
    public const int TagBytes = 8;
    private const int WordBytes = 4;
    private const int MostHeaderBytes = 1 << 20;

    private readonly MatSource source;
    private readonly MatVariable variable;
    private readonly bool isBigEndian;

    public MatElements(MatSource source, MatVariable variable, bool isBigEndian)
    {
        this.source = source;
        this.variable = variable;
        this.isBigEndian = isBigEndian;
        Root = At(0, variable.StoredBytes * (variable.IsCompressed ? NamedArray.MostPacking : 1));
    }

    public MatElement Root { get; }

    public static InvalidDataException UnknownType() => new("an array's values are of no known type");

    public static uint Word(ReadOnlySpan<byte> bytes, bool isBigEndian) =>
        isBigEndian ? BinaryPrimitives.ReadUInt32BigEndian(bytes) : BinaryPrimitives.ReadUInt32LittleEndian(bytes);

    /// <summary>The room that data take, since every element starts on a multiple of eight bytes.</summary>
    public static long Padded(long dataBytes) => (dataBytes + 7) & ~7;

    /// <summary>The element at an offset, which must finish by the end of what holds it.</summary>
    public MatElement At(long offset, long end)
    {
        if (offset + TagBytes > end)
        {
            throw new InvalidDataException("an array lacks some of its parts");
        }

        MatElement element = ReadTag(offset);
        if (element.End > Math.Min(end, element.Next))
        {
            throw new InvalidDataException("a part of an array is longer than the whole");
        }

        return element;
    }

    public byte[] HeaderBytes(MatElement element) =>
        element.Bytes <= MostHeaderBytes
            ? source.Read(variable, element.Start, (int)element.Bytes)
            : throw new InvalidDataException("an array's header is too long");

    public long[] Integers(MatElement element)
    {
        bool isOfWords = element.Type is MatType.Int32 or MatType.UInt32 && element.Bytes % WordBytes == 0;
        if (!isOfWords || element.Bytes is <= 0 or > WordBytes * NamedArray.MostDimensions)
        {
            throw new InvalidDataException("an array's header has no valid size");
        }

        return [.. HeaderBytes(element).Chunk(WordBytes).Select(word => (long)Word(word, isBigEndian))];
    }

    /// <summary>MATLAB stores numbers in the narrowest type that holds them, whatever their class.</summary>
    public NumberType TypeOf(MatElement element) => new(KindOf(element.Type), BytesOf(element.Type), isBigEndian);

    public IEnumerable<double[]> Blocks(MatElement element)
    {
        NumberType type = TypeOf(element);
        source.Verify(variable, Root.End);
        int blockBytes = NumberType.BlockLength * type.Bytes;
        for (long at = element.Start; at < element.End; at += blockBytes)
        {
            yield return type.Decode(source.Read(variable, at, (int)Math.Min(blockBytes, element.End - at)));
        }
    }

    public string[] Texts(MatElement element, long[] shape)
    {
        int unitBytes = TypeOf(element).Bytes;
        if (element.Bytes > MatText.MostCodes || element.Bytes % unitBytes != 0)
        {
            throw new InvalidDataException("a text has an impossible length");
        }

        double[] codes = [.. Blocks(element).SelectMany(block => block)];
        double count = NamedArray.CountOf(shape);
        if (shape[0] == 1 || codes.Length == count)
        {
            return MatText.Rows(codes, (int)shape[0], areBytes: unitBytes == 1);
        }

        // The shape counts characters, and some of them took several codes.
        string all = MatText.Rows(codes, 1, areBytes: unitBytes == 1)[0];
        codes =
            all.Length == count
                ? [.. all.Select(unit => (double)unit)]
                : [.. all.EnumerateRunes().Select(rune => (double)rune.Value)];
        return codes.Length == count
            ? MatText.Rows(codes, (int)shape[0], areBytes: false)
            : throw new InvalidDataException("a text does not fill its shape");
    }

    private static char KindOf(MatType type) =>
        type switch
        {
            MatType.Single or MatType.Double => 'f',
            MatType.Int8 or MatType.Int16 or MatType.Int32 or MatType.Int64 => 'i',
            _ => 'u',
        };

    private static int BytesOf(MatType type) =>
        type switch
        {
            MatType.Int8 or MatType.UInt8 or MatType.Utf8 => 1,
            MatType.Int16 or MatType.UInt16 or MatType.Utf16 => 2,
            MatType.Int32 or MatType.UInt32 or MatType.Utf32 or MatType.Single => 4,
            MatType.Int64 or MatType.UInt64 or MatType.Double => 8,
            _ => throw UnknownType(),
        };

    private MatElement ReadTag(long offset)
    {
        uint first = WordAt(offset);
        long afterTag = offset + TagBytes;
        if (first > ushort.MaxValue)
        {
            // A small element packs its length beside its type, and its data into the rest of the tag.
            return new((MatType)(ushort)first, Start: offset + WordBytes, Bytes: first >> 16, Next: afterTag);
        }

        long bytes = WordAt(offset + WordBytes);
        return new((MatType)first, Start: afterTag, bytes, Next: afterTag + Padded(bytes));
    }

    private uint WordAt(long offset) => Word(source.Read(variable, offset, WordBytes), isBigEndian);
}
