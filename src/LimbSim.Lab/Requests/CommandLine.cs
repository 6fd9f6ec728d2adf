namespace LimbSim.Lab;

/// <summary>Spells a command so that it can be pasted into a terminal, with users' text staying text.</summary>
internal static class CommandLine
{
    private const string SpecialInDoubleQuotes = "\"$`\\!%";

    public static string Of(IEnumerable<string> arguments) =>
        string.Join(' ', arguments.Select(Quoted).Prepend("limbsim"));

    public static IEnumerable<string> Setting(IEnumerable<Change> changes) =>
        changes.SelectMany(change => new[] { "--set", change.Assignment });

    /// <summary>A file's name that starts like an option is given as a path.</summary>
    public static string FileName(string name) => name.StartsWith('-') ? "./" + name : name;

    /// <summary>Double quotes mean the same in every shell, so they are used wherever nothing within them is special.</summary>
    private static string Quoted(string word)
    {
        if (word.Length > 0 && word.All(letter => char.IsAsciiLetterOrDigit(letter) || "-_.=/".Contains(letter)))
        {
            return word;
        }

        return word.Any(SpecialInDoubleQuotes.Contains)
            ? $"'{word.Replace("'", @"'\''", StringComparison.Ordinal)}'"
            : $"\"{word}\"";
    }
}
