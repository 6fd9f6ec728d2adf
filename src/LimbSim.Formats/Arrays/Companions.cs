using System.Text.RegularExpressions;

namespace LimbSim.Formats;

/// <summary>Finds, by their names, the arrays that describe a signal: its rate, times, channel names, units and events.</summary>
internal sealed partial class Companions(
    IReadOnlyList<NamedArray> arrays,
    NamedArray signal,
    string path,
    List<string> warnings
)
{
    private const string Header = "^(hdr|header|info|meta|metadata|params|parameters|settings)?";

    /// <summary>Whether an array's name says that it is no signal. T is the usual name for a table, and SR or FS may be a muscle.</summary>
    public static bool Describes(NamedArray array) =>
        array is not (UnreadableArray { Leaf: "T" } or { Leaf: "SR" or "FS", Longest: > 1 })
        && Key(Index().Replace(array.Leaf, "")).Replace("emg", "", StringComparison.Ordinal) is var key
        && (
            Rate().IsMatch(key)
            || Times().IsMatch(key)
            || Names().IsMatch(key)
            || Units().IsMatch(key)
            || AboutEvents().IsMatch(array.Name)
        );

    /// <summary>So that <c>Sampling_Rate</c>, <c>samplingRate</c> and <c>sampling.rate</c> are one name.</summary>
    public static string Key(string name) =>
        string.Concat(name.Where(letter => letter is not ('_' or '.' or ' ' or '[' or ']'))).ToLowerInvariant();

    /// <summary>Adds <c>events.time</c> for <c>events(1).time</c>, <c>events(2).time</c> and so on, and likewise for lists of channels.</summary>
    public static NamedArray[] WithListsGathered(IReadOnlyList<NamedArray> arrays) =>
        [
            .. arrays,
            .. arrays
                .Where(array => array.Count == 1 && ListMember().IsMatch(array.Name))
                .GroupBy(array => ListMember().Replace(array.Name, ""))
                .SelectMany(Gathered),
        ];

    [GeneratedRegex(
        Header + "(fs|sr|srate|sfreq|fsamp|fsample|rate|freq|frequency|samp(le|ling)?(rate|freq|frequency))(hz)?$"
    )]
    public static partial Regex Rate();

    [GeneratedRegex(
        "^(t|time|times|timestamps?|timevec(tor)?|tvec|zeit|temps|tiempo|tempo)[(]?((m|u|milli|micro)?(s|secs?|seconds?))?[)]?$"
    )]
    public static partial Regex Times();

    [GeneratedRegex(
        Header
            + "((ch|chan|channel|chanlocs|muscle|col|column)s?(names?|labels?)|channels|muscles|columns|names|labels?)$"
    )]
    public static partial Regex Names();

    [GeneratedRegex(Header + "((ch|chan|channel)s?)?units?$")]
    public static partial Regex Units();

    [GeneratedRegex("^events?(times?|onsets?)?(m?s)?$")]
    public static partial Regex EventTimes();

    [GeneratedRegex("^events?(labels?|names?|types?)$")]
    public static partial Regex EventLabels();

    /// <summary>The nearest that fit: in the signal's own struct before those around it, and <c>emg_fs</c> before <c>fs</c>.</summary>
    public T[] Find<T>(Regex role, Func<T, bool> fits)
        where T : NamedArray
    {
        string stem = Key(Index().Replace(signal.Leaf, "")),
            index = Index().Match(signal.Leaf).Value;
        string[] stems =
            signal.Name.Contains("emg", StringComparison.OrdinalIgnoreCase)
            || stem == "data"
            || signal.Extents.Length == 1
                ? [stem, "emg", ""]
                : [stem, ""];
        foreach (string scope in Scopes())
        {
            // Times in time{2} belong to the signals in trial{2}.
            (NamedArray Array, string Key)[] near =
            [
                .. arrays
                    .Where(array => array.Name != signal.Name && array.Name.StartsWith(scope, StringComparison.Ordinal))
                    .Select(array =>
                        (
                            array,
                            Key(
                                array.Name[
                                    scope.Length..^(
                                        array.Name.EndsWith(index, StringComparison.Ordinal) ? index.Length : 0
                                    )
                                ]
                            )
                        )
                    ),
            ];
            foreach (string affix in stems)
            {
                NamedArray[] named =
                [
                    .. near.Where(other => Plays(role, other.Key, affix)).Select(other => other.Array),
                ];
                if (named.OfType<T>().Where(fits).ToArray() is [_, ..] fitting)
                {
                    return fitting;
                }

                warnings.AddRange(
                    named
                        .Where(array => array is T or UnreadableArray && Describes(array))
                        .Select(array =>
                            array is UnreadableArray unreadable
                                ? $"{path}: {Wording.Quote(array.Name)} was not used, because it is {unreadable.Description}. {unreadable.Remedy}"
                                : $"{path}: {Wording.Quote(array.Name)} was not used, because its size does not fit {Wording.Quote(signal.Name)}."
                        )
                );
            }
        }

        return [];
    }

    /// <summary>The vectors in a struct named events, each of which is one kind of event.</summary>
    public NumberArray[] EventFields() =>
        Scopes()
            .Select(scope =>
                arrays
                    .OfType<NumberArray>()
                    .Where(array =>
                        array.Extents.Length <= 1
                        && array.Scope.Equals(scope + "events.", StringComparison.OrdinalIgnoreCase)
                    )
                    .ToArray()
            )
            .FirstOrDefault(fields => fields.Length > 0, []);

    private static bool Plays(Regex role, string key, string affix) =>
        (key.StartsWith(affix, StringComparison.Ordinal) && role.IsMatch(key.AsSpan(affix.Length)))
        || (key.EndsWith(affix, StringComparison.Ordinal) && role.IsMatch(key.AsSpan(0, key.Length - affix.Length)));

    private static NamedArray[] Gathered(IGrouping<string, NamedArray> members) =>
        members.All(member => member is TextArray)
            ?
            [
                new TextArray(members.Key, members.Count(), () =>
                    [.. members.Cast<TextArray>().Select(member => member.Read()[0])]
                ),
            ]
        : members.All(member => member is NumberArray)
            ?
            [
                new NumberArray(members.Key, [members.Count()], true, () =>
                    members.Cast<NumberArray>().SelectMany(member => member.Blocks())
                ),
            ]
        : [];

    private IEnumerable<string> Scopes() =>
        signal
            .Scope.Index()
            .Where(letter => letter.Item == '.')
            .Select(dot => signal.Scope[..(dot.Index + 1)])
            .Reverse()
            .Append("");

    [GeneratedRegex(@"\{[0-9]+\}$")]
    private static partial Regex Index();

    [GeneratedRegex(
        @"(?<=(^|\.)(events?|chanlocs|channels))\([0-9]+\)(?=\.[^.]+$)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex ListMember();

    [GeneratedRegex(
        @"(^|\.)(events?($|[_.(]|time|label|name|type|onset)|chanlocs)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex AboutEvents();
}
