using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace LimbSim.Formats;

/// <summary>
/// Parses the header of a .npy file: strings, whole numbers, booleans, and dicts, lists and tuples of them. Nothing is
/// evaluated.
/// </summary>
internal sealed partial class PythonLiteral(string text)
{
    private int position;

    /// <summary>A dict comes as a list of keys and values in turn.</summary>
    public static object Parse(string text) => new PythonLiteral(text).Value(Token().Match(text), 0);

    public static InvalidDataException Malformed() => new("an array's header makes no sense");

    private static string Unescaped(string quoted) =>
        Escape().Replace(quoted[1..^1], escape => Meaning(escape.Value[1..]));

    /// <summary>What follows a backslash: one character, or x, u or U and a code point.</summary>
    private static string Meaning(string escape) =>
        escape switch
        {
            "n" => "\n",
            "t" => "\t",
            "r" => "\r",
            [_] => escape,
            _ => Character(uint.Parse(escape.AsSpan(1), NumberStyles.HexNumber, CultureInfo.InvariantCulture)),
        };

    private static string Character(uint codePoint) =>
        (Rune.TryCreate(codePoint, out Rune rune) ? rune : Rune.ReplacementChar).ToString();

    private object Value(Match token, int depth)
    {
        position = token.Index + token.Length;
        string word = token.Groups["token"].Value;
        if (word is "{" or "[" or "(" && depth < NamedArray.MostNesting)
        {
            return Items(depth);
        }

        return word switch
        {
            "True" => true,
            "False" => false,
            ['\'' or '"', ..] => Unescaped(word),
            [>= '0' and <= '9', ..] => long.Parse(word, CultureInfo.InvariantCulture),
            _ => throw Malformed(),
        };
    }

    private object[] Items(int depth)
    {
        var items = new List<object>();
        Match token = Token().Match(text, position);
        while (token.Groups["token"].Value is not ("}" or "]" or ")"))
        {
            items.Add(Value(token, depth + 1));
            token = Token().Match(text, position);
        }

        position = token.Index + token.Length;
        return [.. items];
    }

    // Python 2 put u before a string and L after a number.
    [GeneratedRegex(
        """\G[\s,:]*u?(?<token>[{}\[\]()]|True|False|'(?>[^'\\]+|\\.)*'|"(?>[^"\\]+|\\.)*"|[0-9]{1,18}(?![0-9]))L?"""
    )]
    private static partial Regex Token();

    [GeneratedRegex(@"\\(x[0-9a-f]{2}|u[0-9a-f]{4}|U[0-9a-f]{8}|.)")]
    private static partial Regex Escape();
}
