using System.Text;

namespace LimbSim.Formats;

/// <summary>
/// One signal in an EDF header. A sample in its unit is stored × gain + offset, and the gain may be negative.
/// </summary>
internal sealed record EdfChannel(string Label, EdfNames Names, int SamplesPerRecord)
{
    public const string AnnotationsLabel = "EDF Annotations";

    /// <summary>The header lists every signal's label, then every signal's transducer, and so on.</summary>
    private enum Field
    {
        Label,
        Transducer,
        Unit,
        PhysicalMinimum,
        PhysicalMaximum,
        DigitalMinimum,
        DigitalMaximum,
        Prefiltering,
        SamplesPerRecord,
    }

    /// <summary>In the order of the fields; the last is reserved.</summary>
    public static ReadOnlySpan<int> FieldBytes => [16, 80, 8, 8, 8, 8, 8, 80, 8, 32];

    public double Gain { get; private init; }

    public double Offset { get; private init; }

    public bool IsAnnotations => IsAnnotationsLabel(Label);

    /// <summary>
    /// False if a range is empty, or the samples are logarithms, which the unit "Filtered" announces.
    /// </summary>
    public bool HasLinearScale =>
        double.IsFinite(Gain) && Gain != 0 && double.IsFinite(Offset) && Names.Unit != "Filtered";

    public static bool IsAnnotationsLabel(string label) => label is AnnotationsLabel or "BDF Annotations";

    public static EdfChannel[] Parse(byte[] parts, string path) =>
        [.. Enumerable.Range(0, parts.Length / EdfHeader.PartBytes).Select(index => Parse(parts, index, path))];

    private static EdfChannel Parse(byte[] parts, int index, string path)
    {
        ReadOnlySpan<byte> Bytes(Field field) => FieldOf(parts, index, field);
        double Number(Field field, string name) =>
            EdfHeader.Number(Bytes(field), Invariant($"{name} of signal {index + 1}"), path);

        string label = StoredText.FromField(Bytes(Field.Label));
        string unit = StoredText.FromField(Bytes(Field.Unit));
        string transducer = StoredText.FromField(Bytes(Field.Transducer));
        string freeText = Encoding.Latin1.GetString([.. Bytes(Field.Transducer), .. Bytes(Field.Prefiltering)]);
        EdfNames names = EdfNames.FromNote(label, freeText) ?? new(label, unit, Kind: transducer);
        int samplesPerRecord = EdfHeader.Count(
            Bytes(Field.SamplesPerRecord),
            Invariant($"number of samples of signal {index + 1}"),
            path
        );
        if (samplesPerRecord < 0)
        {
            throw BadFile.Damaged(path, $"signal {index + 1} has a negative number of samples");
        }

        var channel = new EdfChannel(label, names, samplesPerRecord);

        if (channel.IsAnnotations)
        {
            return channel;
        }

        double physicalMinimum = Number(Field.PhysicalMinimum, "physical minimum");
        double digitalMinimum = Number(Field.DigitalMinimum, "digital minimum");
        double physicalMaximum = Number(Field.PhysicalMaximum, "physical maximum");
        double digitalMaximum = Number(Field.DigitalMaximum, "digital maximum");
        double gain = (physicalMaximum - physicalMinimum) / (digitalMaximum - digitalMinimum);
        return channel with { Gain = gain, Offset = physicalMinimum - (digitalMinimum * gain) };
    }

    private static ReadOnlySpan<byte> FieldOf(byte[] parts, int index, Field field)
    {
        int channelCount = parts.Length / EdfHeader.PartBytes;
        int listAt = channelCount * FieldBytes[..(int)field].ToArray().Sum();
        int width = FieldBytes[(int)field];
        return parts.AsSpan(listAt + (index * width), width);
    }
}
