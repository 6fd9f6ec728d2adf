namespace LimbSim.Formats;

/// <summary>Lists the arrays in a level 5 file, through its structs and cells, without reading their values.</summary>
internal sealed class MatLevel5
{
    public const int HeaderBytes = 128;
    private const int ComplexFlag = 0x800;

    private readonly List<NamedArray> found = [];
    private int partsSeen;

    public static List<NamedArray> List(FileStream file, MatSource source, bool isBigEndian)
    {
        var listing = new MatLevel5();
        for (long offset = HeaderBytes, length = file.Length; offset < length; )
        {
            byte[] tag = source.Read(new(offset, MatElements.TagBytes, IsCompressed: false), 0, MatElements.TagBytes);
            bool isCompressed = (MatType)MatElements.Word(tag, isBigEndian) == MatType.Compressed;
            long start = offset + MatElements.TagBytes,
                end = start + MatElements.Word(tag.AsSpan(4), isBigEndian);
            if (end > length)
            {
                throw new InvalidDataException(
                    Invariant($"the variable at byte {offset:N0} runs to byte {end:N0}, and the file has {length:N0}")
                );
            }

            var elements = new MatElements(
                source,
                isCompressed ? new(start, end - start, true) : new(offset, end - offset, false),
                isBigEndian
            );
            listing.Add(elements, elements.Root, null, 0);
            offset = isCompressed ? end : offset + elements.Root.Next;
        }

        return listing.found;
    }

    /// <summary>The members of a cell array, as one list of strings if that is what they are.</summary>
    private void AddCells(MatElements elements, string name, long count, long offset, long end, int depth)
    {
        int first = found.Count;
        bool areStrings = true;
        var strings = new List<TextArray?>();
        for (long cell = 1; cell <= count; cell++)
        {
            MatElement member = elements.At(offset, end);
            int before = found.Count;
            Add(elements, member, Invariant($"{name}{{{cell}}}"), depth + 1);
            TextArray? text = found.Count == before + 1 ? found[^1] as TextArray : null;
            areStrings &= found.Count == before || text?.Length == 1;
            strings.Add(text);
            offset = member.Next;
        }

        if (areStrings)
        {
            found.RemoveRange(first, found.Count - first);
            found.Add(new TextArray(name, count, () => [.. strings.Select(text => text?.Read()[0] ?? "")]));
        }
    }

    private void AddFields(MatElements elements, string name, long count, long offset, long end, int depth)
    {
        MatElement widthElement = elements.At(offset, end);
        long width = elements.Integers(widthElement)[0];
        MatElement namesElement = elements.At(widthElement.Next, end);
        string[] fields =
        [
            .. elements
                .HeaderBytes(namesElement)
                .Chunk((int)Math.Clamp(width, 1, int.MaxValue))
                .Select(field => StoredText.FromBytes(field).Split('\0', 2)[0]),
        ];
        offset = namesElement.Next;
        for (long index = 1; index <= count && fields.Length > 0; index++)
        {
            foreach (string field in fields)
            {
                MatElement member = elements.At(offset, end);
                Add(
                    elements,
                    member,
                    count == 1 ? $"{name}.{field}" : Invariant($"{name}({index}).{field}"),
                    depth + 1
                );
                offset = member.Next;
            }
        }
    }

    /// <summary>A member of a struct or cell has no name of its own, so it is given one. What is empty is not listed.</summary>
    private void Add(MatElements elements, MatElement matrix, string? givenName, int depth)
    {
        if (matrix.Type != MatType.Matrix || ++partsSeen > NamedArray.MostInFile)
        {
            throw new InvalidDataException(
                matrix.Type != MatType.Matrix
                    ? "something else stands where an array should"
                    : "it has millions of arrays"
            );
        }

        if (matrix.Bytes == 0)
        {
            return;
        }

        MatElement part = elements.At(matrix.Start, matrix.End);
        long flags = elements.Integers(part)[0];
        var kind = (MatClass)(flags & 0xFF);

        // An instance of a classdef has no dimensions here.
        long[] shape = kind == MatClass.Opaque ? [1] : elements.Integers(part = elements.At(part.Next, matrix.End));
        part = elements.At(part.Next, matrix.End);
        string name = givenName ?? StoredText.FromBytes(elements.HeaderBytes(part));
        double count = NamedArray.CountOf(shape);

        // The variable with no name is MATLAB's store for the insides of objects.
        if (name.Length == 0 || count == 0 || kind == MatClass.Function)
        {
            return;
        }

        switch (kind)
        {
            case MatClass.Cell or MatClass.Struct when depth >= NamedArray.MostNesting || count > Limits.MostEvents:
                found.Add(UnreadableArray.TooIntricate(name));
                break;
            case MatClass.Cell:
                AddCells(elements, name, (long)count, part.Next, matrix.End, depth);
                break;
            case MatClass.Struct:
                AddFields(elements, name, (long)count, part.Next, matrix.End, depth);
                break;
            case MatClass.Char:
                MatElement text = elements.At(part.Next, matrix.End);
                found.Add(new TextArray(name, shape[0], () => elements.Texts(text, shape)));
                break;
            case MatClass.Sparse:
                found.Add(UnreadableArray.Sparse(name, shape));
                break;
            case >= MatClass.Double and <= MatClass.UInt64:
                MatElement values = elements.At(part.Next, matrix.End);
                if (count * elements.TypeOf(values).Bytes != values.Bytes)
                {
                    throw new InvalidDataException($"the values of {Wording.Quote(name)} do not fill its shape");
                }

                found.Add(
                    (flags & ComplexFlag) != 0
                        ? UnreadableArray.Complex(name, shape)
                        : new NumberArray(name, shape, IsColumnMajor: true, () => elements.Blocks(values))
                );
                break;
            case MatClass.Object or MatClass.Opaque:
                found.Add(UnreadableArray.MatlabObject(name));
                break;
            default:
                throw new InvalidDataException($"{Wording.Quote(name)} is of no known class");
        }
    }
}
