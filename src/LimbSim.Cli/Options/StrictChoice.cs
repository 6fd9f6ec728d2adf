using System.CommandLine;

namespace LimbSim.Cli;

/// <summary>An option that takes one of a few words.</summary>
internal static class StrictChoice
{
    public static T? Of<T>(ParseResult parsed, Option<string> option)
        where T : struct, Enum =>
        parsed.GetValue(option) is not { } text
            ? null
            : Enum.GetValues<T>()
                .Where(choice => SettingKeys.NameOf(choice).Equals(text, StringComparison.OrdinalIgnoreCase))
                .Cast<T?>()
                .FirstOrDefault()
                ?? throw InputException.At(
                    $"{option.Name} {text}",
                    $"this is not one of its choices. Use {Wording.List(SettingKeys.NamesOf(typeof(T)), "or")}."
                );
}
