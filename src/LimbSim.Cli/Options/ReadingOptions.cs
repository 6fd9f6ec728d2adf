using System.CommandLine;

namespace LimbSim.Cli;

/// <summary>Options that settle what a file leaves unsaid.</summary>
internal sealed class ReadingOptions
{
    private readonly Option<string> rate = new("--rate") { HelpName = "HZ", Description = "The sample rate, for a file that gives none" };
    private readonly Option<string> decimalMark = new("--decimal") { HelpName = "point|comma", Description = "The decimal mark, for a file in which it is ambiguous" };

    public ReadingOptions(Command command)
    {
        command.Add(rate);
        command.Add(decimalMark);
    }

    public ReadOptions Read(ParseResult parsed) => new()
    {
        RateHz = StrictNumber.Positive(parsed, rate),
        DecimalMark = StrictChoice.Of<DecimalMark>(parsed, decimalMark),
    };
}
