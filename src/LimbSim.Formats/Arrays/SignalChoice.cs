using System.IO.Enumeration;
using static LimbSim.Formats.Narrowing;

namespace LimbSim.Formats;

/// <summary>
/// Decides which arrays hold the signals: one matrix, or vectors of one length that lie side by side. Either is a
/// choice.
/// </summary>
internal static class SignalChoice
{
    // Beside a recording this many times longer, a short array is a setting or a result.
    private const int Dwarfing = 20;
    private const int LongestSetting = 500;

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
        if (named.Length > 0 && named.All(array => IsVector(array) && array.Count == named[0].Count))
        {
            return [.. named.Cast<NumberArray>()];
        }

        NamedArray[][] choices = Choices(named.Length > 0 ? named : Candidates(arrays, variable));
        if (choices.Length == 0)
        {
            throw NoSignals(arrays, variable, path);
        }

        NamedArray[] chosen = Likeliest(choices, variable, path);
        if (chosen[0] is UnreadableArray unreadable)
        {
            throw unreadable.Refusal(path);
        }

        if (chosen[0].Extents.Length > 2)
        {
            throw InputException.At(
                path,
                $"{Title(chosen[0])} has more than two dimensions. "
                    + $"Save one trial at a time, or join the trials end to end, as samples by channels."
            );
        }

        if (choices.Length > 1)
        {
            string others = Wording.List(Titles(choices.Where(choice => choice != chosen)));
            string remedy = variable is null
                ? "Choose another with --variable."
                : $"To read another, name it in place of {Wording.Quote(variable)}.";
            warnings.Add($"{path}: read {Wording.List(chosen.Select(Title))}, and passed over {others}. {remedy}");
        }

        return [.. chosen.Cast<NumberArray>()];
    }

    /// <summary>Whether a name matches any of the comma-separated patterns that the user gave.</summary>
    public static bool Matches(string variable, string name) =>
        variable
            .Split(',', StringSplitOptions.TrimEntries)
            .Any(pattern => FileSystemName.MatchesSimpleExpression(pattern, name));

    private static bool IsVector(NamedArray array) => array is NumberArray { Extents.Length: 1 };

    /// <summary>The array of exactly that name, or else those that match any of its comma-separated patterns.</summary>
    private static NamedArray[] Named(IReadOnlyList<NamedArray> arrays, string variable)
    {
        if (arrays.FirstOrDefault(array => array.Name == variable) is { } exact)
        {
            return [exact];
        }

        return [.. arrays.Where(array => Matches(variable, array.Name))];
    }

    /// <summary>What could be signals, in the whole file or within one struct or cell array.</summary>
    private static IEnumerable<NamedArray> Candidates(IReadOnlyList<NamedArray> arrays, string? within) =>
        arrays.Where(array => !ArrayRoles.IsDescription(array) && (within is null || IsWithin(array, within)));

    private static bool IsWithin(NamedArray array, string variable) =>
        array.Name.Length > variable.Length
        && array.Name.StartsWith(variable, StringComparison.OrdinalIgnoreCase)
        && array.Name[variable.Length] is '.' or '(' or '{';

    private static NamedArray[][] Choices(IEnumerable<NamedArray> arrays)
    {
        var choices = new List<NamedArray[]>();
        foreach (var group in arrays.Where(MayHoldSamples).GroupBy(GroupOf))
        {
            choices.Add(group.Key.VectorLength is null ? [group.First()] : [.. group]);
        }

        return [.. choices];
    }

    private static bool MayHoldSamples(NamedArray array) =>
        array is UnreadableArray { Shape: [] } || (array is not TextArray && array.Count > 1);

    /// <summary>
    /// Vectors in a cell array may be trials as well as muscles, so they are not put side by side unasked.
    /// </summary>
    private static (string Place, long? VectorLength) GroupOf(NamedArray array) =>
        IsVector(array) && !array.Name.EndsWith('}') ? (array.Scope, array.Longest) : (array.Name, null);

    private static NamedArray[] Likeliest(NamedArray[][] choices, string? variable, string path)
    {
        long longest = choices.Max(choice => choice[0].Longest);
        bool prefersUnknownSize = longest < LeastSamplesBesideObject;
        NamedArray[][] left = Narrowed(choices, choice => !IsDwarfed(choice[0], longest));
        left = Narrowed(left, choice => choice.Any(IsNamedEmg));
        left = Narrowed(left, choice => choice.Any(IsNamedLikeSignals));
        left = Narrowed(left, choice => (choice[0].Shape is []) == prefersUnknownSize);
        if (left.Length == 1 || left.All(choice => choice[0] is UnreadableArray))
        {
            return left[0];
        }

        string remedy = variable is null ? "Name one with --variable" : $"Narrow {Wording.Quote(variable)} to one";
        throw InputException.At(
            path,
            $"several arrays could be the signals: {Wording.List(Titles(left))}. "
                + $"{remedy}, or several vectors with commas between them."
        );
    }

    private static bool IsDwarfed(NamedArray array, long longest) =>
        array.Shape is not [] && array.Longest <= LongestSetting && array.Longest * Dwarfing <= longest;

    private static bool IsNamedEmg(NamedArray array) => ArrayRoles.Key(array.Leaf) == "emg";

    private static bool IsNamedLikeSignals(NamedArray array) =>
        array.Name.Contains("emg", StringComparison.OrdinalIgnoreCase)
        || ArrayRoles.Key(array.Leaf) is "data" or "signal" or "signals";

    private static InputException NoSignals(IReadOnlyList<NamedArray> arrays, string? variable, string path)
    {
        NamedArray[][] others = Choices(Candidates(arrays, within: null));
        if (variable is null || others.Length == 0)
        {
            return InputException.At(
                path,
                $"there is no array of signals in it. Save a matrix of numbers, with a column for each channel."
            );
        }

        return InputException.At(
            path,
            $"{Wording.Quote(variable)} names no array of signals in it. "
                + $"Change it to one of {Wording.List(Titles(others), "or")}."
        );
    }

    private static IEnumerable<string> Titles(IEnumerable<NamedArray[]> choices) =>
        choices.SelectMany(choice => choice).Select(Title);

    private static string Title(NamedArray array) =>
        array.Shape is []
            ? $"'{array.Name}'"
            : $"'{array.Name}' ({string.Join(" by ", array.Shape.Select(length => Invariant($"{length}")))})";
}
