using System.IO.Enumeration;
using static LimbSim.Formats.Narrowing;

namespace LimbSim.Formats;

/// <summary>Decides which arrays hold the signals: one matrix, or vectors of one length that lie side by side.</summary>
internal static class SignalChoice
{
    // Beside a recording this many times longer, a short array is a setting or a result.
    private const int Dwarfing = 20,
        LongestSetting = 500;

    // An object of unknown size is likelier to be the recording than an array shorter than this.
    private const int LeastSamplesBesideObject = 100;

    public static NumberArray[] Of(
        IReadOnlyList<NamedArray> arrays,
        string? variable,
        string path,
        List<string> warnings
    )
    {
        NamedArray[] named = variable is null ? [] : Named(arrays, variable);
        if (
            named.Any(array => array is not TextArray && array.Extents.Length != 0)
            && named.All(array => array is NumberArray { Extents.Length: 1 } && array.Count == named[0].Count)
        )
        {
            return [.. named.Cast<NumberArray>()];
        }

        IEnumerable<NamedArray> pool =
            named.Length > 0
                ? named
                : arrays.Where(array =>
                    !Companions.Describes(array) && (variable is null || IsWithin(array, variable))
                );
        NamedArray[][] choices = Choices(pool);
        if (choices.Length == 0)
        {
            string[] others =
            [
                .. Choices(arrays.Where(array => !Companions.Describes(array)))
                    .SelectMany(choice => choice)
                    .Select(Title),
            ];
            throw variable is null || others.Length == 0
                ? InputException.At(
                    path,
                    $"there is no array of signals in it. Save a matrix of numbers, with a column for each channel."
                )
                : InputException.At(
                    path,
                    $"{Wording.Quote(variable)} names no array of signals in it. Pass --variable with one of {Wording.List(others, "or")}."
                );
        }

        NamedArray[] chosen = Likeliest(choices, path);
        if (chosen[0] is UnreadableArray unreadable)
        {
            throw unreadable.Refusal(path);
        }

        if (chosen[0].Extents.Length > 2)
        {
            throw InputException.At(
                path,
                $"{Title(chosen[0])} has more than two dimensions. Save one trial at a time, or join the trials end to end, as samples by channels."
            );
        }

        if (choices.Length > 1)
        {
            warnings.Add(
                $"{path}: read {Wording.List(chosen.Select(Title))}, and passed over {Wording.List(choices.Where(choice => choice != chosen).SelectMany(choice => choice).Select(Title))}. Choose another with --variable."
            );
        }

        return [.. chosen.Cast<NumberArray>()];
    }

    private static NamedArray[] Named(IReadOnlyList<NamedArray> arrays, string variable) =>
        arrays.Where(array => array.Name == variable).Take(1).ToArray() is [_] exact
            ? exact
            :
            [
                .. arrays.Where(array =>
                    variable
                        .Split(',')
                        .Any(pattern => FileSystemName.MatchesSimpleExpression(pattern.Trim(), array.Name))
                ),
            ];

    private static bool IsWithin(NamedArray array, string variable) =>
        array.Name.Length > variable.Length
        && array.Name.StartsWith(variable, StringComparison.OrdinalIgnoreCase)
        && array.Name[variable.Length] is '.' or '(' or '{';

    /// <summary>Vectors in a cell array may be trials as well as muscles, so they are not put side by side unasked.</summary>
    private static NamedArray[][] Choices(IEnumerable<NamedArray> arrays) =>
        [
            .. arrays
                .Where(array => array is UnreadableArray { Shape: [] } || (array is not TextArray && array.Count > 1))
                .GroupBy(array =>
                    array is NumberArray { Extents.Length: 1 } && !array.Name.EndsWith('}')
                        ? (array.Scope, array.Longest)
                        : (array.Name, -1)
                )
                .Select(group => group.Key.Item2 < 0 ? [group.First()] : group.ToArray()),
        ];

    private static NamedArray[] Likeliest(NamedArray[][] choices, string path)
    {
        long longest = choices.Max(choice => choice[0].Longest);
        NamedArray[][] left = Narrowed(choices, choice =>
            choice[0].Shape is [] || choice[0].Longest > LongestSetting || choice[0].Longest * Dwarfing > longest
        );
        left = Narrowed(left, choice => choice.Any(array => Companions.Key(array.Leaf) == "emg"));
        left = Narrowed(left, choice =>
            choice.Any(array =>
                array.Name.Contains("emg", StringComparison.OrdinalIgnoreCase)
                || Companions.Key(array.Leaf) is "data" or "signal" or "signals"
            )
        );
        left = Narrowed(left, choice => (choice[0].Shape is []) == (longest < LeastSamplesBesideObject));
        return left.Length == 1 || left.All(choice => choice[0] is UnreadableArray)
            ? left[0]
            : throw InputException.At(
                path,
                $"several arrays could be the signals: {Wording.List(left.SelectMany(choice => choice).Select(Title))}. Name one with --variable, or several vectors with commas between them."
            );
    }

    private static string Title(NamedArray array) =>
        array.Shape is []
            ? $"'{array.Name}'"
            : $"'{array.Name}' ({string.Join(" by ", array.Shape.Select(length => Invariant($"{length}")))})";
}
