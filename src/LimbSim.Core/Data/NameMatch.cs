using System.IO.Enumeration;
using System.Text;

namespace LimbSim.Core;

/// <summary>Finds channels, muscles and synergies by names that another program or a person wrote.</summary>
internal static class NameMatch
{
    /// <summary>
    /// The index of the exact name, else of the one name that differs only in case or spacing; -1 if there is none.
    /// </summary>
    public static int IndexOf(string name, IReadOnlyList<string> names)
    {
        int[] close = [.. Enumerable.Range(0, names.Count).Where(i => names[i] == name)];
        if (close.Length == 0)
        {
            close = [.. Enumerable.Range(0, names.Count).Where(i => Fold(names[i]) == Fold(name))];
        }

        return close.Length == 1 ? close[0] : -1;
    }

    /// <summary>Each wanted name's index. Refuses an empty list, and a name that is unknown or given twice.</summary>
    public static int[] IndicesOf(IReadOnlyList<string> wanted, IReadOnlyList<string> names, string place, string kind)
    {
        var indices = new List<int>();
        foreach (string name in wanted)
        {
            int index = IndexOf(name, names);
            if (index < 0)
            {
                string nearest = Wording.Nearest(name, names);
                throw InputException.At(
                    place,
                    $"there is no {kind} {Wording.Quote(name)}; the nearest is {Wording.Quote(nearest)}. "
                        + $"Use names from: {Wording.List(names)}."
                );
            }

            if (indices.Contains(index))
            {
                throw InputException.At(place, $"the {kind} {Wording.Quote(name)} is named twice. Name it once.");
            }

            indices.Add(index);
        }

        return indices.Count > 0
            ? [.. indices]
            : throw InputException.At(place, $"no {kind} is named. Name at least one.");
    }

    /// <summary>
    /// As <see cref="IndicesOf"/> for channels, but an entry that names none may be a pattern with * and ?.
    /// </summary>
    public static int[] Select(IReadOnlyList<string> wanted, IReadOnlyList<string> names, string place)
    {
        if (!wanted.Any(entry => IsPattern(entry, names)))
        {
            return IndicesOf(wanted, names, place, "channel");
        }

        var indices = new List<int>();
        foreach (string entry in wanted)
        {
            indices.AddRange(
                IsPattern(entry, names) ? Matching(entry, names, place) : IndicesOf([entry], names, place, "channel")
            );
        }

        return [.. indices.Distinct()];
    }

    private static bool IsPattern(string entry, IReadOnlyList<string> names) =>
        entry.AsSpan().ContainsAny('*', '?') && IndexOf(entry, names) < 0;

    private static int[] Matching(string pattern, IReadOnlyList<string> names, string place)
    {
        // To the matcher a backslash is an escape, and in a name it is a letter like any other.
        string expression = Fold(pattern).Replace("\\", "\\\\", StringComparison.Ordinal);
        bool Matches(int index) => FileSystemName.MatchesSimpleExpression(expression, Fold(names[index]));

        int[] matches = [.. Enumerable.Range(0, names.Count).Where(Matches)];
        if (matches.Length == 0)
        {
            throw InputException.At(
                place,
                $"no channel matches {Wording.Quote(pattern)}. Use names from: {Wording.List(names)}."
            );
        }

        return matches;
    }

    /// <summary>One spelling for names that differ only in case, spacing or how their accents are encoded.</summary>
    private static string Fold(string name)
    {
        string capitals = name.Normalize(NormalizationForm.FormC).ToUpperInvariant();
        string[] words = capitals.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        return string.Join(' ', words);
    }
}
