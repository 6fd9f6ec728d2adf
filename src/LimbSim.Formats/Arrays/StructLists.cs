using System.Text.RegularExpressions;

namespace LimbSim.Formats;

/// <summary>Turns an array of structs that lists events or channels into one array for each field.</summary>
internal static partial class StructLists
{
    /// <summary>Gives <c>events.time</c> for <c>events(1).time</c>, <c>events(2).time</c> and so on.</summary>
    public static IEnumerable<NamedArray> Gather(IReadOnlyList<NamedArray> arrays)
    {
        IEnumerable<NamedArray> members = arrays.Where(array => array.Count == 1 && MemberIndex().IsMatch(array.Name));
        var fields = members.GroupBy(member => MemberIndex().Replace(member.Name, ""));
        return fields.Select(field => Joined(field.Key, [.. field])).OfType<NamedArray>();
    }

    /// <summary>Null unless the members are all text or all numbers.</summary>
    private static NamedArray? Joined(string name, NamedArray[] members)
    {
        string[] Texts() => [.. members.Cast<TextArray>().Select(member => member.Read()[0])];
        IEnumerable<double[]> Blocks() => members.Cast<NumberArray>().SelectMany(member => member.Blocks());

        if (members.All(member => member is TextArray))
        {
            return new TextArray(name, members.Length, Texts);
        }

        bool areNumbers = members.All(member => member is NumberArray);
        return areNumbers ? new NumberArray(name, [members.Length], IsColumnMajor: true, Blocks) : null;
    }

    [GeneratedRegex(
        @"(?<=(^|\.)(events?|chanlocs|channels))\([0-9]+\)(?=\.[^.]+$)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex MemberIndex();
}
