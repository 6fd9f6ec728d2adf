namespace LimbSim.Formats;

/// <summary>Lists the arrays in a level 5 file, through its structs and cells, without reading their values.</summary>
internal sealed class MatLevel5
{
    public const int HeaderBytes = 128;
    private const int ClassMask = 0xFF;
    private const int ComplexFlag = 0x800;
    private const int FirstIntegerClass = 8;

    private readonly List<NamedArray> found = [];
    private int partsSeen;

    public static List<NamedArray> List(FileStream file, MatSource source, bool isBigEndian)
    {
        var listing = new MatLevel5();
        long fileBytes = file.Length;
        long offset = HeaderBytes;
        while (offset < fileBytes)
        {
            MatVariable variable = VariableAt(offset, source, isBigEndian, fileBytes);
            var elements = new MatElements(source, variable, isBigEndian);
            listing.Add(elements, elements.Root, givenName: null, depth: 0);
            offset = variable.FileOffset + (variable.IsCompressed ? variable.StoredBytes : elements.Root.Next);
        }

        return listing.found;
    }

    private static MatVariable VariableAt(long offset, MatSource source, bool isBigEndian, long fileBytes)
    {
        byte[] tag = source.Read(new(offset, MatElements.TagBytes, IsCompressed: false), 0, MatElements.TagBytes);
        bool isCompressed = (MatType)MatElements.Word(tag, isBigEndian) == MatType.Compressed;
        long afterTag = offset + MatElements.TagBytes;
        long end = afterTag + MatElements.Word(tag.AsSpan(4), isBigEndian);
        if (end > fileBytes)
        {
            throw new InvalidDataException(
                Invariant($"the variable at byte {offset:N0} runs to byte {end:N0}, and the file has {fileBytes:N0}")
            );
        }

        // What is compressed has a tag of its own inside.
        long start = isCompressed ? afterTag : offset;
        return new(start, end - start, isCompressed);
    }

    private static string[] StringsOf(List<TextArray?> cells) => [.. cells.Select(text => text?.Read()[0] ?? "")];

    private static NamedArray NumbersOf(MatElements elements, MatElement values, string name, long[] shape, long flags)
    {
        if (NamedArray.CountOf(shape) * elements.TypeOf(values).Bytes != values.Bytes)
        {
            throw new InvalidDataException($"the values of {Wording.Quote(name)} do not fill its shape");
        }

        bool isOfIntegers = (flags & ClassMask) >= FirstIntegerClass;
        return (flags & ComplexFlag) != 0
            ? UnreadableArray.Complex(name, shape)
            : new NumberArray(name, shape, IsColumnMajor: true, () => elements.Blocks(values))
            {
                IsOfIntegers = isOfIntegers,
            };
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
            found.Add(new TextArray(name, count, () => StringsOf(strings)));
        }
    }

    private void AddFields(MatElements elements, string name, long count, long offset, long end, int depth)
    {
        MatElement widthElement = elements.At(offset, end);
        int nameBytes = (int)Math.Clamp(elements.Integers(widthElement)[0], 1, int.MaxValue);
        MatElement namesElement = elements.At(widthElement.Next, end);
        IEnumerable<byte[]> paddedNames = elements.HeaderBytes(namesElement).Chunk(nameBytes);
        string[] fields = [.. paddedNames.Select(field => StoredText.FromBytes(field).Split('\0', 2)[0])];
        offset = namesElement.Next;
        for (long index = 1; index <= count && fields.Length > 0; index++)
        {
            string owner = count == 1 ? name : Invariant($"{name}({index})");
            foreach (string field in fields)
            {
                MatElement member = elements.At(offset, end);
                Add(elements, member, $"{owner}.{field}", depth + 1);
                offset = member.Next;
            }
        }
    }

    /// <summary>
    /// A member of a struct or cell has no name of its own, so it is given one. What is empty is not listed.
    /// </summary>
    private void Add(MatElements elements, MatElement matrix, string? givenName, int depth)
    {
        if (matrix.Type != MatType.Matrix)
        {
            throw new InvalidDataException("something else stands where an array should");
        }

        if (++partsSeen > NamedArray.MostInFile)
        {
            throw new InvalidDataException("it has millions of arrays");
        }

        if (matrix.Bytes == 0)
        {
            return;
        }

        // An array's parts are its flags, its dimensions, its name and its contents.
        MatElement part = elements.At(matrix.Start, matrix.End);
        long flags = elements.Integers(part)[0];
        var kind = (MatClass)(flags & ClassMask);

        // An instance of a classdef has no dimensions here.
        long[] shape = [1];
        if (kind != MatClass.Opaque)
        {
            part = elements.At(part.Next, matrix.End);
            shape = elements.Integers(part);
        }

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
                found.Add(NumbersOf(elements, values, name, shape, flags));
                break;
            case MatClass.Object or MatClass.Opaque:
                found.Add(UnreadableArray.MatlabObject(name));
                break;
            default:
                throw new InvalidDataException($"{Wording.Quote(name)} is of no known class");
        }
    }
}
