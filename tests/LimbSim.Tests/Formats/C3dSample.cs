using System.Text;

namespace LimbSim.Tests;

/// <summary>
/// Builds a C3D file byte by byte, sharing no code with the writer. Parameters come before their groups, and are
/// locked.
/// </summary>
internal sealed class C3dSample(
    int processor = 84,
    bool isReal = false,
    int channels = 2,
    int frames = 3,
    int samplesPerFrame = 2,
    int points = 1
)
{
    private readonly Dictionary<string, byte[]> parameters = [];

    public int FirstFrame { get; init; } = 1;

    public int? LastFrame { get; init; }

    public (float TimeS, string Label)[] HeaderEvents { get; init; } = [];

    /// <summary>The stored value, by channel and sample.</summary>
    public Func<int, int, int> Stored { get; init; } = (channel, sample) => (10 * channel) + (sample % 1000) - 3;

    public C3dSample Words(string key, params int[] values) => List(key, 2, [], values.Select(Word));

    public C3dSample Reals(string key, params float[] values) => List(key, 4, [], values.Select(Real));

    public C3dSample Texts(string key, params string[] values) =>
        List(key, -1, [12], values.Select(value => Encoding.Latin1.GetBytes(value.PadRight(12))));

    public string Save(string path)
    {
        Dictionary<string, byte[]> given = new(parameters);
        Words("ANALOG:USED", channels).Words("POINT:USED", points).Reals("POINT:RATE", 50).Reals("ANALOG:GEN_SCALE", 1);
        Reals("ANALOG:SCALE", [.. Enumerable.Repeat(1f, channels)]).Words("ANALOG:OFFSET", new int[channels]);
        foreach ((string key, byte[] body) in given)
        {
            parameters[key] = body;
        }

        byte[] section = ParameterSection();
        byte[] data = [.. Values().SelectMany(value => isReal ? Real(value) : Word(value))];
        File.WriteAllBytes(path, [.. Header(dataBlock: 2 + (section.Length / 512)), .. section, .. Padded(data)]);
        return path;
    }

    private static byte[] Padded(byte[] bytes) => [.. bytes, .. new byte[-bytes.Length & 511]];

    private byte[] Header(int dataBlock)
    {
        int[] counts = [points, channels * samplesPerFrame, FirstFrame, LastFrame ?? FirstFrame + frames - 1, 0];
        List<byte> bytes = [2, 80, .. counts.SelectMany(Word)];
        bytes.AddRange([.. Real(isReal ? -0.1f : 0.1f), .. Word(dataBlock), .. Word(samplesPerFrame), .. Real(50)]);
        bytes.AddRange([.. new byte[274], .. Word(12345), .. Word(HeaderEvents.Length), 0, 0]);
        bytes.AddRange(HeaderEvents.SelectMany(mark => Real(mark.TimeS)));
        bytes.AddRange(new byte[92 - (4 * HeaderEvents.Length)]);
        bytes.AddRange(HeaderEvents.SelectMany(mark => Encoding.ASCII.GetBytes(mark.Label.PadRight(4))));
        return Padded([.. bytes]);
    }

    private byte[] ParameterSection()
    {
        List<string> groups = [.. parameters.Keys.Select(key => key.Split(':')[0]).Distinct()];
        List<byte> bytes = [1, 80, 1, (byte)processor];
        foreach ((string key, byte[] body) in parameters)
        {
            string[] groupAndName = key.Split(':');
            bytes.AddRange(Record(groups.IndexOf(groupAndName[0]) + 1, groupAndName[1], body));
        }

        bytes.AddRange(groups.SelectMany((group, i) => Record(-1 - i, group, [])));
        return Padded([.. bytes, 0, 0]);
    }

    /// <summary>Each frame has four numbers for each point, and then the analog samples.</summary>
    private List<int> Values()
    {
        List<int> values = [];
        for (int frame = 0; frame < frames; frame++)
        {
            values.AddRange(Enumerable.Repeat(7777, 4 * points));
            for (int i = 0; i < samplesPerFrame * channels; i++)
            {
                values.Add(Stored(i % channels, (frame * samplesPerFrame) + (i / channels)));
            }
        }

        return values;
    }

    private byte[] Record(int group, string name, byte[] body) =>
        [
            (byte)-name.Length,
            (byte)group,
            .. Encoding.ASCII.GetBytes(name),
            .. Word(body.Length + 5),
            .. body,
            2,
            .. "ab"u8,
        ];

    private C3dSample List(string key, int type, byte[] width, IEnumerable<byte[]> entries)
    {
        foreach ((int index, byte[][] part) in entries.Chunk(255).Index())
        {
            byte[] dimensions = [.. width, (byte)part.Length];
            string partKey = index == 0 ? key : Invariant($"{key}{index + 1}");
            parameters[partKey] =
            [
                (byte)type,
                (byte)dimensions.Length,
                .. dimensions,
                .. part.SelectMany(entry => entry),
            ];
        }

        return this;
    }

    private byte[] Word(int value) =>
        processor == 86 ? [(byte)(value >> 8), (byte)value] : [(byte)value, (byte)(value >> 8)];

    private byte[] Real(float value)
    {
        int bits = BitConverter.SingleToInt32Bits(processor == 85 ? 4 * value : value);
        return processor == 84 ? [.. Word(bits), .. Word(bits >> 16)] : [.. Word(bits >> 16), .. Word(bits)];
    }
}
