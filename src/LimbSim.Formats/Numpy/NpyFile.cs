using System.Text;

namespace LimbSim.Formats;

/// <summary>Lists the array in a .npy file, or each field of a structured one.</summary>
internal sealed class NpyFile
{
    private readonly Func<Stream> open;
    private readonly Action? verify;
    private readonly NpyHeader header;
    private readonly NpyRecord record;

    private NpyFile(string name, Func<Stream> open, Action? verify)
    {
        this.open = open;
        this.verify = verify;
        using Stream stream = open();
        header = NpyHeader.Read(stream);
        record = new(name, header.Description);
    }

    private double RecordCount => NamedArray.CountOf(header.Shape);

    /// <param name="name">What to call the array.</param>
    /// <param name="open">Gives the file from its start.</param>
    /// <param name="fileBytes">Its length.</param>
    /// <param name="verify">Called before values are read; throws if they are damaged.</param>
    public static NamedArray[] List(string name, Func<Stream> open, long fileBytes, Action? verify = null) =>
        new NpyFile(name, open, verify).Arrays(name, fileBytes);

    private NamedArray[] Arrays(string name, long fileBytes)
    {
        if (record.Fields.Any(field => field.IsPickled))
        {
            // A few objects may each be a whole recording, so their number says nothing of its size.
            return [UnreadableArray.Pickled(name, RecordCount > Limits.MostChannels ? header.Shape : [])];
        }

        double declaredBytes = RecordCount * record.Bytes;
        long heldBytes = fileBytes - header.Bytes;
        if (declaredBytes != heldBytes)
        {
            throw new InvalidDataException(
                Invariant($"{Wording.Quote(name)} declares {declaredBytes:N0} bytes of values, and has {heldBytes:N0}")
            );
        }

        return
        [
            .. record.Fields.Where(field => RecordCount > 0 && field.Bytes > 0 && !field.IsPadding).Select(ArrayOf),
        ];
    }

    private NamedArray ArrayOf(NpyField field)
    {
        long[] shape = [.. header.Shape, .. field.Shape];
        if (field.Type.Kind is 'S' or 'U')
        {
            return new TextArray(field.Name, (long)NamedArray.CountOf(shape), () => Texts(field));
        }

        if (field.Type.Kind == 'c')
        {
            return UnreadableArray.Complex(field.Name, shape);
        }

        if (!field.Type.IsKnown)
        {
            return UnreadableArray.OfOtherType(field.Name, shape);
        }

        // What lies within a record is always in C order.
        bool isColumnMajor = header.IsColumnMajor && NamedArray.CountOf(field.Shape) == 1;
        return new NumberArray(field.Name, shape, isColumnMajor, () => Numbers(field));
    }

    private IEnumerable<double[]> Numbers(NpyField field) => Blocks(field).Select(block => field.Type.Decode(block));

    private string[] Texts(NpyField field)
    {
        if (RecordCount * field.Bytes > TextArray.MostBytes)
        {
            throw new InvalidDataException("a text has an impossible length");
        }

        var wide = new UTF32Encoding(field.Type.IsBigEndian, byteOrderMark: false);
        string Decode(byte[] text) => field.Type.Kind == 'U' ? wide.GetString(text) : StoredText.FromBytes(text);

        IEnumerable<byte[]> stored = Blocks(field).SelectMany(block => block.Chunk(field.Type.Bytes));
        return [.. stored.Select(text => Decode(text).TrimEnd('\0'))];
    }

    /// <summary>One field's bytes, from many records at a time.</summary>
    private IEnumerable<byte[]> Blocks(NpyField field)
    {
        verify?.Invoke();
        using Stream stream = open();
        stream.ReadExactly(new byte[header.Bytes]);
        long recordCount = (long)RecordCount;
        int recordBytes = (int)record.Bytes;
        long recordsInBlock = Math.Clamp(InputFile.BufferBytes / recordBytes, 1, recordCount);
        var records = new byte[recordsInBlock * recordBytes];
        for (long done = 0; done < recordCount; done += recordsInBlock)
        {
            int count = (int)Math.Min(recordsInBlock, recordCount - done);
            stream.ReadExactly(records, 0, count * recordBytes);
            yield return FieldOf(records.AsSpan(0, count * recordBytes), field);
        }
    }

    private byte[] FieldOf(ReadOnlySpan<byte> records, NpyField field)
    {
        int recordBytes = (int)record.Bytes;
        if (field.Bytes == recordBytes)
        {
            return records.ToArray();
        }

        int count = records.Length / recordBytes;
        var block = new byte[count * field.Bytes];
        for (int i = 0; i < count; i++)
        {
            records.Slice((i * recordBytes) + field.Offset, field.Bytes).CopyTo(block.AsSpan(i * field.Bytes));
        }

        return block;
    }
}
