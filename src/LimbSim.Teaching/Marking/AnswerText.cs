using System.Globalization;

namespace LimbSim.Teaching;

/// <summary>Reads an answer as a student might write it.</summary>
internal static class AnswerText
{
    /// <summary>Case, a full stop and the singular for a plural are forgiven.</summary>
    public static bool Agree(string given, string right) =>
        NameMatch.IndexOf(given.TrimEnd('.'), [right.TrimEnd('.')]) == 0
        || NameMatch.IndexOf(given + "s", [right]) == 0;

    /// <summary>It may have a decimal comma, and "ms" after it.</summary>
    public static double Number(string question, string text)
    {
        string bare = text.Replace("ms", "", StringComparison.OrdinalIgnoreCase).Replace(',', '.');
        if (
            double.TryParse(bare, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
            && double.IsFinite(number)
        )
        {
            return number;
        }

        throw InputException.At(
            AnswerSheet.FileName,
            $"the answer to {question} is {Wording.Quote(text)}, which is not a number. Give one number."
        );
    }

    public static string YesOrNo(string question, string text)
    {
        string word = text.ToUpperInvariant().TrimEnd('.');
        if (word is "YES" or "Y" or "TRUE" or "1")
        {
            return "yes";
        }

        if (word is "NO" or "N" or "FALSE" or "0")
        {
            return "no";
        }

        throw InputException.At(
            AnswerSheet.FileName,
            $"the answer to {question} is {Wording.Quote(text)}. Give yes or no."
        );
    }
}
