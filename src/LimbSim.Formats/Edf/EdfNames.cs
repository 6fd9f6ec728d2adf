using System.Globalization;
using System.Text.RegularExpressions;

namespace LimbSim.Formats;

/// <summary>
/// What a channel is called. EDF allows a label 16 ASCII characters and a unit 8, so fuller ones are kept as a note in
/// the channel's two free-text fields: <c>Full name=NAME|UNIT|KIND</c>, with %XXXX for any awkward character.
/// </summary>
internal sealed partial record EdfNames(string Name, string Unit, string Kind)
{
    public const int LabelLength = 16;
    public const int UnitLength = 8;
    public const int FreeTextLength = 80;
    private const string Prefix = "Full name=";

    /// <summary>Null if there is no note, or if another program has renamed the channel since.</summary>
    public static EdfNames? FromNote(string label, string freeText)
    {
        if (!freeText.StartsWith(Prefix, StringComparison.Ordinal))
        {
            return null;
        }

        string[] parts = [.. freeText[Prefix.Length..].TrimEnd().Split('|').Select(Unescaped)];
        if (parts is not [var name, var unit, var kind])
        {
            return null;
        }

        bool fitsLabel = Ascii(name, LabelLength).StartsWith(Numbering().Replace(label, ""), StringComparison.Ordinal);
        return fitsLabel ? new(name, unit, kind) : null;
    }

    /// <summary>
    /// Labels that stay distinct once shortened. One that is taken ends in its channel's number, as in ~3.
    /// </summary>
    public static string[] Labels(IEnumerable<string> names)
    {
        HashSet<string> taken = [];
        var labels = new List<string>();
        foreach ((int index, string name) in names.Index())
        {
            string label = Ascii(name, LabelLength);
            for (int number = index + 1; EdfChannel.IsAnnotationsLabel(label) || !taken.Add(label); number++)
            {
                string suffix = Invariant($"~{number}");
                label = Ascii(name, LabelLength - suffix.Length) + suffix;
            }

            labels.Add(label);
        }

        return [.. labels];
    }

    /// <summary>As much of a text as a field of this length can hold.</summary>
    public static string Ascii(string text, int length) =>
        string.Concat(text.Trim().Take(length).Select(Ascii)).TrimEnd();

    /// <summary>The transducer and prefiltering fields, as one text. Only the kind is ever cut.</summary>
    public string FreeText(string label)
    {
        if (label == Name && Ascii(Unit, UnitLength) == Unit)
        {
            return Ascii(Kind, FreeTextLength);
        }

        string note = $"{Prefix}{Escaped(Name)}|{Escaped(Unit)}|";
        int room = (2 * FreeTextLength) - note.Length;
        if (room < 0)
        {
            throw new InputException(
                $"the name and unit of {Wording.Quote(Name)} are too long for EDF. "
                    + $"Shorten them, or write .mat or .npz instead."
            );
        }

        return note + string.Concat(Escaped(Kind).Take(room));
    }

    /// <summary>EDF spells micro as u.</summary>
    private static char Ascii(char letter) =>
        letter switch
        {
            'µ' or 'μ' => 'u',
            >= ' ' and <= '~' => letter,
            _ => '_',
        };

    private static string Escaped(string text) => string.Concat(text.Select(Escaped));

    // A colon is escaped so that no program reads a filter, such as HP:10, out of a name.
    private static string Escaped(char letter) =>
        letter is >= ' ' and <= '~' and not ('%' or '|' or ':') ? letter.ToString() : Invariant($"%{(int)letter:X4}");

    private static string Unescaped(string text) => Escape().Replace(text, LetterOf);

    private static string LetterOf(Match escape)
    {
        int code = int.Parse(escape.ValueSpan[1..], NumberStyles.HexNumber, CultureInfo.InvariantCulture);
        return new((char)code, 1);
    }

    [GeneratedRegex("%[0-9A-F]{4}")]
    private static partial Regex Escape();

    [GeneratedRegex("~[0-9]+$")]
    private static partial Regex Numbering();
}
