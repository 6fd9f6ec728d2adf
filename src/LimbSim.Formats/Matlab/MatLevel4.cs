namespace LimbSim.Formats;

/// <summary>
/// Lists the arrays in a level 4 file, which LabChart still writes. It has no signature: each array is five integers
/// (type, rows, columns, is complex, length of name), a name and the values.
/// </summary>
internal static class MatLevel4
{
    private const int HeaderBytes = 20;
    private const int WordBytes = 4;
    private const int LongestName = 1000;

    // A type's decimal digits are its byte order, a zero, its precision and its kind.
    private const int BigEndianTypes = 1000;
    private const int MostTypes = 5000;
    private const int TextKind = 1;
    private const int SparseKind = 2;

    private static readonly (char Kind, int Bytes)[] Precisions =
    [
        ('f', 8),
        ('f', 4),
        ('i', 4),
        ('i', 2),
        ('u', 2),
        ('u', 1),
    ];

    public static bool Recognises(byte[] head) =>
        head.Length > HeaderBytes + 1
        && char.IsAsciiLetter((char)head[HeaderBytes])
        && (Opens(head, isBigEndian: false) || Opens(head, isBigEndian: true));

    public static List<NamedArray> List(FileStream file)
    {
        var found = new List<NamedArray>();
        bool isBigEndian = !Opens(BytesAt(file, 0, Math.Min(file.Length, LongestName)), isBigEndian: false);
        for (long offset = 0; offset < file.Length; )
        {
            Header header = Header.Of(BytesAt(file, offset, HeaderBytes), isBigEndian);
            long valuesAt = offset + HeaderBytes + header.NameBytes;
            NumberType stored = header.StoredAs(isBigEndian);
            double end = valuesAt + (header.Count * stored.Bytes * (header.IsComplex ? 2 : 1));
            if (header.NameBytes > LongestName || end > file.Length || found.Count >= NamedArray.MostInFile)
            {
                throw new InvalidDataException(Invariant($"the array at byte {offset:N0} runs past the file's end"));
            }

            string name = StoredText.FromField(BytesAt(file, offset + HeaderBytes, header.NameBytes));
            if (header.Count > 0)
            {
                found.Add(ArrayOf(name, header, () => Values(file, valuesAt, (long)end, stored)));
            }

            offset = (long)end;
        }

        return found;
    }

    private static bool Opens(byte[] head, bool isBigEndian)
    {
        Header header = Header.Of(head, isBigEndian);
        int nameBytes = head.AsSpan(HeaderBytes).IndexOf((byte)0) + 1;
        return header is { Type: < MostTypes, Complexity: <= 1 } && header.NameBytes == nameBytes;
    }

    private static NamedArray ArrayOf(string name, Header header, Func<IEnumerable<double[]>> values)
    {
        long[] shape = [header.Rows, header.Columns];
        string[] Texts() => MatText.Rows([.. values().SelectMany(block => block)], (int)header.Rows, areBytes: true);

        return header switch
        {
            { Kind: TextKind, Count: > MatText.MostCodes } => throw new InvalidDataException("a text is too long"),
            { Kind: TextKind } => new TextArray(name, header.Rows, Texts),
            { Kind: SparseKind } => UnreadableArray.Sparse(name, shape),
            { IsComplex: true } => UnreadableArray.Complex(name, shape),
            _ => new NumberArray(name, shape, IsColumnMajor: true, values),
        };
    }

    private static IEnumerable<double[]> Values(FileStream file, long start, long end, NumberType stored)
    {
        int blockBytes = NumberType.BlockLength * stored.Bytes;
        for (long at = start; at < end; at += blockBytes)
        {
            yield return stored.Decode(BytesAt(file, at, Math.Min(blockBytes, end - at)));
        }
    }

    private static byte[] BytesAt(FileStream file, long offset, long count)
    {
        var bytes = new byte[count];
        file.Position = offset;
        file.ReadExactly(bytes);
        return bytes;
    }

    private readonly record struct Header(long Type, long Rows, long Columns, long Complexity, long NameBytes)
    {
        public long Kind => Type % 10;

        public bool IsComplex => Complexity != 0;

        public double Count => (double)Rows * Columns;

        public static Header Of(byte[] bytes, bool isBigEndian)
        {
            long Word(int index) => MatElements.Word(bytes.AsSpan(index * WordBytes), isBigEndian);

            return new(Word(0), Word(1), Word(2), Word(3), Word(4));
        }

        /// <summary>Types past those of the two byte orders are the numbers of VAX and Cray machines.</summary>
        public NumberType StoredAs(bool isBigEndian)
        {
            long precision = Type % BigEndianTypes / 10;
            if (Type >= 2 * BigEndianTypes || precision >= Precisions.Length || Kind > SparseKind)
            {
                throw MatElements.UnknownType();
            }

            return new(Precisions[precision].Kind, Precisions[precision].Bytes, isBigEndian);
        }
    }
}
