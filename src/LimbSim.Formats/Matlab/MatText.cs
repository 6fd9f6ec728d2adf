namespace LimbSim.Formats;

/// <summary>Decodes a MATLAB char array, which is stored by columns and padded with blanks.</summary>
internal static class MatText
{
    /// <summary>Fewer than a text may have bytes, since each code is held as a double, and copied.</summary>
    public const int MostCodes = TextArray.MostBytes / 16;

    private const int LastCodePoint = 0x10FFFF;

    /// <summary>One string a row.</summary>
    /// <param name="codes">Bytes, UTF-16 units or code points.</param>
    /// <param name="rowCount">Divides the number of codes.</param>
    /// <param name="areBytes">The codes are bytes.</param>
    public static string[] Rows(double[] codes, int rowCount, bool areBytes)
    {
        string Row(int row)
        {
            IEnumerable<double> own = Enumerable
                .Range(0, codes.Length / rowCount)
                .Select(column => codes[(column * rowCount) + row]);
            string text = areBytes
                ? StoredText.FromBytes([.. own.Select(code => (byte)(int)code)])
                : string.Concat(own.Select(Character));
            return rowCount > 1 ? text.TrimEnd(' ', '\0') : text.TrimEnd('\0');
        }

        return [.. Enumerable.Range(0, rowCount).Select(Row)];
    }

    private static string Character(double code) =>
        code is > char.MaxValue and <= LastCodePoint ? char.ConvertFromUtf32((int)code) : new((char)code, 1);
}
