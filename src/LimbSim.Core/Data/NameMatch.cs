using System.IO.Enumeration;
using System.Text;

namespace LimbSim.Core;

/// <summary>Finds channels, muscles and synergies by names that another program or a person wrote.</summary>
internal static class NameMatch
{
    /// <summary>The index of the exact name, else of the one name that differs only in case or spacing; -1 if there is none.</summary>
    public static int IndexOf(string name, IReadOnlyList<string> names)
    {
        int[] close = [.. Enumerable.Range(0, names.Count).Where(i => names[i] == name)];
        if (close.Length == 0)
        {
            close = [.. Enumerable.Range(0, names.Count).Where(i => Fold(names[i]) == Fold(name))];
        }

        return close.Length == 1 ? close[0] : -1;
    }

    public static int[] IndicesOf(IReadOnlyList<string> wanted, IReadOnlyList<string> names, string place, string kind)
    {
        var indices = new List<int>();
        foreach (string name in wanted)
        {
            int index = IndexOf(name, names);
            if (index < 0)
            {
                throw InputException.At(
                    place,
                    $"there is no {kind} {Wording.Quote(name)}; the nearest is {Wording.Quote(Wording.Nearest(name, names))}. Use names from: {Wording.List(names)}."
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

    /// <summary>As <see cref="IndicesOf"/> for channels, but an entry that names none may be a pattern with * and ?.</summary>
    public static int[] Select(IReadOnlyList<string> wanted, IReadOnlyList<string> names, string place)
    {
        if (!wanted.Any(IsPattern))
        {
            return IndicesOf(wanted, names, place, "channel");
        }

        return
        [
            .. wanted
                .SelectMany(entry =>
                    !IsPattern(entry) ? IndicesOf([entry], names, place, "channel")
                    : Enumerable
                        .Range(0, names.Count)
                        .Where(i =>
                            FileSystemName.MatchesSimpleExpression(
                                Fold(entry).Replace("\\", "\\\\", StringComparison.Ordinal),
                                Fold(names[i])
                            )
                        )
                        .ToArray()
                        is [_, ..] matches
                        ? matches
                    : throw InputException.At(
                        place,
                        $"no channel matches {Wording.Quote(entry)}. Use names from: {Wording.List(names)}."
                    )
                )
                .Distinct(),
        ];

        bool IsPattern(string entry) => entry.AsSpan().ContainsAny('*', '?') && IndexOf(entry, names) < 0;
    }

    private static string Fold(string name) =>
        string.Join(
            ' ',
            name.Normalize(NormalizationForm.FormC)
                .ToUpperInvariant()
                .Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
        );
}
