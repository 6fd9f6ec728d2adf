using System.Globalization;
using System.Text.RegularExpressions;

namespace LimbSim.Formats;

/// <summary>
/// What a channel is called. EDF allows a label 16 ASCII characters and a unit 8, so fuller ones are kept as a note in the channel's
/// two free-text fields: <c>Full name=NAME|UNIT|KIND</c>, with %XXXX for any awkward character.
/// </summary>
internal sealed partial record EdfNames(string Name, string Unit, string Kind)
{
    public const int LabelLength = 16,
        UnitLength = 8,
        FreeTextLength = 80;
    private const string Prefix = "Full name=";

    /// <summary>Null if there is no note, or if another program has renamed the channel since.</summary>
    public static EdfNames? FromNote(string label, string freeText) =>
        freeText.StartsWith(Prefix, StringComparison.Ordinal)
        && freeText[Prefix.Length..].TrimEnd().Split('|').Select(Unescaped).ToArray() is [var name, var unit, var kind]
        && Ascii(name, LabelLength).StartsWith(Numbering().Replace(label, ""), StringComparison.Ordinal)
            ? new(name, unit, kind)
            : null;

    /// <summary>Labels that stay distinct once shortened.</summary>
    public static string[] Labels(IEnumerable<string> names)
    {
        HashSet<string> taken = [];
        return
        [
            .. names.Select(
                (name, index) =>
                    Enumerable
                        .Range(index + 1, Limits.MostChannels + 1)
                        .Select(number => Invariant($"~{number}"))
                        .Select(suffix => Ascii(name, LabelLength - suffix.Length) + suffix)
                        .Prepend(Ascii(name, LabelLength))
                        .First(label => !EdfChannel.IsAnnotationsLabel(label) && taken.Add(label))
            ),
        ];
    }

    /// <summary>EDF spells micro as u.</summary>
    public static string Ascii(string text, int length) =>
        string.Concat(
                text.Trim()
                    .Take(length)
                    .Select(letter =>
                        letter is 'µ' or 'μ' ? 'u'
                        : letter is >= ' ' and <= '~' ? letter
                        : '_'
                    )
            )
            .TrimEnd();

    /// <summary>The transducer and prefiltering fields, as one text. Only the kind is ever cut.</summary>
    public string FreeText(string label)
    {
        if (label == Name && Ascii(Unit, UnitLength) == Unit)
        {
            return Ascii(Kind, FreeTextLength);
        }

        string note = $"{Prefix}{Escaped(Name)}|{Escaped(Unit)}|";
        return note.Length <= 2 * FreeTextLength
            ? note + string.Concat(Escaped(Kind).Take((2 * FreeTextLength) - note.Length))
            : throw new InputException(
                $"the name and unit of {Wording.Quote(Name)} are too long for EDF. Shorten them, or write .mat or .npz instead."
            );
    }

    // A colon is escaped so that no program reads a filter, such as HP:10, out of a name.
    private static string Escaped(string text) =>
        string.Concat(
            text.Select(letter =>
                letter is >= ' ' and <= '~' and not ('%' or '|' or ':')
                    ? letter.ToString()
                    : Invariant($"%{(int)letter:X4}")
            )
        );

    private static string Unescaped(string text) =>
        Escape()
            .Replace(text, match =>
                ((char)int.Parse(match.ValueSpan[1..], NumberStyles.HexNumber, CultureInfo.InvariantCulture)).ToString()
            );

    [GeneratedRegex("%[0-9A-F]{4}")]
    private static partial Regex Escape();

    [GeneratedRegex("~[0-9]+$")]
    private static partial Regex Numbering();
}
