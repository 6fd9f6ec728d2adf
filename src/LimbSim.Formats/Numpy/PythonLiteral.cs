using System.Globalization;
using System.Text.RegularExpressions;

namespace LimbSim.Formats;

/// <summary>Parses the header of a .npy file: strings, whole numbers, booleans, and dicts, lists and tuples of them. Nothing is evaluated.</summary>
internal sealed partial class PythonLiteral(string text)
{
    private int position;

    /// <summary>A dict comes as a list of keys and values in turn.</summary>
    public static object Parse(string text) => new PythonLiteral(text).Value(Token().Match(text), 0);

    public static InvalidDataException Malformed() => new("an array's header makes no sense");

    private static string Unescaped(string quoted) =>
        Escape()
            .Replace(quoted[1..^1], escape => escape.Value[1..] switch
                {
                    "n" => "\n",
                    "t" => "\t",
                    "r" => "\r",
                    [_] itself => itself,
                    var hex => System.Text.Rune.TryCreate(
                        uint.Parse(hex.AsSpan(1), NumberStyles.HexNumber, CultureInfo.InvariantCulture),
                        out var rune
                    )
                        ? rune.ToString()
                        : "\uFFFD",
                });

    private object Value(Match token, int depth)
    {
        position = token.Index + token.Length;
        return token.Groups["token"].Value switch
        {
            "{" or "[" or "(" when depth < NamedArray.MostNesting => Items(depth),
            "True" => true,
            "False" => false,
            ['\'' or '"', ..] quoted => Unescaped(quoted),
            [>= '0' and <= '9', ..] digits => long.Parse(digits, CultureInfo.InvariantCulture),
            _ => throw Malformed(),
        };
    }

    private object[] Items(int depth)
    {
        var items = new List<object>();
        Match token;
        while ((token = Token().Match(text, position)).Groups["token"].Value is not ("}" or "]" or ")"))
        {
            items.Add(Value(token, depth + 1));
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
