using System.Globalization;
using System.Text;

namespace LimbSim.Teaching;

/// <summary>The words of a person's or a folder's name, in any script.</summary>
internal static class NameWords
{
    public static bool IsOfWord(char letter) =>
        char.IsLetterOrDigit(letter)
        || char.GetUnicodeCategory(letter) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;

    /// <summary>Runs of letters and digits, in lower case, which are safe in any file system.</summary>
    public static string[] Of(string text)
    {
        string composed = text.Normalize(NormalizationForm.FormC);
        string spaced = string.Concat(
            composed.Select(letter => IsOfWord(letter) ? char.ToLowerInvariant(letter) : ' ')
        );
        return spaced.Split(' ', StringSplitOptions.RemoveEmptyEntries);
    }
}
