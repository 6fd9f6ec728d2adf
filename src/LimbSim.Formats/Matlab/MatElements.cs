using System.Buffers.Binary;

namespace LimbSim.Formats;

/// <summary>A data element: its type, where its data lie in their variable, and where the next element starts.</summary>
internal readonly record struct MatElement(MatType Type, long Start, long Bytes, long Next)
{
    public long End => Start + Bytes;
}

/// <summary>Reads the data elements of one level 5 variable.</summary>
internal sealed class MatElements
{
    public const int TagBytes = 8;
    private const int MostHeaderBytes = 1 << 20;

    private readonly MatSource source;
    private readonly MatVariable variable;
    private readonly bool isBigEndian;

    public MatElements(MatSource source, MatVariable variable, bool isBigEndian)
    {
        (this.source, this.variable, this.isBigEndian) = (source, variable, isBigEndian);
        Root = At(0, variable.StoredBytes * (variable.IsCompressed ? NamedArray.MostPacking : 1));
    }

    public MatElement Root { get; }

    public static uint Word(ReadOnlySpan<byte> bytes, bool isBigEndian) =>
        isBigEndian ? BinaryPrimitives.ReadUInt32BigEndian(bytes) : BinaryPrimitives.ReadUInt32LittleEndian(bytes);

    /// <summary>The element at an offset, which must finish by the end of what holds it.</summary>
    public MatElement At(long offset, long end)
    {
        // A small element packs its length beside its type, and its data into the rest of the tag.
        uint first =
            offset + TagBytes <= end
                ? WordAt(offset)
                : throw new InvalidDataException("an array lacks some of its parts");
        bool isSmall = first > ushort.MaxValue;
        long bytes = isSmall ? first >> 16 : WordAt(offset + 4);
        MatElement element = isSmall
            ? new((MatType)(ushort)first, offset + 4, bytes, offset + TagBytes)
            : new((MatType)first, offset + TagBytes, bytes, offset + TagBytes + ((bytes + 7) & ~7));
        return element.End <= Math.Min(end, element.Next)
            ? element
            : throw new InvalidDataException("a part of an array is longer than the whole");
    }

    public byte[] HeaderBytes(MatElement element) =>
        element.Bytes <= MostHeaderBytes
            ? source.Read(variable, element.Start, (int)element.Bytes)
            : throw new InvalidDataException("an array's header is too long");

    public long[] Integers(MatElement element) =>
        element is { Type: MatType.Int32 or MatType.UInt32, Bytes: > 0 and <= 4 * NamedArray.MostDimensions }
        && element.Bytes % 4 == 0
            ? [.. HeaderBytes(element).Chunk(4).Select(word => (long)Word(word, isBigEndian))]
            : throw new InvalidDataException("an array's header has no valid size");

    /// <summary>MATLAB stores numbers in the narrowest type that holds them, whatever their class.</summary>
    public NumberType TypeOf(MatElement element) =>
        element.Type switch
        {
            MatType.Int8 => new('i', 1, isBigEndian),
            MatType.UInt8 or MatType.Utf8 => new('u', 1, isBigEndian),
            MatType.Int16 => new('i', 2, isBigEndian),
            MatType.UInt16 or MatType.Utf16 => new('u', 2, isBigEndian),
            MatType.Int32 => new('i', 4, isBigEndian),
            MatType.UInt32 or MatType.Utf32 => new('u', 4, isBigEndian),
            MatType.Int64 => new('i', 8, isBigEndian),
            MatType.UInt64 => new('u', 8, isBigEndian),
            MatType.Single => new('f', 4, isBigEndian),
            MatType.Double => new('f', 8, isBigEndian),
            _ => throw new InvalidDataException("an array's values are of no known type"),
        };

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
        if (element.Bytes > TextArray.MostBytes / 16 || element.Bytes % unitBytes != 0)
        {
            throw new InvalidDataException("a text has an impossible length");
        }

        double[] codes = [.. Blocks(element).SelectMany(block => block)];
        double count = NamedArray.CountOf(shape);
        if (shape[0] == 1 || codes.Length == count)
        {
            return StoredText.Rows(codes, (int)shape[0], areBytes: unitBytes == 1);
        }

        // The shape counts characters, and some of them took several codes.
        string all = StoredText.Rows(codes, 1, areBytes: unitBytes == 1)[0];
        codes =
            all.Length == count
                ? [.. all.Select(unit => (double)unit)]
                : [.. all.EnumerateRunes().Select(rune => (double)rune.Value)];
        return codes.Length == count
            ? StoredText.Rows(codes, (int)shape[0], areBytes: false)
            : throw new InvalidDataException("a text does not fill its shape");
    }

    private uint WordAt(long offset) => Word(source.Read(variable, offset, 4), isBigEndian);
}
