using System.Globalization;
using System.Text.RegularExpressions;

namespace LimbSim.Formats;

/// <summary>A field, and where it lies within each record. A plain array's records have just one.</summary>
internal sealed record NpyField(string Name, NumberType Type, long[] Shape, int Offset, int Bytes)
{
    public bool IsPickled => Type.Kind == 'O';

    public bool IsPadding => Type.Kind == 'V';
}

/// <summary>The layout of a NumPy array's records. Fields follow one another; padding is a field too.</summary>
internal sealed partial class NpyRecord
{
    private const int CodePointBytes = 4;

    private readonly List<NpyField> fields = [];

    /// <param name="name">The array's name, which starts that of each field.</param>
    /// <param name="description">
    /// A type's code, or a list of members: each a name, a description and perhaps a shape.
    /// </param>
    public NpyRecord(string name, object description) => Add(name, description, []);

    public IReadOnlyList<NpyField> Fields => fields;

    public long Bytes { get; private set; }

    private static NumberType TypeOf(string code)
    {
        Match parts = TypeCode().Match(code);
        if (!parts.Success)
        {
            throw PythonLiteral.Malformed();
        }

        char kind = parts.Groups["kind"].Value[0];
        ReadOnlySpan<char> digits = parts.Groups["size"].ValueSpan;
        int size = digits.IsEmpty ? 0 : int.Parse(digits, CultureInfo.InvariantCulture);

        // A boolean is read as a number, and the size of Unicode text is in characters.
        return new(kind == 'b' ? 'u' : kind, kind == 'U' ? CodePointBytes * size : size, IsBigEndian: code[0] == '>');
    }

    private static string MemberName(object name) =>
        name switch
        {
            string plain => plain,
            object[] and [_, string titled] => titled,
            _ => throw PythonLiteral.Malformed(),
        };

    [GeneratedRegex(@"^[<>|=]?(?<kind>[biufcmMOSUV])(?<size>[0-9]{0,8})(\[\w+\])?$")]
    private static partial Regex TypeCode();

    private void Add(string name, object description, long[] shape)
    {
        switch (description)
        {
            case string code:
                AddField(name, TypeOf(code), shape);
                break;
            case object[] members:
                AddMembers(name, members, shape);
                break;
            default:
                throw PythonLiteral.Malformed();
        }
    }

    private void AddField(string name, NumberType type, long[] shape)
    {
        double fieldBytes = type.Bytes * NamedArray.CountOf(shape);
        if (!(Bytes + fieldBytes <= Array.MaxLength))
        {
            throw PythonLiteral.Malformed();
        }

        fields.Add(new(name, type, shape, Offset: (int)Bytes, (int)fieldBytes));
        Bytes += (long)fieldBytes;
    }

    private void AddMembers(string name, object[] members, long[] shape)
    {
        long start = Bytes;
        int first = fields.Count;
        foreach (object member in members)
        {
            if (member is not object[] { Length: 2 or 3 } parts)
            {
                throw PythonLiteral.Malformed();
            }

            // A dot would read as nesting.
            string own = MemberName(parts[0]).Replace('.', '_');
            Add($"{name}.{own}", parts[1], parts.Length == 3 ? NpyHeader.ShapeOf(parts[2]) : []);
        }

        if (shape.Length > 0 && !fields.Skip(first).Any(field => field.IsPickled))
        {
            // An array of records within a record is stepped over.
            fields.RemoveRange(first, fields.Count - first);
            double end = start + ((Bytes - start) * NamedArray.CountOf(shape));
            Bytes = end <= int.MaxValue ? (long)end : throw PythonLiteral.Malformed();
        }
    }
}
