using System.CommandLine;

namespace LimbSim.Cli;

/// <summary>An option that takes one of a few words.</summary>
internal static class StrictChoice
{
    public static T? Of<T>(ParseResult parsed, Option<string> option)
        where T : struct, Enum
    {
        if (parsed.GetValue(option) is not { } text)
        {
            return null;
        }

        foreach (T choice in Enum.GetValues<T>())
        {
            if (SettingKeys.NameOf(choice).Equals(text, StringComparison.OrdinalIgnoreCase))
            {
                return choice;
            }
        }

        string choices = Wording.List(SettingKeys.NamesOf(typeof(T)), "or");
        throw InputException.At($"{option.Name} {text}", $"this is not one of its choices. Use {choices}.");
    }
}
