using System.CommandLine;
using System.CommandLine.Parsing;

namespace LimbSim.Cli;

/// <summary>Turns a command line that cannot be understood into one message.</summary>
internal static class UsageCheck
{
    /// <summary>What follows <c>--</c> is never an option of ours.</summary>
    public static string[] WordsAfterDashes(ParseResult parsed) =>
        [.. parsed.Tokens.SkipWhile(token => token.Type != TokenType.DoubleDash).Skip(1).Select(token => token.Value)];

    public static void Run(ParseResult parsed)
    {
        Command command = parsed.CommandResult.Command;
        if (command is RootCommand)
        {
            IEnumerable<string> names = command.Subcommands.Select(each => each.Name);
            string typed = parsed.UnmatchedTokens is [var first, ..] ? first : "";
            throw new InputException(
                $"{Wording.Quote(typed)} is not a command; the nearest is {Wording.Nearest(typed, names)}. "
                    + $"Use {Wording.List(names, "or")}."
            );
        }

        // A misspelt option would otherwise be taken for a file's name.
        IEnumerable<string> loose = parsed
            .CommandResult.Children.OfType<ArgumentResult>()
            .SelectMany(argument => argument.Tokens)
            .Select(token => token.Value)
            .Concat(parsed.UnmatchedTokens)
            .Except(WordsAfterDashes(parsed));
        if (loose.FirstOrDefault(token => token.StartsWith('-') && !Path.Exists(token)) is { } unknown)
        {
            string nearest = Wording.Nearest(unknown.Split('=')[0], command.Options.Select(option => option.Name));
            throw InputException.At(
                command.Name,
                $"{Wording.Quote(unknown)} is not one of its options; the nearest is {nearest}. "
                    + $"See limbsim {command.Name} --help."
            );
        }

        if (parsed.Errors is [var error, ..])
        {
            throw InputException.At(command.Name, $"{error.Message.TrimEnd('.')}. See limbsim {command.Name} --help.");
        }
    }
}
