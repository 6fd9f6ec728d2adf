using System.Text.RegularExpressions;

namespace LimbSim.Formats;

/// <summary>
/// Finds, by their names, the arrays that describe a signal: its rate, times, channel names, units and events.
/// </summary>
internal sealed class Companions(
    IReadOnlyList<NamedArray> arrays,
    NamedArray signal,
    string path,
    List<string> warnings
)
{
    /// <summary>
    /// The nearest that fit: in the signal's own struct before those around it, and <c>emg_fs</c> before <c>fs</c>.
    /// </summary>
    public T[] Find<T>(Regex role, Func<T, bool> fits)
        where T : NamedArray
    {
        foreach (string scope in Scopes())
        {
            List<(NamedArray Array, string Key)> near = Within(scope);
            foreach (string affix in Affixes())
            {
                NamedArray[] named =
                [
                    .. near.Where(other => Plays(role, other.Key, affix)).Select(other => other.Array),
                ];
                T[] fitting = [.. named.OfType<T>().Where(fits)];
                if (fitting.Length > 0)
                {
                    return fitting;
                }

                IEnumerable<NamedArray> misfits = named.Where(array => array is T or UnreadableArray);
                warnings.AddRange(misfits.Where(ArrayRoles.IsDescription).Select(WhyUnused));
            }
        }

        return [];
    }

    /// <summary>The vectors in a struct named events, each of which is one kind of event.</summary>
    public NumberArray[] EventFields()
    {
        NumberArray[] vectors = [.. arrays.OfType<NumberArray>().Where(array => array.Extents.Length <= 1)];
        foreach (string scope in Scopes())
        {
            string eventsScope = scope + "events.";
            NumberArray[] fields = Array.FindAll(vectors, vector =>
                vector.Scope.Equals(eventsScope, StringComparison.OrdinalIgnoreCase)
            );
            if (fields.Length > 0)
            {
                return fields;
            }
        }

        return [];
    }

    /// <summary>Whether a key names the role, with the affix before or after it.</summary>
    private static bool Plays(Regex role, string key, string affix) =>
        (key.StartsWith(affix, StringComparison.Ordinal) && role.IsMatch(key.AsSpan(affix.Length)))
        || (key.EndsWith(affix, StringComparison.Ordinal) && role.IsMatch(key.AsSpan(0, key.Length - affix.Length)));

    /// <summary>
    /// From the signal's own struct outwards: <c>a.b.</c>, <c>a.</c> and the top, for <c>a.b.emg</c>.
    /// </summary>
    private IEnumerable<string> Scopes()
    {
        string own = signal.Scope;
        for (int length = own.Length; length > 0; length--)
        {
            if (own[length - 1] == '.')
            {
                yield return own[..length];
            }
        }

        yield return "";
    }

    /// <summary>What may be added to a role's name to tie it to this signal, closest tie first.</summary>
    private string[] Affixes()
    {
        string stem = ArrayRoles.Stem(signal);
        bool mayBeEmg =
            signal.Name.Contains("emg", StringComparison.OrdinalIgnoreCase)
            || stem == "data"
            || signal.Extents.Length == 1;
        return mayBeEmg ? [stem, "emg", ""] : [stem, ""];
    }

    /// <summary>The other arrays in a scope, each with the key of its name there.</summary>
    private List<(NamedArray Array, string Key)> Within(string scope)
    {
        // Times in time{2} belong to the signals in trial{2}.
        string cellIndex = ArrayRoles.CellIndex().Match(signal.Leaf).Value;
        var near = new List<(NamedArray, string)>();
        foreach (NamedArray array in arrays)
        {
            if (array.Name != signal.Name && array.Name.StartsWith(scope, StringComparison.Ordinal))
            {
                int indexLength = array.Name.EndsWith(cellIndex, StringComparison.Ordinal) ? cellIndex.Length : 0;
                near.Add((array, ArrayRoles.Key(array.Name[scope.Length..^indexLength])));
            }
        }

        return near;
    }

    private string WhyUnused(NamedArray array)
    {
        string reason = array is UnreadableArray unreadable
            ? $"it is {unreadable.Description}. {unreadable.Remedy}"
            : $"its size does not fit {Wording.Quote(signal.Name)}.";
        return $"{path}: {Wording.Quote(array.Name)} was not used, because {reason}";
    }
}
