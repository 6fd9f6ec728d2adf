using System.Text;

namespace LimbSim.Formats;

/// <summary>One signal in an EDF header. A sample in its unit is stored × gain + offset, and the gain may be negative.</summary>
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

    /// <summary>False if a range is empty, or the samples are logarithms, which the unit "Filtered" announces.</summary>
    public bool HasLinearScale =>
        double.IsFinite(Gain) && Gain != 0 && double.IsFinite(Offset) && Names.Unit != "Filtered";

    public static bool IsAnnotationsLabel(string label) => label is AnnotationsLabel or "BDF Annotations";

    public static EdfChannel[] Parse(byte[] parts, string path) =>
        [.. Enumerable.Range(0, parts.Length / EdfHeader.PartBytes).Select(index => Parse(parts, index, path))];

    private static EdfChannel Parse(byte[] parts, int index, string path)
    {
        ReadOnlySpan<byte> Bytes(Field field) =>
            parts.AsSpan(
                (parts.Length / EdfHeader.PartBytes * FieldBytes[..(int)field].ToArray().Sum())
                    + (index * FieldBytes[(int)field]),
                FieldBytes[(int)field]
            );
        double Number(Field field, string name) =>
            EdfHeader.Number(Bytes(field), Invariant($"{name} of signal {index + 1}"), path);

        string label = FieldText.Of(Bytes(Field.Label));
        EdfNames names = EdfNames.FromNote(
            label,
            Encoding.Latin1.GetString([.. Bytes(Field.Transducer), .. Bytes(Field.Prefiltering)])
        ) ?? new(label, FieldText.Of(Bytes(Field.Unit)), FieldText.Of(Bytes(Field.Transducer)));
        EdfChannel channel = new(
            label,
            names,
            EdfHeader.Count(Bytes(Field.SamplesPerRecord), Invariant($"number of samples of signal {index + 1}"), path)
        );
        if (channel.SamplesPerRecord < 0)
        {
            throw InputException.At(
                path,
                $"signal {index + 1} has a negative number of samples. It is damaged, so export it again."
            );
        }

        if (channel.IsAnnotations)
        {
            return channel;
        }

        double physicalMinimum = Number(Field.PhysicalMinimum, "physical minimum"),
            digitalMinimum = Number(Field.DigitalMinimum, "digital minimum");
        double gain =
            (Number(Field.PhysicalMaximum, "physical maximum") - physicalMinimum)
            / (Number(Field.DigitalMaximum, "digital maximum") - digitalMinimum);
        return channel with { Gain = gain, Offset = physicalMinimum - (digitalMinimum * gain) };
    }
}
