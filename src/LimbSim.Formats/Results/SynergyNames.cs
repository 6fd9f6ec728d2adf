namespace LimbSim.Formats;

/// <summary>The names of synergies in the headings of a result's files.</summary>
internal static class SynergyNames
{
    /// <summary>The headings if each is there and differs from the rest; else S1, S2 and so on.</summary>
    public static string[] From(string[] headings)
    {
        bool areNames = !headings.Contains("") && headings.Distinct().Count() == headings.Length;
        return areNames ? headings : SynergySet.NumberedNames(headings.Length);
    }

    /// <summary>Whether columns can be matched to the synergies by name. If not, they are matched by order.</summary>
    public static bool AreAllAmong(string[] names, IReadOnlyList<string> headings) =>
        names.All(name => NameMatch.IndexOf(name, headings) >= 0);

    public static string Count(int count) => Wording.Count(count, "synergy", "synergies");
}
