using System.ComponentModel;
using System.Diagnostics;

namespace LimbSim.Validation;

/// <summary>Runs a program with no shell and no standard input, and ends it and its children at a time limit.</summary>
internal static class ChildProcess
{
    private const int KeptCharacters = 2000;

    // How long to wait for output that a program's own children may be holding open.
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(1);

    /// <summary>Returns the end of its standard output.</summary>
    /// <exception cref="RunFailedException">It could not start, timed out, or exited with a status other than 0.</exception>
    public static string Run(
        IReadOnlyList<string> command,
        string workingFolder,
        double timeoutS,
        CancellationToken cancellationToken
    )
    {
        using Process process = Start(command, workingFolder);
        process.StandardInput.Close();
        Task<string> output = Tail(process.StandardOutput),
            error = Tail(process.StandardError);
        var watch = Stopwatch.StartNew();
        while (!process.WaitForExit(TimeSpan.FromMilliseconds(50)))
        {
            if (cancellationToken.IsCancellationRequested || watch.Elapsed.TotalSeconds > timeoutS)
            {
                process.Kill(entireProcessTree: true);
                process.WaitForExit(Grace);
                cancellationToken.ThrowIfCancellationRequested();
                throw new RunFailedException(Invariant($"the program timed out after {timeoutS} s."));
            }
        }

        Task.WaitAll([output, error], Grace);

        // Ctrl-C reaches the program too, perhaps a moment before it reaches us.
        _ = process.ExitCode == 0 || cancellationToken.WaitHandle.WaitOne(TimeSpan.FromMilliseconds(50));
        cancellationToken.ThrowIfCancellationRequested();
        string lastWords = (error.IsCompletedSuccessfully ? error.Result : "")
            .Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            .LastOrDefault("it printed no error");
        return process.ExitCode == 0
            ? output.IsCompletedSuccessfully
                ? output.Result
                : ""
            : throw new RunFailedException(
                Invariant($"the program exited with status {process.ExitCode}: {lastWords}")
            );
    }

    private static Process Start(IReadOnlyList<string> command, string workingFolder)
    {
        // A program given by a path is found from the working folder, as its arguments are.
        string program =
            Path.GetFileName(command[0]) == command[0] ? command[0] : Path.Combine(workingFolder, command[0]);
        try
        {
            return Process.Start(
                new ProcessStartInfo(program, command.Skip(1))
                {
                    WorkingDirectory = workingFolder,
                    RedirectStandardInput = true,
                    RedirectStandardOutput = true,
                    RedirectStandardError = true,
                }
            )!;
        }
        catch (Win32Exception failure)
        {
            throw new RunFailedException(
                $"{command[0]} could not be started. Check that it is installed, on the PATH and executable.",
                failure
            );
        }
    }

    /// <summary>On a thread of its own, since the pool's may all be busy with runs, and a full pipe would stall the program.</summary>
    private static Task<string> Tail(StreamReader reader) =>
        Task.Factory.StartNew(
            () =>
            {
                var buffer = new char[KeptCharacters];
                string kept = "";
                for (int count; (count = reader.Read(buffer)) > 0; )
                {
                    kept = string.Concat(
                        kept.AsSpan(Math.Max(0, kept.Length + count - KeptCharacters)),
                        buffer.AsSpan(0, count)
                    );
                }

                return kept;
            },
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );
}
