using System.Text;
using System.Text.Unicode;

namespace LimbSim.Formats;

/// <summary>
/// Decodes text in binary files. The formats ask for ASCII, and equipment writes UTF-8 or Latin-1 as well.
/// </summary>
internal static class StoredText
{
    /// <summary>Bytes that name no encoding are UTF-8 if they can be, and else Latin-1.</summary>
    public static string FromBytes(ReadOnlySpan<byte> bytes) =>
        (Utf8.IsValid(bytes) ? Encoding.UTF8 : Encoding.Latin1).GetString(bytes);

    /// <summary>The text in a field of fixed width, which is padded with spaces or ends at a zero.</summary>
    public static string FromField(ReadOnlySpan<byte> field) => FromBytes(BeforeZero(field)).Trim();

    /// <summary>The bytes before the first zero; all of them if there is none.</summary>
    public static ReadOnlySpan<byte> BeforeZero(ReadOnlySpan<byte> bytes)
    {
        int end = bytes.IndexOf((byte)0);
        return end < 0 ? bytes : bytes[..end];
    }
}
