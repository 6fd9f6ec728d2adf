using System.Text;

namespace LimbSim.Formats;

/// <summary>
/// A C3D file's parameters, by keys such as ANALOG:SCALE. A value is decoded only when asked for, so a subject's
/// details never are.
/// </summary>
internal sealed class C3dParameters
{
    /// <summary>A type's code is its size in bytes, but for the sign.</summary>
    public const int TextType = -1;
    public const int ByteType = 1;
    public const int WordType = 2;
    public const int RealType = 4;

    /// <summary>
    /// Our own parameters, as text: the rate in double precision, and how far the recording's clock is ahead of the
    /// frames'.
    /// </summary>
    public const string ExactRateKey = "LIMBSIM:RATE_HZ";
    public const string ClockShiftKey = "LIMBSIM:CLOCK_SHIFT_S";

    public const int PrefaceBytes = 4;

    private readonly Dictionary<string, Value> values = [];
    private readonly C3dProcessor processor;

    /// <summary>Groups and parameters form one chain of records, in any order.</summary>
    public C3dParameters(byte[] section, C3dProcessor processor, string path, List<string> warnings)
    {
        this.processor = processor;
        Dictionary<int, string> groups = [];
        List<(int Group, string Name, Value Value)> members = [];
        int at = PrefaceBytes;
        while (at + 2 <= section.Length && section[at] != 0)
        {
            // A negative length marks the record as locked, and a negative number marks a group.
            int nameBytes = Math.Abs((int)(sbyte)section[at]);
            int group = (sbyte)section[at + 1];
            int linkAt = at + 2 + nameBytes;
            Value? value = group > 0 ? ValueAt(section, linkAt + 2) : null;
            if (linkAt + 2 > section.Length || (group > 0 && value is null))
            {
                throw InputException.At(
                    path,
                    $"its parameters are damaged {at:N0} bytes into their section. Export it again."
                );
            }

            string name = Encoding.Latin1.GetString(section, at + 2, nameBytes).Trim().ToUpperInvariant();
            if (value is null)
            {
                groups.TryAdd(-group, name);
            }
            else
            {
                members.Add((group, name, value));
            }

            int link = processor.Word(section.AsSpan(linkAt));
            at = link == 0 ? section.Length : linkAt + link;
        }

        if (at > section.Length)
        {
            warnings.Add($"{path}: its parameters lead beyond their section, so some names or events may be missing.");
        }

        foreach ((int group, string name, Value value) in members.Where(member => groups.ContainsKey(member.Group)))
        {
            values.TryAdd($"{groups[group]}:{name}", value);
        }
    }

    /// <summary>
    /// A dimension is one byte, so a list of over 255 goes on in LABELS2, LABELS3 and so on. Parts count from 1.
    /// </summary>
    public static string PartKey(string key, int part) => part == 1 ? key : Invariant($"{key}{part}");

    public bool IsReal(string key) => values.GetValueOrDefault(key)?.Type == RealType;

    /// <summary>A count or a rate, which is never negative if stored as an integer.</summary>
    public double? Number(string key) => Numbers(key, areUnsigned: true) is [var first, ..] ? first : null;

    public double[] Numbers(string key, bool areUnsigned)
    {
        IEnumerable<Value> parts = Parts(key).Where(part => part.Type != TextType);

        // The longest list is that of the events' times, which are pairs.
        return [.. parts.SelectMany(part => NumbersOf(part, areUnsigned)).Take(2 * Limits.MostEvents)];
    }

    public string Text(string key) => Texts(key) is [var first, ..] ? first : "";

    public string[] Texts(string key) =>
        [.. Parts(key).Where(part => part.Type == TextType).SelectMany(TextsOf).Take(Limits.MostEvents)];

    /// <summary>
    /// A type, a number of dimensions, their lengths, and the data. Null if they make no sense or do not fit.
    /// </summary>
    private static Value? ValueAt(byte[] section, int at)
    {
        int dimensionsAt = at + 2;
        if (dimensionsAt > section.Length)
        {
            return null;
        }

        int type = (sbyte)section[at];
        int dataAt = dimensionsAt + section[at + 1];
        if (type is not (TextType or ByteType or WordType or RealType) || dataAt > section.Length)
        {
            return null;
        }

        byte[] dimensions = section[dimensionsAt..dataAt];
        double bytes = dimensions.Aggregate((double)Math.Abs(type), (product, dimension) => product * dimension);
        return bytes <= section.Length - dataAt ? new(type, dimensions, section.AsMemory(dataAt, (int)bytes)) : null;
    }

    private static IEnumerable<string> TextsOf(Value part)
    {
        if (part.Dimensions is [0, var count])
        {
            // Blank entries still hold their places before the next part's.
            return Enumerable.Repeat("", count);
        }

        if (part.Dimensions is not [> 0 and var width, ..])
        {
            return [StoredText.FromField(part.Data.Span)];
        }

        return Enumerable
            .Range(0, part.Data.Length / width)
            .Select(i => StoredText.FromField(part.Data.Span.Slice(i * width, width)));
    }

    private IEnumerable<double> NumbersOf(Value part, bool areUnsigned) =>
        Enumerable.Range(0, part.Data.Length / part.Type).Select(i => NumberAt(part, i, areUnsigned));

    private double NumberAt(Value part, int index, bool isUnsigned)
    {
        ReadOnlySpan<byte> bytes = part.Data.Span[(index * part.Type)..];
        return part.Type switch
        {
            RealType => processor.Real(bytes),
            WordType => processor.Integer(bytes, isUnsigned),
            _ => isUnsigned ? bytes[0] : (double)(sbyte)bytes[0],
        };
    }

    private IEnumerable<Value> Parts(string key)
    {
        for (int part = 1; values.TryGetValue(PartKey(key, part), out Value? value); part++)
        {
            yield return value;
        }
    }

    private sealed record Value(int Type, byte[] Dimensions, ReadOnlyMemory<byte> Data);
}
