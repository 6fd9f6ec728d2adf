using System.Text.RegularExpressions;

namespace LimbSim.Formats;

/// <summary>
/// What an array's name says that it is for. Each role is a pattern that matches a <see cref="Key"/>.
/// </summary>
internal static partial class ArrayRoles
{
    private const string Header = "^(hdr|header|info|meta|metadata|params|parameters|settings)?";

    /// <summary>So that <c>Sampling_Rate</c>, <c>samplingRate</c> and <c>sampling.rate</c> are one name.</summary>
    public static string Key(string name) =>
        string.Concat(name.Where(letter => letter is not ('_' or '.' or ' ' or '[' or ']'))).ToLowerInvariant();

    /// <summary>The key of an array's own name, less any index into a cell array.</summary>
    public static string Stem(NamedArray array) => Key(CellIndex().Replace(array.Leaf, ""));

    /// <summary>Whether an array's name says that it is no signal.</summary>
    public static bool IsDescription(NamedArray array)
    {
        // T is the usual name for a table, and SR or FS may be a muscle.
        if (array is UnreadableArray { Leaf: "T" } or { Leaf: "SR" or "FS", Longest: > 1 })
        {
            return false;
        }

        string key = Stem(array).Replace("emg", "", StringComparison.Ordinal);
        Regex[] roles = [Rate(), Times(), Names(), Units()];
        return roles.Any(role => role.IsMatch(key)) || AboutEvents().IsMatch(array.Name);
    }

    [GeneratedRegex(
        Header + "(fs|sr|srate|sfreq|fsamp|fsample|rate|freq|frequency|samp(le|ling)?(rate|freq|frequency))(hz)?$"
    )]
    public static partial Regex Rate();

    [GeneratedRegex(
        "^(t|time|times|timestamps?|timevec(tor)?|tvec|zeit|temps|tiempo|tempo)"
            + "[(]?((m|u|milli|micro)?(s|secs?|seconds?))?[)]?$"
    )]
    public static partial Regex Times();

    [GeneratedRegex(
        Header
            + "((ch|chan|channel|chanlocs|muscle|col|column)s?(names?|labels?|headers?)"
            + "|channels|muscles|columns|names|labels?)$"
    )]
    public static partial Regex Names();

    [GeneratedRegex(Header + "((ch|chan|channel)s?)?units?$")]
    public static partial Regex Units();

    [GeneratedRegex("^events?(times?|onsets?)?(m?s)?$")]
    public static partial Regex EventTimes();

    [GeneratedRegex("^events?(labels?|names?|types?)$")]
    public static partial Regex EventLabels();

    /// <summary>The <c>{2}</c> of <c>trial{2}</c>.</summary>
    [GeneratedRegex(@"\{[0-9]+\}$")]
    public static partial Regex CellIndex();

    [GeneratedRegex(
        @"(^|\.)(events?($|[_.(]|time|label|name|type|onset)|chanlocs)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex AboutEvents();
}
