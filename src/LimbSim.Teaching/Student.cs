using System.Globalization;
using System.Text;

namespace LimbSim.Teaching;

/// <summary>One student, as the key records them.</summary>
/// <param name="Number">From 1.</param>
/// <param name="Id">The name of their folder.</param>
/// <param name="Name">From the class list, if there was one.</param>
internal sealed record Student(int Number, string Id, string? Name)
{
    private const int LongestSlug = 40;

    public IReadOnlyList<Part> Parts { get; init; } = [];

    /// <summary>The datasets that were drawn for them, of which the last could be solved.</summary>
    public int Draws { get; init; }

    public static Student[] Class(IReadOnlyList<string?> names) =>
        [
            .. names.Select(
                (name, i) =>
                {
                    string number = Invariant($"{i + 1}").PadLeft(Math.Max(2, Invariant($"{names.Count}").Length), '0'),
                        slug = string.Join('-', WordsOf(name ?? ""));
                    return new Student(
                        i + 1,
                        slug.Length > 0
                            ? $"{number}-{slug[..Math.Min(slug.Length, LongestSlug)].TrimEnd('-')}"
                            : number,
                        name
                    );
                }
            ),
        ];

    public static bool IsOfWord(char letter) =>
        char.IsLetterOrDigit(letter)
        || char.GetUnicodeCategory(letter) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;

    /// <summary>Runs of letters and digits, in lower case, which are safe in any file system.</summary>
    public static string[] WordsOf(string text) =>
        string.Concat(
                text.Normalize(NormalizationForm.FormC)
                    .Select(letter => IsOfWord(letter) ? char.ToLowerInvariant(letter) : ' ')
            )
            .Split(' ', StringSplitOptions.RemoveEmptyEntries);
}
