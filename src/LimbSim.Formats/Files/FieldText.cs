namespace LimbSim.Formats;

/// <summary>Text in a binary file's padded fields. The formats ask for ASCII, and equipment writes UTF-8 or Latin-1 as well.</summary>
internal static class FieldText
{
    public static string Of(ReadOnlySpan<byte> field)
    {
        ReadOnlySpan<byte> text = field.IndexOf((byte)0) is >= 0 and var end ? field[..end] : field;
        return StoredText.FromBytes(text).Trim();
    }
}
