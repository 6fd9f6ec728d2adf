using System.CommandLine;

namespace LimbSim.Cli;

/// <summary>The command line: its commands, and how each way of ending becomes an exit status.</summary>
internal static class App
{
    public const int Done = 0;
    public const int Failed = 1;
    public const int BadInput = 2;
    public const int Interrupted = 130;

    public const string Prefix = "limbsim: ";

    private const string Description =
        "Simulates EMG whose synergies and bursts are known, analyses it blind, and scores the result. "
        + "It analyses real recordings too.";

    public static int Run(string[] args, Streams streams, CancellationToken cancellationToken)
    {
        try
        {
            var parsing = new ParserConfiguration { ResponseFileTokenReplacer = null, EnablePosixBundling = false };
            ParseResult parsed = Commands().Parse(args.Length > 0 ? args : ["--help"], parsing);
            if (parsed.Action is { ClearsParseErrors: true })
            {
                return parsed.Invoke(new() { Output = streams.Output, Error = streams.Error });
            }

            UsageCheck.Run(parsed);
            ((LimbSimCommand)parsed.CommandResult.Command).Execute(parsed, args, streams, cancellationToken);
            return Done;
        }
        catch (Exception failure)
        {
            streams.Error.WriteLine(Prefix + Printable.Of(FailureText.Of(failure)));
            if (Environment.GetEnvironmentVariable("LIMBSIM_DEBUG") is { Length: > 0 })
            {
                streams.Error.WriteLine(failure);
            }

            return StatusOf(failure);
        }
    }

    private static RootCommand Commands() =>
        new(Description)
        {
            new LabCommand(),
            new RunCommand(),
            new SimulateCommand(),
            new AnalyzeCommand(),
            new ScoreCommand(),
            new CompareCommand(),
            new SweepCommand(),
            new BenchmarkCommand(),
            new ReproduceCommand(),
            new TwinCommand(),
            new TeachCommand(),
            new GradeCommand(),
            new InspectCommand(),
            new ConvertCommand(),
            new ListCommand(),
            new NewCommand(),
        };

    private static int StatusOf(Exception failure) =>
        failure switch
        {
            InputException => BadInput,
            OperationCanceledException => Interrupted,
            _ => Failed,
        };
}
