using System.Text;

namespace LimbSim.Tests;

/// <summary>Builds a C3D file byte by byte, sharing no code with the writer. Parameters come before their groups, and are locked.</summary>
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
        given.ToList().ForEach(parameter => parameters[parameter.Key] = parameter.Value);
        List<string> groups = [.. parameters.Keys.Select(key => key.Split(':')[0]).Distinct()];
        byte[] section = Padded([
            1,
            80,
            1,
            (byte)processor,
            .. parameters.SelectMany(parameter =>
                Record(groups.IndexOf(parameter.Key.Split(':')[0]) + 1, parameter.Key.Split(':')[1], parameter.Value)
            ),
            .. groups.SelectMany((group, i) => Record(-1 - i, group, [])),
            0,
            0,
        ]);
        byte[] header = Padded([
            2,
            80,
            .. new[]
            {
                points,
                channels * samplesPerFrame,
                FirstFrame,
                LastFrame ?? FirstFrame + frames - 1,
                0,
            }.SelectMany(Word),
            .. Real(isReal ? -0.1f : 0.1f),
            .. Word(2 + (section.Length / 512)),
            .. Word(samplesPerFrame),
            .. Real(50),
            .. new byte[274],
            .. Word(12345),
            .. Word(HeaderEvents.Length),
            0,
            0,
            .. HeaderEvents.SelectMany(mark => Real(mark.TimeS)),
            .. new byte[92 - (4 * HeaderEvents.Length)],
            .. HeaderEvents.SelectMany(mark => Encoding.ASCII.GetBytes(mark.Label.PadRight(4))),
        ]);
        IEnumerable<int> values = Enumerable
            .Range(0, frames)
            .SelectMany(frame =>
                Enumerable
                    .Repeat(7777, 4 * points)
                    .Concat(
                        Enumerable
                            .Range(0, samplesPerFrame * channels)
                            .Select(i => Stored(i % channels, (frame * samplesPerFrame) + (i / channels)))
                    )
            );
        File.WriteAllBytes(
            path,
            [.. header, .. section, .. Padded([.. values.SelectMany(value => isReal ? Real(value) : Word(value))])]
        );
        return path;
    }

    private static byte[] Padded(byte[] bytes) => [.. bytes, .. new byte[-bytes.Length & 511]];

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
            parameters[index == 0 ? key : Invariant($"{key}{index + 1}")] =
            [
                (byte)type,
                (byte)(width.Length + 1),
                .. width,
                (byte)part.Length,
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
