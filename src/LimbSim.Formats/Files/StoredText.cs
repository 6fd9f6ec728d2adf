using System.Text;
using System.Text.Unicode;

namespace LimbSim.Formats;

/// <summary>Decodes the strings in arrays.</summary>
internal static class StoredText
{
    /// <summary>Bytes that name no encoding are UTF-8 if they can be, and else Latin-1.</summary>
    public static string FromBytes(ReadOnlySpan<byte> bytes) =>
        (Utf8.IsValid(bytes) ? Encoding.UTF8 : Encoding.Latin1).GetString(bytes);

    /// <summary>The rows of a MATLAB char array, which is stored by columns and padded with blanks.</summary>
    /// <param name="codes">Bytes, UTF-16 units or code points.</param>
    /// <param name="rowCount">Divides the number of codes.</param>
    /// <param name="areBytes">The codes are bytes.</param>
    public static string[] Rows(double[] codes, int rowCount, bool areBytes) =>
        [
            .. Enumerable
                .Range(0, rowCount)
                .Select(row =>
                {
                    IEnumerable<double> own = Enumerable
                        .Range(0, codes.Length / rowCount)
                        .Select(column => codes[(column * rowCount) + row]);
                    string text = areBytes
                        ? FromBytes([.. own.Select(code => (byte)(int)code)])
                        : string.Concat(own.Select(Character));
                    return rowCount > 1 ? text.TrimEnd(' ', '\0') : text.TrimEnd('\0');
                }),
        ];

    private static string Character(double code) =>
        code is > char.MaxValue and <= 0x10FFFF ? char.ConvertFromUtf32((int)code) : new((char)code, 1);
}
