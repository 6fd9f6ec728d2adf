using System.CommandLine;

namespace LimbSim.Cli;

/// <summary>Options that settle what a file leaves unsaid.</summary>
internal sealed class ReadingOptions
{
    private readonly Option<string> rate = new("--rate")
    {
        HelpName = "HZ",
        Description = "The sample rate, for a file that gives none",
    };
    private readonly Option<string> decimalMark = new("--decimal")
    {
        HelpName = "point|comma",
        Description = "The decimal mark, for a file in which it is ambiguous",
    };
    private readonly Option<string> variable = new("--variable")
    {
        HelpName = "NAME",
        Description = "The array to read, for a MATLAB or NumPy file with several",
    };
    private readonly Option<string> sheet = new("--sheet")
    {
        HelpName = "NAME",
        Description = "The sheet to read, for a workbook with several",
    };

    public ReadingOptions(Command command, bool forRecordings)
    {
        command.Add(rate);
        command.Add(decimalMark);
        if (forRecordings)
        {
            command.Add(variable);
            command.Add(sheet);
        }
    }

    public ReadOptions Read(ParseResult parsed) =>
        new()
        {
            RateHz = StrictNumber.Positive(parsed, rate),
            DecimalMark = StrictChoice.Of<DecimalMark>(parsed, decimalMark),
            Variable = parsed.GetValue(variable),
            Sheet = parsed.GetValue(sheet),
        };
}
