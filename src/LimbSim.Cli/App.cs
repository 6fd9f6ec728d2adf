using System.CommandLine;

namespace LimbSim.Cli;

/// <summary>The command line: its commands, and how each way of ending becomes an exit status.</summary>
internal static class App
{
    public const int Done = 0,
        Failed = 1,
        BadInput = 2,
        Interrupted = 130;

    public static int Run(string[] args, Streams streams, CancellationToken cancellationToken)
    {
        var root = new RootCommand(
            "Simulates EMG whose synergies and bursts are known, analyses it blind, and scores the result. It analyses real recordings too."
        );
        LimbSimCommand[] commands =
        [
            new RunCommand(),
            new SimulateCommand(),
            new AnalyzeCommand(),
            new ScoreCommand(),
            new CompareCommand(),
            new SweepCommand(),
            new ReproduceCommand(),
            new TwinCommand(),
            new TeachCommand(),
            new GradeCommand(),
            new InspectCommand(),
            new ConvertCommand(),
            new ListCommand(),
            new NewCommand(),
        ];
        Array.ForEach(commands, root.Add);
        try
        {
            ParseResult parsed = root.Parse(
                args.Length > 0 ? args : ["--help"],
                new() { ResponseFileTokenReplacer = null, EnablePosixBundling = false }
            );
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
            (int status, string message) = Explain(failure);
            streams.Error.WriteLine("limbsim: " + Printable.Of(message));
            if (Environment.GetEnvironmentVariable("LIMBSIM_DEBUG") is { Length: > 0 })
            {
                streams.Error.WriteLine(failure);
            }

            return status;
        }
    }

    private static (int Status, string Message) Explain(Exception failure) =>
        failure switch
        {
            InputException => (BadInput, failure.Message),
            RunFailedException => (Failed, failure.Message),
            OperationCanceledException => (Interrupted, "interrupted. No file was left half written."),
            OutOfMemoryException => (
                Failed,
                "there is not enough memory. Use a shorter record, fewer channels or a lower rate."
            ),
            IOException or UnauthorizedAccessException => (
                Failed,
                $"{failure.Message.TrimEnd('.')}. Check the free space and permissions, or choose another --out."
            ),
            _ => (
                Failed,
                $"an internal error occurred ({failure.GetType().Name}: {failure.Message}). Please report it, with the details that LIMBSIM_DEBUG=1 prints."
            ),
        };
}
