using System.Buffers.Binary;
using System.Text;

namespace LimbSim.Formats;

/// <summary>
/// Builds the parameter section of a C3D file for Intel machines. Keys are as ANALOG:SCALE, and a group is declared
/// when first used.
/// </summary>
internal sealed class C3dParameterWriter
{
    /// <summary>So that a list of 255 stays within the reach of a record's signed link.</summary>
    private const int MostTextBytes = 128;
    private const int LongestList = byte.MaxValue;

    private readonly List<byte> bytes = [1, C3dHeader.Key, 0, (byte)C3dProcessor.Intel];
    private readonly List<string> groups = [];

    public void Word(string key, int value) => Add(key, C3dParameters.WordType, [], WordBytes(value));

    public void Words(string key, IEnumerable<int> values) =>
        AddList(key, C3dParameters.WordType, [], values.Select(WordBytes));

    public void Real(string key, double value) => Add(key, C3dParameters.RealType, [], RealBytes(value));

    public void Reals(string key, IEnumerable<double> values) =>
        AddList(key, C3dParameters.RealType, [], values.Select(RealBytes));

    public void RealPairs(string key, IEnumerable<(double First, double Second)> pairs) =>
        AddList(
            key,
            C3dParameters.RealType,
            [2],
            pairs.Select(pair => (byte[])[.. RealBytes(pair.First), .. RealBytes(pair.Second)])
        );

    public void Text(string key, string text) =>
        Add(key, C3dParameters.TextType, [(byte)TextBytes(text).Length], TextBytes(text));

    public void Texts(string key, IEnumerable<string> texts)
    {
        byte[][] encoded = [.. texts.Select(TextBytes)];
        int width = encoded.Select(text => text.Length).Append(1).Max();
        AddList(
            key,
            C3dParameters.TextType,
            [(byte)width],
            encoded.Select(text => (byte[])[.. text, .. Enumerable.Repeat((byte)' ', width - text.Length)])
        );
    }

    /// <summary>Whole blocks, closed by POINT:DATA_START, which depends on how many they are.</summary>
    public byte[] Finish()
    {
        const int closingBytes = 32;
        int blocks = (bytes.Count + closingBytes + C3dHeader.BlockBytes - 1) / C3dHeader.BlockBytes;
        if (blocks > byte.MaxValue)
        {
            throw new InputException(
                Invariant(
                    $"C3D has room for {byte.MaxValue * C3dHeader.BlockBytes:N0} bytes of names and events, "
                        + $"and these take {bytes.Count:N0}. Write .mat or .npz instead."
                )
            );
        }

        Word("POINT:DATA_START", C3dHeader.OwnParameterBlock + blocks);
        bytes[2] = (byte)blocks;
        return [.. bytes, .. new byte[(blocks * C3dHeader.BlockBytes) - bytes.Count]];
    }

    private static byte[] WordBytes(int value) => [(byte)value, (byte)(value >> 8)];

    private static byte[] RealBytes(double value)
    {
        var real = new byte[sizeof(float)];
        BinaryPrimitives.WriteSingleLittleEndian(real, (float)value);
        return real;
    }

    private static byte[] TextBytes(string text)
    {
        byte[] encoded = Encoding.UTF8.GetBytes(text);
        if (encoded.Length > MostTextBytes || text.Contains('\0'))
        {
            throw new InputException(
                Invariant(
                    $"C3D cannot hold {Wording.Quote(text)}, "
                        + $"which is over {MostTextBytes} bytes long or has a null character. "
                        + $"Change it, or write .mat or .npz instead."
                )
            );
        }

        return encoded;
    }

    private void AddList(string key, int type, byte[] entryDimensions, IEnumerable<byte[]> entries)
    {
        foreach ((int index, byte[][] part) in entries.Chunk(LongestList).DefaultIfEmpty([]).Index())
        {
            Add(
                C3dParameters.PartKey(key, index + 1),
                type,
                [.. entryDimensions, (byte)part.Length],
                [.. part.SelectMany(entry => entry)]
            );
        }
    }

    private void Add(string key, int type, byte[] dimensions, byte[] data)
    {
        string[] parts = key.Split(':');
        string group = parts[0];
        if (!groups.Contains(group))
        {
            groups.Add(group);
            AddRecord(-groups.Count, group, []);
        }

        byte[] body = [(byte)type, (byte)dimensions.Length, .. dimensions, .. data];
        AddRecord(groups.IndexOf(group) + 1, name: parts[1], body);
    }

    // The link counts its own two bytes, and the last byte is the length of an empty description.
    private void AddRecord(int group, string name, byte[] body) =>
        bytes.AddRange([
            (byte)name.Length,
            (byte)group,
            .. Encoding.ASCII.GetBytes(name),
            .. WordBytes(body.Length + 3),
            .. body,
            0,
        ]);
}
